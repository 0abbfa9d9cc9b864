#pragma once

// The stresses that fit a pattern. Each zone's is uniform, or linear where there is weight. The
// conditions are convex, so they are kept at the corners of a zone, and in the direction of each of
// its rays.

#include <optional>
#include <vector>

#include <slipline/marking/assembly.hpp>
#include <slipline/model/hand_drawing.hpp>
#include <slipline/proof/fields.hpp>

namespace slipline::marking {

/// A reader's stress, in the triangle that holds its point.
struct Given {
  GivenStress typed;
  int triangle = 0;
};

/// How far typed stresses may be from the true ones, kPa.
double allowance_for(const std::vector<Given>& givens);

class Stresses {
 public:
  /// For Goal::margin the givens must hold, and otherwise they are kept as nearly as they can be.
  /// `load` fixes the factor on the loads.
  Stresses(const Pattern& pattern, const Aim& aim, const std::vector<Given>& givens = {},
           std::optional<double> load = std::nullopt);

  [[nodiscard]] Stress at(int zone, Point place, const Values& x) const;
  /// The factor on the loads.
  [[nodiscard]] double load(const Values& x) const;
  [[nodiscard]] proof::StressField field(const Values& x) const;

  /// For Goal::misfit: how far a rule is broken, in shares of the problem's stress.
  struct Breach {
    enum class Rule { yield, yield_far_away, traction, contact, balance };

    Rule rule = Rule::yield;
    int index = 0;  ///< Of a zone for the first two, an edge for the next two, and else a body.
    Sum size;
  };

  Conditions conditions;
  std::vector<Breach> breaches;

 private:
  struct Tensor {
    Sum xx;
    Sum yy;
    Sum xy;

    [[nodiscard]] SumVector traction(Point normal) const;
  };
  struct Zone {
    Tensor at_origin;
    Tensor by_x;  ///< For each length of the problem.
    Tensor by_y;
    int triangle = 0;
  };

  [[nodiscard]] Tensor rate(int zone, Point heading) const;
  [[nodiscard]] Tensor stress(int zone, Point place) const;
  [[nodiscard]] Sum loaded(double fixed, double unit) const;
  [[nodiscard]] SumVector loaded(bounds::Scaled<Point> value) const;
  [[nodiscard]] double remoteness(Point place) const;
  [[nodiscard]] bounds::Criterion strength(int zone) const;
  /// Along the mesh's bottom from left to right: each edge, and the ray from its left end.
  [[nodiscard]] std::vector<std::pair<int, std::optional<Point>>> rays() const;
  Sum breach(Breach::Rule rule, int index);
  void require_zero(const std::vector<Sum>& sums, double scale, Breach::Rule rule, int index);
  void add_zones();
  void add_yield(int zone, Point place);
  void add_ray(int zone, Point heading);
  void add_edge(int edge);
  void add_contact(int edge, Point place);
  void add_force(int body, Point place, const SumVector& force);
  void balance_bodies();
  void add_givens(const std::vector<Given>& givens);

  const Pattern& pattern_;
  const bounds::MeshedDomain& meshed_;
  const bounds::Domain& site_;
  Aim aim_;
  double scale_;  ///< Of every stress.
  Point origin_;
  Sum load_;
  Sum margin_;
  std::vector<Zone> zones_;
  std::vector<std::array<Sum, 3>> wrenches_;  ///< By body.
  std::vector<Sum> thrusts_;                  ///< By contact.
};

inline const Method stressed_zones{
    bounds::Bound::lower,
    [](const Pattern& pattern, const Aim& aim) { return Stresses(pattern, aim).conditions; }};

}  // namespace slipline::marking
