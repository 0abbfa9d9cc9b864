// Short edges are collapsed, long ones halved, badly placed ones flipped and points moved, until
// the triangles are nearly equilateral in the MetricField.

#include <algorithm>
#include <cmath>
#include <tuple>

#include <slipline/triangulation/draft.hpp>
#include <slipline/triangulation/metric_field.hpp>
#include <slipline/triangulation/refine.hpp>

namespace slipline {
namespace {

// From the third pass on, the longest edges are halved, or the shortest collapsed, until the mesh
// has its size.
constexpr int passes = 5;
constexpr int first_filling_pass = 2;
// Lengths in the metric. A collapse may leave an edge somewhat longer than one that is halved.
constexpr double short_edge = 0.65;
constexpr double long_edge = 1.3;
constexpr double longest_left = 1.5;
// A collapse must leave triangles of this quality, or nearly as good as they were.
constexpr double fair_quality = 0.3;
constexpr double quality_kept = 0.8;
// A flip must improve the worse triangle by this factor, or flips could go round in a circle. A
// spoke is worth more than its triangles' shapes show: it lets the field at the hub take another
// value.
constexpr double least_gain = 1.02;
constexpr double worth_of_spoke = 4;
// A point goes this share of the way to where its edges balance, unless its triangles become so
// many times worse.
constexpr double relaxation = 0.5;
constexpr double tolerated_loss = 1.05;

using Corners = Draft::Corners;

struct Node {
  std::vector<int> lines;  ///< Those that hold it.
  bool is_hub = false;
  int near = 0;  ///< A triangle of the old mesh.
  Metric metric;
  Metric shape;  ///< The metric, with determinant one.

  void measure(Metric given) {
    metric = given;
    shape = 1 / std::sqrt(given.determinant()) * given;
  }
  [[nodiscard]] bool is_on(int line) const { return std::ranges::count(lines, line) > 0; }
  /// The line that holds both, or −1.
  [[nodiscard]] int line_to(const Node& other) const {
    const auto found = std::ranges::find_if(lines, [&](int line) { return other.is_on(line); });
    return found == lines.end() ? -1 : *found;
  }
  [[nodiscard]] bool may_go_to(const Node& other) const {
    return !is_hub && (lines.empty() || other.is_on(lines[0]));
  }
};

std::vector<Node> nodes_of(const Triangulation& mesh, const Refinement& refinement) {
  std::vector<Node> nodes(mesh.points.size());
  const std::vector<Edge> edges = edges_of(mesh);
  for (std::size_t e = 0; e < edges.size(); ++e) {
    for (const int point : {edges[e].from, edges[e].to}) {
      nodes[point].near = edges[e].left;
      if (refinement.lines[e] >= 0) nodes[point].lines.push_back(refinement.lines[e]);
    }
  }
  for (std::size_t point = 0; point < nodes.size(); ++point) {
    const std::vector<int>& lines = nodes[point].lines;
    const bool is_within_line = lines.size() == 2 && lines[0] == lines[1];
    nodes[point].is_hub = !(lines.empty() || is_within_line) ||
                          std::ranges::count(refinement.hubs, mesh.points[point]) > 0;
  }
  return nodes;
}

std::vector<bool> hubs_among(const std::vector<Node>& nodes) {
  std::vector<bool> hubs;
  hubs.reserve(nodes.size());
  for (const Node& node : nodes) hubs.push_back(node.is_hub);
  return hubs;
}

class Refiner {
 public:
  Refiner(const Triangulation& mesh, const Refinement& refinement)
      : draft_(mesh),
        nodes_(nodes_of(mesh, refinement)),
        field_(mesh, refinement.errors, hubs_among(nodes_), refinement.size),
        size_(refinement.size) {
    for (int point = 0; point < std::ssize(nodes_); ++point)
      nodes_[point].measure(field_.at_point(point));
  }

  Triangulation run() {
    for (int pass = 0; pass < passes; ++pass) {
      for (const auto& [length, a, b] : edges_by_length()) {
        const bool has_too_many = pass >= first_filling_pass && draft_.size() > size_;
        const double longest = has_too_many ? HUGE_VAL : longest_left;
        if ((length < short_edge || has_too_many) && !collapse(a, b, longest))
          collapse(b, a, longest);
      }
      flip_edges();
      const auto edges = edges_by_length();
      for (std::size_t i = edges.size(); i-- > 0 && draft_.size() + 2 <= size_;) {
        const auto [length, a, b] = edges[i];
        if (length > long_edge || pass >= first_filling_pass) halve(a, b);
      }
      flip_edges();
      for (int point = 0; point < std::ssize(nodes_); ++point) move(point);
    }
    flip_edges();
    return draft_.finished();
  }

 private:
  [[nodiscard]] double length_at(int end, int other) const {
    return std::sqrt(nodes_[end].metric.squared(draft_.points[other] - draft_.points[end]));
  }
  [[nodiscard]] double length(int a, int b) const {
    if (nodes_[a].is_hub != nodes_[b].is_hub)
      return nodes_[a].is_hub ? length_at(b, a) : length_at(a, b);
    return (length_at(a, b) + length_at(b, a)) / 2;
  }
  [[nodiscard]] std::vector<std::tuple<double, int, int>> edges_by_length() const {
    std::vector<std::tuple<double, int, int>> edges;
    for (const auto& [a, b] : draft_.edges()) {
      if (const double size = length(a, b); size > 0) edges.emplace_back(size, a, b);
    }
    std::sort(edges.begin(), edges.end());
    return edges;
  }

  /// One for a triangle that is equilateral in the metric, and zero for one that is flat or inside
  /// out.
  [[nodiscard]] double quality(const Corners& triangle) const {
    const bool all_hubs = std::ranges::all_of(triangle, [&](int p) { return nodes_[p].is_hub; });
    Metric metric;
    std::array<Point, 3> x;
    for (int k = 0; k < 3; ++k) {
      x[k] = draft_.points[triangle[k]];
      if (all_hubs || !nodes_[triangle[k]].is_hub) metric += nodes_[triangle[k]].shape;
    }
    const double area = cross(x[1] - x[0], x[2] - x[0]) / 2 * std::sqrt(metric.determinant());
    return area > 0 ? 3 * area / unit_triangle_area / metric.squared_sides(x) : 0;
  }
  [[nodiscard]] double worst_of(const std::vector<int>& indices) const {
    double worst = 1;
    for (const int index : indices) worst = std::min(worst, quality(draft_.triangle(index)));
    return worst;
  }
  /// Zero if one has two sides on lines, whose conditions could lock it.
  [[nodiscard]] double worst_of_new(const std::vector<Corners>& triangles) const {
    double worst = 1;
    for (const Corners& triangle : triangles) {
      int held = 0;
      for (int k = 0; k < 3; ++k)
        held += nodes_[triangle[k]].line_to(nodes_[triangle[(k + 1) % 3]]) >= 0 ? 1 : 0;
      worst = std::min(worst, held > 1 ? 0 : quality(triangle));
    }
    return worst;
  }

  bool collapse(int point, int onto, double longest) {
    if (!nodes_[point].may_go_to(nodes_[onto]) || draft_.beside(point, onto).empty()) return false;
    const auto is_too_far = [&](int other) { return length(onto, other) > longest; };
    if (std::ranges::any_of(draft_.neighbours(point), is_too_far)) return false;
    const std::vector<int> old = draft_.around(point);
    const std::vector<Corners> left = draft_.coned(old, {point}, onto);
    if (worst_of_new(left) <= std::min(fair_quality, quality_kept * worst_of(old))) return false;
    draft_.replace(old, left);
    return true;
  }

  void halve(int a, int b) {
    const int middle = draft_.add_point((draft_.points[a] + draft_.points[b]) / 2);
    Node node{.near = nodes_[nodes_[a].is_hub ? b : a].near};
    if (const int line = nodes_[a].line_to(nodes_[b]); line >= 0) node.lines = {line};
    node.measure(field_.at(draft_.points[middle], node.near));
    nodes_.push_back(std::move(node));
    const std::vector<int> old = draft_.beside(a, b);
    draft_.replace(old, draft_.coned(old, {a, b}, middle));
  }

  /// Adds the edges round a flipped one to those that are to be tried.
  void flip(int a, int b, std::vector<std::pair<int, int>>& waiting) {
    const std::vector<int> old = draft_.beside(a, b);
    if (old.size() < 2 || nodes_[a].line_to(nodes_[b]) >= 0) return;
    const auto worth = [&](int from, int to) {
      return nodes_[from].is_hub || nodes_[to].is_hub ? worth_of_spoke : 1;
    };
    const int c = draft_.facing(old[0], a, b);
    const int d = draft_.facing(old[1], a, b);
    const std::vector<Corners> flipped = draft_.coned(old, {a, b}, c);
    if (worth(c, d) * worst_of_new(flipped) <= least_gain * worth(a, b) * worst_of(old)) return;
    draft_.replace(old, flipped);
    waiting.insert(waiting.end(), {{a, c}, {c, b}, {b, d}, {d, a}});
  }
  // A metric that varies can still make flips go round in a circle, so there is an end to them.
  void flip_edges() {
    std::vector<std::pair<int, int>> waiting = draft_.edges();
    const std::size_t most = 3 * waiting.size();
    for (std::size_t i = 0; i < std::min(waiting.size(), most); ++i)
      flip(waiting[i].first, waiting[i].second, waiting);
  }

  [[nodiscard]] double badness_around(int point) const {
    double sum = 0;
    for (const int index : draft_.around(point)) {
      const double found = quality(draft_.triangle(index));
      sum += found > 0 ? 1 / found : HUGE_VAL;
    }
    return sum;
  }
  /// Towards the far ends of its longer edges, of those that keep it on its line.
  void move(int point) {
    Point pull;
    double weights = 0;
    for (const int other : draft_.neighbours(point)) {
      if (!nodes_[point].may_go_to(nodes_[other])) continue;
      const double weight = std::pow(length(point, other), 2) / length_at(point, other);
      pull = pull + weight * (draft_.points[other] - draft_.points[point]);
      weights += weight;
    }
    if (!(weights > 0)) return;
    const double before = badness_around(point);
    const Point place = draft_.points[point];
    const Node node = nodes_[point];
    draft_.points[point] = place + relaxation / weights * pull;
    nodes_[point].measure(field_.at(draft_.points[point], nodes_[point].near));
    if (badness_around(point) < tolerated_loss * before) return;
    draft_.points[point] = place;
    nodes_[point] = node;
  }

  Draft draft_;
  std::vector<Node> nodes_;
  MetricField field_;
  int size_;
};

}  // namespace

Triangulation refine(const Triangulation& mesh, const Refinement& refinement) {
  return Refiner(mesh, refinement).run();
}

}  // namespace slipline
