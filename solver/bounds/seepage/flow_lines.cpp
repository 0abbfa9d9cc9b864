// A flow line follows Darcy's velocity in short steps, from where the water enters the ground.

#include <algorithm>

#include <slipline/seepage/readings.hpp>

namespace slipline::bounds {
namespace {

constexpr int channels = 6;
constexpr int most_steps = 4000;
constexpr double step_share = 0.3;    // of a triangle's least height
constexpr double drawn_reach = 1e-3;  // of the section's length

class Tracer {
 public:
  explicit Tracer(const Network& flow) : flow_(flow) {}

  [[nodiscard]] Polyline from(Point place, int triangle) const {
    Polyline line{place};
    for (int step = 0; step < most_steps; ++step) {
      const Point velocity = flow_.velocity_in(triangle);
      if (flow_.pressure_head_in(triangle)(flow_.mesh.centre(triangle)) <= 0 || velocity == Point{})
        break;
      const auto gradients = flow_.mesh.gradients(triangle);
      const double length =
          step_share / std::max({norm(gradients[0]), norm(gradients[1]), norm(gradients[2])});
      place = place + length * unit(velocity);
      const bool goes_on = find(place, triangle) && !is_drained(place, length);
      line.push_back(place);
      if (!goes_on) break;
    }
    return simplified(line, drawn_reach * flow_.domain.length());
  }

 private:
  [[nodiscard]] bool is_drained(Point place, double reach) const {
    return std::ranges::any_of(flow_.domain.section().drains, [&](const Drain& drain) {
      return std::ranges::any_of(segments_of(drain.line),
                                 [&](const Segment& piece) { return piece.passes(place, reach); });
    });
  }

  /// Walks to the triangle that holds a place, which stays within the soil. False if it has left.
  bool find(Point& place, int& triangle) const {
    for (int hop = 0; hop < most_steps; ++hop) {
      const auto corners = flow_.mesh.corners(triangle);
      const auto side = [&](int k) { return Segment{corners[k], corners[(k + 1) % 3]}; };
      const auto outside = [&](int k) { return dot(place - corners[k], side(k).normal()); };
      const int k = std::max({0, 1, 2}, [&](int a, int b) { return outside(a) < outside(b); });
      if (outside(k) <= 0) return true;
      const int e = sides_[triangle][k];
      const Edge& edge = flow_.edges[e];
      if (edge.on_boundary()) {
        place = side(k).at(side(k).share_nearest(place));
        return !flow_.is_pervious(e);
      }
      triangle = edge.left + edge.right - triangle;
    }
    return false;
  }

  const Network& flow_;
  std::vector<std::array<int, 3>> sides_ = sides_of(flow_.mesh, flow_.edges);
};

}  // namespace

std::vector<Polyline> flow_lines(const Network& flow, const Seepage& summary) {
  struct Inlet {
    Segment line;
    int triangle = 0;
    double inflow = 0;
  };
  std::vector<Inlet> inlets;
  double total = 0;
  for (int e = 0; e < std::ssize(flow.edges) && summary.flow > 0; ++e) {
    const Edge& edge = flow.edges[e];
    const Segment line{flow.mesh.points[edge.from], flow.mesh.points[edge.to]};
    const double inflow = -dot(flow.velocity_in(edge.left), line.normal()) * line.length();
    if (!flow.is_pervious(e) || !flow.is_wet(edge.from) || !flow.is_wet(edge.to) || inflow <= 0)
      continue;
    inlets.push_back({line, edge.left, inflow});
    total += inflow;
  }
  // Anticlockwise round the soil, as each edge runs.
  const Box& box = flow.domain.box();
  std::ranges::sort(inlets, {}, [&](const Inlet& inlet) {
    const Point middle = inlet.line.at(0.5);
    return std::pair{-middle.x, middle.x == box.high.x ? middle.y : -middle.y};
  });
  const Tracer tracer(flow);
  std::vector<Polyline> lines;
  double passed = 0;
  for (const auto& [line, triangle, inflow] : inlets) {
    while (std::ssize(lines) + 1 < channels) {
      const double wanted = total * static_cast<double>(lines.size() + 1) / channels - passed;
      if (wanted > inflow) break;
      lines.push_back(tracer.from(line.at(wanted / inflow), triangle));
    }
    passed += inflow;
  }
  return lines;
}

}  // namespace slipline::bounds
