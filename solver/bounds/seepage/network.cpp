#include <algorithm>
#include <numeric>

#include <Eigen/SparseLU>

#include <slipline/model/not_reached.hpp>
#include <slipline/seepage/network.hpp>

namespace slipline::bounds {
namespace {

constexpr int most_trials = 200;
// After so many trials without progress only some points change sides, which breaks a cycle.
constexpr int patient_trials = 4;
// A point is on the right side if its unknown is within this of it.
constexpr double settled = 1e-7;
// Of the least permeability. It ties each point to the water table, which settles a sealed pocket.
constexpr double leak = 1e-10;

}  // namespace

bool lies_on_a_wall(const Section& section, const Segment& line) {
  return std::ranges::any_of(section.supports.all, [&](const Support& one) {
    return one.kind == Support::Kind::wall && !one.is_plate &&
           one.whole.covers(line, section.tolerance);
  });
}

// The corners of triangles are one point if a chain of shared sides joins them.
Triangulation parted_at_walls(const Triangulation& mesh, const Section& section) {
  std::vector<int> same(3 * mesh.triangles.size());
  std::iota(same.begin(), same.end(), 0);
  const auto first_of = [&](int corner) {
    while (same[corner] != corner) corner = same[corner] = same[same[corner]];
    return corner;
  };
  for (const Edge& edge : edges_of(mesh)) {
    if (edge.on_boundary() ||
        lies_on_a_wall(section, {mesh.points[edge.from], mesh.points[edge.to]}))
      continue;
    for (const int end : {0, 1})
      same[first_of(3 * edge.left + (edge.left_side + end) % 3)] =
          first_of(3 * edge.right + (edge.right_side + 1 - end) % 3);
  }
  Triangulation parted{.triangles = mesh.triangles};
  std::vector<int> numbers(same.size(), -1);
  for (int corner = 0; corner < std::ssize(same); ++corner) {
    int& number = numbers[first_of(corner)];
    int& point = parted.triangles[corner / 3][corner % 3];
    if (number < 0) {
      number = static_cast<int>(parted.points.size());
      parted.points.push_back(mesh.points[point]);
    }
    point = number;
  }
  return parted;
}

Network::Network(const Domain& given_domain, const Triangulation& whole,
                 const std::function<double(Point)>& guess)
    : domain(given_domain),
      mesh(parted_at_walls(whole, domain.section())),
      edges(edges_of(mesh)),
      given_(mesh.points.size()),
      is_open_(mesh.points.size()),
      sizes_(mesh.points.size()) {
  std::vector<bool> wet(mesh.points.size());
  std::vector<bool> is_guessed(mesh.points.size());
  for (int t = 0; t < mesh.size(); ++t) {
    permeabilities.push_back(
        domain.section().zones[domain.slabs().at(mesh.centre(t)).zone].soil.permeability.value_or(
            Point{1, 1}));
    for (const int point : mesh.triangles[t]) {
      if (is_guessed[point]) continue;
      is_guessed[point] = true;
      wet[point] = guess(mesh.points[point] + 1e-3 * (mesh.centre(t) - mesh.points[point])) > 0;
    }
  }
  read_boundary();
  lay_pipes();
  settle(std::move(wet));
}

// Water that stands on the ground, or level with it, gives the head. Elsewhere water may only
// leave.
void Network::read_boundary() {
  const Section& section = domain.section();
  for (const Edge& edge : edges) {
    const Segment line{mesh.points[edge.from], mesh.points[edge.to]};
    const bool is_outer = edge.on_boundary() && !lies_on_a_wall(section, line);
    const auto [kind, cell, body] = beyond.emplace_back(is_outer ? domain.beyond(line) : Beyond{});
    const bool is_drain = std::ranges::any_of(section.drains, [&](const Drain& drain) {
      return std::ranges::any_of(segments_of(drain.line), [&](const Segment& piece) {
        return piece.covers(line, section.tolerance);
      });
    });
    const bool is_outlet = kind == Boundary::surface || kind == Boundary::far_side;
    if (is_drain || is_outlet) is_open_[edge.from] = is_open_[edge.to] = true;
    if (!is_outlet || (cell != nullptr && section.zones[cell->zone].is_dry)) continue;
    const Point outside = section.beyond(line.at(0.5), line.normal());
    const Segment table = piece_over(section.water_table, outside.x);
    if (table.y_at(outside.x) < line.at(0.5).y - section.tolerance) continue;
    for (const int point : {edge.from, edge.to})
      given_[point] = std::max(table.y_at(mesh.points[point].x) - mesh.points[point].y, 0.0);
  }
}

void Network::lay_pipes() {
  for (const Edge& edge : edges) {
    double conductance = 0;
    for (const auto& [t, side] :
         {std::pair{edge.left, edge.left_side}, {edge.right, edge.right_side}}) {
      if (t < 0) continue;
      const auto gradients = mesh.gradients(t);
      const Point a = gradients[side];
      const Point b = gradients[(side + 1) % 3];
      conductance -= mesh.area(t) * dot(permeabilities[t], {a.x * b.x, a.y * b.y});
    }
    const double fall = mesh.points[edge.from].y - mesh.points[edge.to].y;
    pipes_.push_back(fall >= 0 ? Pipe{edge.from, edge.to, conductance, fall}
                               : Pipe{edge.to, edge.from, conductance, -fall});
    for (const int point : {edge.from, edge.to}) sizes_[point] += conductance;
  }
}

void Network::solve(const std::vector<bool>& wet) {
  const auto count = static_cast<int>(mesh.points.size());
  double least = HUGE_VAL;
  for (const Point k : permeabilities) least = std::min({least, k.x, k.y});
  std::vector<Eigen::Triplet<double>> terms;
  Eigen::VectorXd rest = Eigen::VectorXd::Zero(count);
  for (const auto& [from, to, conductance, fall] : pipes_) {
    for (const auto& [row, sign] : {std::pair{from, 1}, {to, -1}}) {
      if (given_[row]) continue;
      const double share = sign * conductance / sizes_[row];
      rest[row] -= share * (fall + given_[from].value_or(0) - given_[to].value_or(0));
      if (!given_[from] && !(wet[from] && is_open_[from]))
        terms.emplace_back(row, from, wet[from] ? share : share * fall);
      if (!given_[to] && wet[to] && !is_open_[to]) terms.emplace_back(row, to, -share);
    }
  }
  for (int point = 0; point < count; ++point) {
    if (given_[point]) {
      terms.emplace_back(point, point, 1);
      continue;
    }
    const Point place = mesh.points[point];
    const double depth = height_at(domain.section().water_table, place.x) - place.y;
    const double tie = leak * least / sizes_[point];
    terms.emplace_back(point, point, wet[point] && is_open_[point] ? 1 : tie);
    rest[point] += tie * (depth >= 0 ? depth : -1);
  }
  Eigen::SparseMatrix<double> matrix(count, count);
  matrix.setFromTriplets(terms.begin(), terms.end());
  const Eigen::SparseLU<Eigen::SparseMatrix<double>> factors(matrix);
  if (factors.info() != Eigen::Success) throw NotReached("seepage: its equations are singular");
  const Eigen::VectorXd found = factors.solve(rest);
  unknowns_.assign(found.begin(), found.end());
}

// An obtuse angle that faces a line of the mesh gives a negative conductance. Beside the free
// surface that can leave a point wrong on both sides of it.
bool Network::close_backward_pipes(const std::vector<std::size_t>& points) {
  std::vector<bool> is_near(mesh.points.size());
  for (const Pipe& pipe : pipes_) {
    if (std::ranges::binary_search(points, static_cast<std::size_t>(pipe.from)) ||
        std::ranges::binary_search(points, static_cast<std::size_t>(pipe.to)))
      is_near[pipe.from] = is_near[pipe.to] = true;
  }
  bool has_any = false;
  for (Pipe& pipe : pipes_) {
    if (pipe.conductance >= 0 || !(is_near[pipe.from] || is_near[pipe.to])) continue;
    pipe.conductance = 0;
    has_any = true;
  }
  return has_any;
}

void Network::settle(std::vector<bool> wet) {
  std::size_t fewest = wet.size() + 1;
  int idle = 0;
  for (int trial = 0; trial < most_trials; ++trial) {
    solve(wet);
    std::vector<std::size_t> wrong;
    for (std::size_t i = 0; i < wet.size(); ++i) {
      if (!given_[i] && !((wet[i] ? unknowns_[i] : -unknowns_[i]) >= -settled)) wrong.push_back(i);
    }
    if (wrong.empty()) return;
    idle = wrong.size() < fewest ? 0 : idle + 1;
    fewest = std::min(fewest, wrong.size());
    if (idle >= patient_trials && close_backward_pipes(wrong)) fewest = wet.size();
    for (std::size_t k = 0; k < wrong.size(); ++k) {
      if (idle < patient_trials || (k + trial) % std::min<std::size_t>(wrong.size(), 3) == 0)
        wet[wrong[k]] = !wet[wrong[k]];
    }
  }
  throw NotReached("seepage: the free surface did not settle");
}

Linear Network::pressure_head_in(int triangle) const {
  const auto& [a, b, c] = mesh.triangles[triangle];
  return Linear::through(mesh.corners(triangle),
                         {pressure_head(a), pressure_head(b), pressure_head(c)});
}

Point Network::velocity_in(int triangle) const {
  const Point slope = pressure_head_in(triangle).gradient + Point{0, 1};
  return {-permeabilities[triangle].x * slope.x, -permeabilities[triangle].y * slope.y};
}

bool Network::is_pervious(int edge) const {
  return edges[edge].on_boundary() && is_open_[edges[edge].from] && is_open_[edges[edge].to];
}

double Network::flow_in(const Pipe& pipe) const {
  const double saturation = is_wet(pipe.from) ? 1 : 1 + unknowns_[pipe.from];
  return pipe.conductance *
         (pressure_head(pipe.from) - pressure_head(pipe.to) + saturation * pipe.fall);
}

std::pair<double, double> Network::flows() const {
  std::vector<double> entering(mesh.points.size());
  for (const Pipe& pipe : pipes_) {
    entering[pipe.from] += flow_in(pipe);
    entering[pipe.to] -= flow_in(pipe);
  }
  std::pair<double, double> sums;
  for (std::size_t i = 0; i < entering.size(); ++i) {
    if (is_open_[i]) (entering[i] > 0 ? sums.first : sums.second) += std::abs(entering[i]);
  }
  return sums;
}

}  // namespace slipline::bounds
