#include <algorithm>
#include <map>
#include <memory>
#include <set>

#include <slipline/marking/adjust.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::marking {
namespace {

// Central differences over this share of the problem's length are good to about 1e-10.
constexpr double difference_step = 1e-6;
constexpr double differenced_repetition = 1e-7;

/// One way in which a point can move.
struct Freedom {
  int point = 0;
  Point way;
};

std::vector<Freedom> freedoms_of(const Pattern& pattern) {
  std::set<int> points;
  for (const Stroke& stroke : pattern.strokes) {
    points.insert({stroke.from, stroke.to});
    points.insert(stroke.vertices.begin(), stroke.vertices.end());
  }
  const double tolerance = pattern.site().section().tolerance;
  std::vector<Freedom> freedoms;
  for (const int point : points) {
    const Point place = pattern.point(point);
    Polyline ways{{1, 0}, {0, 1}};
    for (const Segment& line : pattern.site().sketch().lines) {
      if (line.distance(place) > tolerance || ways.empty()) continue;
      const bool is_corner = std::min(norm(place - line.from), norm(place - line.to)) <= tolerance;
      ways = is_corner ? Polyline{} : Polyline{unit(line.to - line.from)};
    }
    for (const Point way : ways) freedoms.push_back({point, way});
  }
  return freedoms;
}

/// The program of a pattern whose points are further unknowns, in lengths of the problem.
class Movable {
 public:
  Movable(const Pattern& pattern, const Method& method, const Aim& aim, Values given_x)
      : freedoms(freedoms_of(pattern)),
        x(std::move(given_x)),
        first(static_cast<int>(x.size())),
        start_(pattern),
        moved_(pattern),
        method_(method),
        aim_(aim) {
    x.resize(x.size() + freedoms.size());
    linear = at(x);
    linear.unknowns = static_cast<int>(x.size());
    for (int unknown = first; unknown < linear.unknowns; ++unknown) {
      x[unknown] = difference_step;
      const Conditions ahead = at(x);
      x[unknown] = -difference_step;
      const Conditions behind = at(x);
      x[unknown] = 0;
      const auto difference = [&](Sum& sum, const Sum& high, const Sum& low) {
        if (const double change = high(x) - low(x); change != 0)
          sum.terms.emplace_back(unknown, change / (2 * difference_step));
      };
      difference(linear.cost, ahead.cost, behind.cost);
      for (std::size_t i = 0; i < linear.zeros.size(); ++i)
        difference(linear.zeros[i], ahead.zeros.at(i), behind.zeros.at(i));
      for (std::size_t i = 0; i < linear.cones.size(); ++i) {
        for (std::size_t k = 0; k < linear.cones[i].size(); ++k)
          difference(linear.cones[i][k], ahead.cones.at(i).at(k), behind.cones.at(i).at(k));
      }
    }
  }

  /// The lines nearest to those of these values, for which the true equations hold.
  std::optional<std::vector<Polyline>> lines_near(const Values& values) {
    const std::optional<Values> root = nearest_root(linear, values, [&](const Values& trial) {
      Values left;
      for (const Sum& zero : at(trial).zeros) left.push_back(zero(trial));
      left.resize(linear.zeros.size());
      return left;
    });
    if (!root) return std::nullopt;
    place(*root);
    return moved_.drawn_lines();
  }

  std::vector<Freedom> freedoms;
  Values x;
  int first;  ///< The unknown of the first freedom.
  Conditions linear;

 private:
  void place(const Values& values) {
    Polyline& points = moved_.meshed.mesh.points = start_.meshed.mesh.points;
    for (std::size_t i = 0; i < freedoms.size(); ++i) {
      const auto& [point, way] = freedoms[i];
      points[point] = points[point] + values[first + i] * start_.site().length() * way;
    }
  }

  // Strokes stay straight, and rays that are level or parallel stay so.
  Conditions at(const Values& values) {
    place(values);
    Conditions conditions = method_.assemble(moved_, aim_);
    std::vector<std::pair<Point, Point>> rays{{{1, 0}, {1, 0}}};
    for (const Stroke& stroke : start_.strokes) {
      const Point heading = moved_.heading(stroke);
      for (const int vertex : stroke.vertices) {
        if (vertex == stroke.from || vertex == stroke.to) continue;
        conditions.zeros.emplace_back(
            cross(heading, moved_.point(vertex) - moved_.point(stroke.from)) /
            std::max(start_.site().length(),
                     norm(start_.point(vertex) - start_.point(stroke.from))));
      }
      if (!stroke.is_endless) continue;
      const auto parallel = std::ranges::find_if(rays, [&](const auto& ray) {
        return std::abs(cross(ray.first, start_.heading(stroke))) < parallel_sine;
      });
      if (parallel != rays.end()) conditions.zeros.emplace_back(cross(parallel->second, heading));
      rays.emplace_back(start_.heading(stroke), heading);
    }
    return conditions;
  }

  const Pattern& start_;
  Pattern moved_;
  const Method& method_;
  Aim aim_;
};

/// Newton's method leaves a level line out of true by rounding.
std::vector<Polyline> trued(std::vector<Polyline> lines, double rounding) {
  for (Polyline& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (std::abs(line[i].y - line[i - 1].y) < rounding) line[i].y = line[i - 1].y;
    }
  }
  return lines;
}

/// Null if the lines cannot be laid.
std::unique_ptr<Pattern> tried(const bounds::Domain& site,
                               const std::optional<std::vector<Polyline>>& lines, Pieces kind) {
  if (!lines) return nullptr;
  const Box box = box_of(*lines);
  const Box& room = site.box();
  if (box.low.x <= room.low.x || box.high.x >= room.high.x || box.low.y <= room.low.y)
    return nullptr;
  try {
    Pattern pattern = laid(site, trued(*lines, site.section().tolerance / 100), kind);
    if (pattern.meshed.mesh.size() == 0 || trespass(pattern)) return nullptr;
    return std::make_unique<Pattern>(std::move(pattern));
  } catch (const InputError&) {
    return nullptr;
  }
}

/// How far each drawn point may move in one step. It shrinks where the steps turn back.
class TrustRegion {
 public:
  [[nodiscard]] Conditions bounded(const Pattern& pattern, const Movable& movable) {
    constexpr double loose = 1e3;  // for points that follow from the drawn ones
    Conditions conditions = movable.linear;
    keys_.clear();
    for (std::size_t i = 0; i < movable.freedoms.size(); ++i) {
      const auto& [point, way] = movable.freedoms[i];
      double shortest = HUGE_VAL;
      Key key{-1, std::abs(way.x) < std::abs(way.y)};
      for (int s = 0; s < std::ssize(pattern.strokes); ++s) {
        const Stroke& stroke = pattern.strokes[s];
        if (stroke.from != point && stroke.to != point) continue;
        key.first = 2 * s + (stroke.to == point ? 1 : 0);
        shortest = std::min(shortest, norm(pattern.point(stroke.to) - pattern.point(stroke.from)) /
                                          pattern.site().length());
      }
      keys_.push_back(key);
      Sum move;
      move.terms = {{movable.first + static_cast<int>(i), 1}};
      if (shortest < shortest_stroke) {
        conditions.zeros.push_back(move);
      } else {
        const double radius = key.first < 0 ? loose : shortest * shares_[key].share;
        conditions.cones.push_back({1, 1 / radius * move});
      }
    }
    return conditions;
  }

  void accept(const Values& moves) {
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      Share& one = shares_[keys_[i]];
      one.share = std::min(one.share * (one.last * moves[i] < 0 ? shrinking : growing), widest);
      one.last = moves[i];
    }
  }

  void refuse() {
    for (auto& entry : shares_) entry.second.share *= shrinking;
  }

 private:
  // Of the shortest stroke at the point, so that no block turns inside out.
  static constexpr double widest = 0.2;
  static constexpr double shrinking = 0.45;
  static constexpr double growing = 1.3;
  // Of the problem's length. A block that wants to vanish is left so large.
  static constexpr double shortest_stroke = 2e-3;

  using Key = std::pair<int, bool>;
  struct Share {
    double share = widest;
    double last = 0;
  };

  std::map<Key, Share> shares_;
  std::vector<Key> keys_;
};

/// Steps down the cost of one aim.
void descend(const bounds::Domain& site, std::unique_ptr<Pattern>& pattern, const Method& method,
             Optimum best, int steps) {
  constexpr double least_gain = 1e-8;
  TrustRegion trust;
  while (steps > 0) {
    std::unique_ptr<Pattern> next;
    Movable movable(*pattern, method, best.aim, best.solution.x);
    while (!next) {
      const Solution step = solve(trust.bounded(*pattern, movable), differenced_repetition);
      if (--steps < 0 || !step.is_found() || step.cost > best.solution.cost - least_gain) return;
      next = tried(site, movable.lines_near(step.x), pattern->kind);
      Solution found = next ? solve(method.assemble(*next, best.aim)) : Solution{};
      // The unit of the cost follows the site.
      const double unit = next && best.aim.goal == Goal::factor
                              ? next->meshed.load_scale / pattern->meshed.load_scale
                              : 1;
      if (found.is_found() && found.cost * unit < best.solution.cost) {
        trust.accept({step.x.begin() + movable.first, step.x.end()});
        best.solution = std::move(found);
      } else {
        trust.refuse();
        next.reset();
      }
    }
    pattern = std::move(next);
  }
}

}  // namespace

Pattern laid(const bounds::Domain& site, const std::vector<Polyline>& lines, Pieces kind) {
  if (kind == Pieces::blocks) return {site, lines, kind};
  std::vector<Segment> rays;
  for (const FreeEnd& end : free_ends(site, lines)) rays.push_back(end.stroke(lines));
  return {site_for_rays(site, rays), lines, kind};
}

std::optional<std::vector<Polyline>> made_to_fit(const bounds::Domain& site, const Pattern& pattern,
                                                 const Method& method, const Optimum& as_drawn,
                                                 double reach) {
  // Typed digits alone change a bound by less.
  constexpr double least_gain = 0.02;
  const double drawn_rank = as_drawn.rank(method.bound);
  const double goal =
      as_drawn.solution.is_found() ? drawn_rank - least_gain * std::abs(drawn_rank) : HUGE_VAL;
  double weakest = as_drawn.solution.weakest_equation;
  // What is left of an equation that would repeat the others but for five, four or three digits.
  for (const double repetition : {1e-4, 1e-3, 5e-3, 2e-2}) {
    if (weakest > repetition) continue;
    const Optimum loose = optimum_of(pattern, method, repetition);
    weakest = loose.solution.weakest_equation;
    if (!(loose.rank(method.bound) < goal)) continue;
    Movable movable(pattern, method, loose.aim, loose.solution.x);
    const std::unique_ptr<Pattern> fitted =
        tried(site, movable.lines_near(movable.x), pattern.kind);
    if (!fitted) continue;
    double farthest = 0;
    for (std::size_t i = 0; i < pattern.lines.size(); ++i) {
      for (std::size_t k = 0; k < pattern.lines[i].size(); ++k)
        farthest = std::max(farthest, norm(fitted->point(fitted->lines[i][k]) -
                                           pattern.point(pattern.lines[i][k])));
    }
    if (farthest <= reach && optimum_of(*fitted, method).rank(method.bound) < goal)
      return fitted->drawn_lines();
  }
  return std::nullopt;
}

std::vector<Polyline> improved(const bounds::Domain& site, std::vector<Polyline> lines, Pieces kind,
                               const Method& method) {
  constexpr int most_steps = 90;
  // A factor on strength is improved through the margin at its present value, and then found again.
  constexpr int most_rounds = 6;
  const int rounds = site.rule().divides_strength ? most_rounds : 1;
  auto pattern = std::make_unique<Pattern>(laid(site, lines, kind));
  Optimum best = optimum_of(*pattern, method);
  for (int round = 0; round < rounds && best.solution.is_found(); ++round) {
    descend(site, pattern, method, best, rounds > 1 ? most_steps / 3 : most_steps);
    const Optimum found = optimum_of(*pattern, method);
    const double gain = best.rank(method.bound) - found.rank(method.bound);
    if (gain > 0) lines = pattern->drawn_lines();
    if (!(gain > 1e-6 * std::abs(best.factor))) break;
    best = found;
  }
  return lines;
}

}  // namespace slipline::marking
