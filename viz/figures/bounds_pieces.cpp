#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include <slipline/viz/figures/bounds_pieces.hpp>

namespace slipline::viz {
namespace {

// An element is drawn whole if this many of it would fit across the view.
constexpr double finest_detail = 120;

using Triple = std::array<int, 3>;

/// The small triangles between an element's nodes.
std::vector<Triple> lattice(int degree) {
  const std::vector<Triple> nodes = bounds::triangle_nodes(degree);
  const auto index = [&](int b, int c) {
    const auto found = std::find(nodes.begin(), nodes.end(), Triple{degree - b - c, b, c});
    return static_cast<int>(found - nodes.begin());
  };
  std::vector<Triple> triangles;
  for (int b = 0; b < degree; ++b) {
    for (int c = 0; b + c < degree; ++c) {
      triangles.push_back({index(b, c), index(b + 1, c), index(b, c + 1)});
      if (b + c + 1 < degree)
        triangles.push_back({index(b + 1, c), index(b + 1, c + 1), index(b, c + 1)});
    }
  }
  return triangles;
}

double shear_rate(const std::array<Point, 3>& corners, const std::array<Point, 3>& velocity,
                  bool revolved) {
  const double twice_area = cross(corners[1] - corners[0], corners[2] - corners[0]);
  Point along_x;
  Point along_y;
  double outward = 0;
  double radius = 0;
  for (int k = 0; k < 3; ++k) {
    const Point gradient = perpendicular(corners[(k + 2) % 3] - corners[(k + 1) % 3]) / twice_area;
    along_x = along_x + gradient.x * velocity[k];
    along_y = along_y + gradient.y * velocity[k];
    outward += velocity[k].x;
    radius += corners[k].x;
  }
  return std::hypot(along_x.x - along_y.y, along_x.y + along_y.x, revolved ? outward / radius : 0);
}

/// The mean of the values that meet at each node. That of velocity spreads a slip over the pieces
/// beside it.
template <class Value>
class Means {
 public:
  void add(Point place, Value value, double weight) {
    auto& [sum, total] = sums_[{place.x, place.y}];
    sum = sum + weight * value;
    total += weight;
  }

  [[nodiscard]] Value at(Point place) const {
    const auto& [sum, total] = sums_.at({place.x, place.y});
    return sum / total;
  }

 private:
  std::map<std::pair<double, double>, std::pair<Value, double>> sums_;
};

void add_in_view(const Piece& piece, const Box& view, std::vector<Piece>& pieces) {
  auto part = clipped(piece, [&](const Spot& spot) { return spot.place.y - view.low.y; });
  part = clipped(part, [&](const Spot& spot) { return spot.place.x - view.low.x; });
  part = clipped(part, [&](const Spot& spot) { return view.high.x - spot.place.x; });
  for (std::size_t i = 2; i < part.size(); ++i) pieces.push_back({part[0], part[i - 1], part[i]});
}

}  // namespace

std::vector<Piece> pieces_of(const bounds::VelocityField& field, const BoundsFrame& frame) {
  Means<Point> velocities;
  for (const bounds::VelocityElement& element : field.elements) {
    for (const Node& node : nodes_of(element)) velocities.add(node.place, node.velocity, 1);
  }
  const std::vector<Triple> undivided{{0, 1, 2}};
  const std::vector<Triple> at_nodes =
      lattice(bounds::degree_with(nodes_of(field.elements.at(0)).size()));
  Means<double> dissipation;
  std::vector<Piece> whole;
  for (const bounds::VelocityElement& element : field.elements) {
    if (!frame.shows(element.corners)) continue;
    const std::vector<Node> nodes = nodes_of(element);
    const auto& [a, b, c] = element.corners;
    const bool is_small =
        finest_detail * std::max({norm(b - a), norm(c - b), norm(a - c)}) < frame.view.width();
    const std::vector<Triple>& divided = is_small ? undivided : at_nodes;
    std::vector<double> rates;
    for (const auto& [i, j, k] : divided) {
      const std::array corners{nodes[i].place, nodes[j].place, nodes[k].place};
      rates.push_back(shear_rate(
          corners,
          {velocities.at(corners[0]), velocities.at(corners[1]), velocities.at(corners[2])},
          frame.revolved));
    }
    const double mean =
        std::accumulate(rates.begin(), rates.end(), 0.0) / static_cast<double>(rates.size());
    const double area = signed_area({element.corners.begin(), element.corners.end()});
    for (std::size_t i = 0; i < divided.size(); ++i) {
      Piece& piece = whole.emplace_back();
      for (int k = 0; k < 3; ++k) {
        piece[k] = {nodes[divided[i][k]].place, nodes[divided[i][k]].velocity};
        dissipation.add(piece[k].place, element.dissipation * (mean > 0 ? rates[i] / mean : 1),
                        area);
      }
    }
  }
  std::vector<Piece> pieces;
  for (Piece& piece : whole) {
    for (Spot& spot : piece) spot.value = dissipation.at(spot.place);
    add_in_view(piece, frame.view, pieces);
  }
  return pieces;
}

std::vector<Piece> whole_mechanism(const bounds::VelocityField& field, const BoundsFrame& frame) {
  std::vector<Piece> pieces = pieces_of(field, frame);
  const std::size_t half = frame.revolved ? pieces.size() : 0;
  for (std::size_t i = 0; i < half; ++i) pieces.push_back(mirrored(pieces[i]));
  return pieces;
}

std::map<std::pair<int, int>, Point> grid_velocities(const std::vector<Piece>& pieces,
                                                     const Box& box, double spacing) {
  const auto first = [&](double a, double b) {
    return static_cast<int>(std::ceil(std::max(a, b) / spacing - 0.5));
  };
  const auto last = [&](double a, double b) {
    return static_cast<int>(std::floor(std::min(a, b) / spacing - 0.5));
  };
  std::map<std::pair<int, int>, Point> velocities;
  for (const Piece& piece : pieces) {
    Box extent;
    for (const Spot& spot : piece) extent.add(spot.place);
    const auto [a, b, c] = std::array{piece[0].place, piece[1].place, piece[2].place};
    const double twice_area = cross(b - a, c - a);
    for (int i = first(extent.low.x, box.low.x); i <= last(extent.high.x, box.high.x); ++i) {
      for (int j = first(extent.low.y, box.low.y); j <= last(extent.high.y, box.high.y); ++j) {
        const Point place = spacing * Point{i + 0.5, j + 0.5};
        const std::array shares{cross(b - place, c - place) / twice_area,
                                cross(c - place, a - place) / twice_area,
                                cross(a - place, b - place) / twice_area};
        if (!(std::min({shares[0], shares[1], shares[2]}) >= 0 && twice_area > 0)) continue;
        velocities.try_emplace({i, j}, shares[0] * piece[0].velocity +
                                           shares[1] * piece[1].velocity +
                                           shares[2] * piece[2].velocity);
      }
    }
  }
  return velocities;
}

Piece mirrored(Piece piece) {
  for (Spot& spot : piece) spot = {mirrored(spot.place), mirrored(spot.velocity), spot.value};
  std::swap(piece[1], piece[2]);
  return piece;
}

}  // namespace slipline::viz
