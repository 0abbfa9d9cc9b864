#include <algorithm>
#include <memory>
#include <numeric>
#include <set>
#include <utility>

#include <slipline/marking/adjust.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::marking {
namespace {

// Of the problem's length. Differences over it are good to about as much.
constexpr double difference_step = 1e-7;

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

      x[unknown] = 0;
      const auto difference = [&](Sum& sum, const Sum& moved) {
        if (const double change = moved(x) - sum(x); change != 0)
          sum.terms.emplace_back(unknown, change / difference_step);
      };
      difference(linear.cost, ahead.cost);
      for (std::size_t i = 0; i < linear.zeros.size(); ++i)
        difference(linear.zeros[i], ahead.zeros.at(i));
      for (std::size_t i = 0; i < linear.cones.size(); ++i) {
        for (std::size_t k = 0; k < linear.cones[i].size(); ++k)
          difference(linear.cones[i][k], ahead.cones.at(i).at(k));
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

double product(const Values& a, const Values& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Values plus(Values a, double share, const Values& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += share * b[i];
  return a;
}

/// The inverse of the cost's curvature, as the steps so far have shown it (BFGS).
class Curvature {
 public:
  void learn(const Values& step, const Values& change_of_gradient) {
    const double bend = product(step, change_of_gradient);
    if (!(bend > 0)) return;
    if (history_.empty()) scale_ = bend / product(change_of_gradient, change_of_gradient);
    history_.push_back({step, change_of_gradient, bend});
  }

  [[nodiscard]] Values downhill(Values gradient) const {
    Values shares(history_.size());
    for (std::size_t i = history_.size(); i-- > 0;) {
      shares[i] = product(history_[i].step, gradient) / history_[i].bend;
      gradient = plus(gradient, -shares[i], history_[i].change);
    }
    Values way = plus(Values(gradient.size()), -scale_, gradient);
    for (std::size_t i = 0; i < history_.size(); ++i) {
      const auto& [step, change, bend] = history_[i];
      way = plus(way, -shares[i] - product(change, way) / bend, step);
    }
    return way;
  }

  [[nodiscard]] bool is_unknown() const { return history_.empty(); }

 private:
  struct Lesson {
    Values step;
    Values change;
    double bend;
  };

  std::vector<Lesson> history_;
  double scale_ = 1;
};

/// Steps down the cost of one aim. Its coordinates are those of the ends of each stroke.
class Descent {
 public:
  Descent(const bounds::Domain& site, std::unique_ptr<Pattern>& pattern, const Method& method,
          Optimum best)
      : site_(site), pattern_(pattern), method_(method), best_(std::move(best)) {}

  /// False if no step was found that gains anything.
  bool step() {
    Movable movable(*pattern_, method_, best_.aim, best_.solution.x);
    const std::vector<Sum> ends = coordinates(movable);
    if (pattern_->kind == Pieces::zones) return follow_ridge(movable, ends);
    const Sensitivity slopes(movable.linear, best_.solution, ends);
    if (!last_step_.empty())
      curvature_.learn(last_step_, plus(slopes.gradient, -1, last_gradient_));
    last_gradient_ = slopes.gradient;
    if (search(movable, slopes)) return true;
    if (!std::exchange(curvature_, {}).is_unknown() && search(movable, slopes)) return true;
    last_step_.clear();
    return ++ridges_ <= most_ridges && follow_ridge(movable, ends);
  }

  [[nodiscard]] double cost() const { return best_.solution.cost; }

 private:
  // A step changes no stroke by more than this share of it, so that no block turns inside out.
  static constexpr double widest = 0.4;
  // Of the problem's length. A block that wants to vanish is left so large.
  static constexpr double shortest_stroke = 4e-3;
  static constexpr double least_gain = 1e-9;
  static constexpr int most_halvings = 8;
  // Of a mechanism. Each costs as much as ten other steps.
  static constexpr int most_ridges = 2;

  /// The change of each stroke, over the root of its first length. In these, a whole fan moves as
  /// readily as one of its corners.
  std::vector<Sum> coordinates(Movable& movable) {
    std::vector<Sum> sums;
    for (std::size_t s = 0; s < pattern_->strokes.size(); ++s) {
      const Stroke& stroke = pattern_->strokes[s];
      if (weights_.size() == s) weights_.push_back(1 / std::sqrt(length_of(stroke)));
      for (const double Point::*axis : {&Point::x, &Point::y}) {
        Sum change;
        for (std::size_t i = 0; i < movable.freedoms.size(); ++i) {
          const auto& [point, way] = movable.freedoms[i];
          if (point == stroke.from || point == stroke.to)
            change.terms.emplace_back(movable.first + i,
                                      point == stroke.to ? way.*axis : -(way.*axis));
        }
        if (length_of(stroke) < shortest_stroke) movable.linear.zeros.push_back(change);
        sums.push_back(weights_[s] * change);
      }
    }
    // A drawing that no corner holds can also move as a whole.
    for (const double Point::*axis : {&Point::x, &Point::y}) {
      Sum& shift = sums.emplace_back();
      for (std::size_t i = 0; i < movable.freedoms.size(); ++i) {
        const auto& [point, way] = movable.freedoms[i];
        if (point == pattern_->strokes.at(0).from)
          shift.terms.emplace_back(movable.first + i, way.*axis);
      }
    }
    return sums;
  }

  [[nodiscard]] double length_of(const Stroke& stroke) const {
    return norm(pattern_->point(stroke.to) - pattern_->point(stroke.from)) / site_.length();
  }

  bool search(Movable& movable, const Sensitivity& slopes) {
    const Values way = slopes.allowed(curvature_.downhill(slopes.gradient));
    const double slope = product(way, slopes.gradient);
    if (!(slope < -least_gain)) return false;
    double longest = widest / std::hypot(way.back(), way[way.size() - 2]);
    for (std::size_t s = 0; s < weights_.size(); ++s) {
      longest = std::min(longest, widest * weights_[s] * length_of(pattern_->strokes[s]) /
                                      std::hypot(way[2 * s], way[2 * s + 1]));
    }
    const Values lift = slopes.lifted(way);
    double size = curvature_.is_unknown() ? longest / 2 : std::min(longest, 1.0);
    for (int trial = 0; trial < most_halvings; ++trial, size /= 3) {
      if (!takes(movable, plus(movable.x, size, lift), 1e-4 * size * slope)) continue;
      last_step_ = plus(Values(way.size()), size, way);
      return true;
    }
    return false;
  }

  // Where several zones are at yield together, or a slip is about to reverse, the cost has no one
  // slope. The whole program is then solved with the points free to move a little.
  bool follow_ridge(Movable& movable, const std::vector<Sum>& ends) {
    for (int trial = 0; trial < most_halvings; ++trial, trust_ /= 3) {
      Conditions near = movable.linear;
      for (std::size_t i = 0; i < ends.size(); ++i) {
        const double length =
            i / 2 < weights_.size() ? weights_[i / 2] * length_of(pattern_->strokes[i / 2]) : 1;
        near.cones.push_back({1, 1 / (trust_ * length) * ends[i]});
      }
      const Solution step = solve(near, differenced_repetition);
      if (!step.is_found() || step.cost > cost() - least_gain) return false;
      if (!takes(movable, step.x, (step.cost - cost()) / 10)) continue;
      trust_ = std::min(1.5 * trust_, widest / 2);
      return true;
    }
    return false;
  }

  /// Moves the pattern there, if that changes the cost by no more than `change`.
  bool takes(Movable& movable, const Values& values, double change) {
    std::unique_ptr<Pattern> next = tried(site_, movable.lines_near(values), pattern_->kind);
    if (!next || next->strokes.size() != weights_.size()) return false;
    Solution found = solve(method_.assemble(*next, best_.aim));
    // The unit of the cost follows the site.
    const double unit =
        best_.aim.goal == Goal::factor ? next->meshed.load_scale / pattern_->meshed.load_scale : 1;
    if (!found.is_found() || !(found.cost * unit < cost() + change)) return false;
    best_.solution = std::move(found);
    pattern_ = std::move(next);
    return true;
  }

  const bounds::Domain& site_;
  std::unique_ptr<Pattern>& pattern_;
  const Method& method_;
  Optimum best_;
  Values weights_;  ///< By stroke.
  Curvature curvature_;
  Values last_step_;
  Values last_gradient_;
  double trust_ = widest / 2;
  int ridges_ = 0;
};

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
  constexpr int most_steps = 100;
  // A factor on strength is improved through the margin at its present value, and then found again.
  constexpr int most_rounds = 6;
  const int rounds = site.rule().divides_strength ? most_rounds : 1;
  auto pattern = std::make_unique<Pattern>(laid(site, lines, kind));
  Optimum best = optimum_of(*pattern, method);
  for (int round = 0; round < rounds && best.solution.is_found() && !lines.empty(); ++round) {
    Descent descent(site, pattern, method, best);
    for (int left = rounds > 1 ? most_steps / 3 : most_steps; left > 0 && descent.step();) --left;
    const Optimum found = optimum_of(*pattern, method);
    const double gain = best.rank(method.bound) - found.rank(method.bound);
    if (gain > 0) lines = pattern->drawn_lines();
    if (!(gain > 1e-6 * std::abs(best.factor))) break;
    best = found;
  }
  return lines;
}

}  // namespace slipline::marking
