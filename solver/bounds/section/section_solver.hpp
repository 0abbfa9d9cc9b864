#pragma once

// Both programs on one mesh of a cross-section, and what their solutions say about the next mesh.
// Nothing here is verified.

#include <optional>

#include <slipline/search/stage.hpp>
#include <slipline/section/lower_bound.hpp>
#include <slipline/section/upper_bound.hpp>

namespace slipline::bounds {

/// A stress field that carries this share of the load is held back by its mesh.
inline constexpr double negligible_share = 1e-3;

/// What stays the same from mesh to mesh.
struct SectionPlan {
  SectionPlan(const Domain& domain, const Options& options);

  double gap;
  int lower_degree;
  int upper_degree;
  double greatest_enlargement;
};

class SectionSolver {
 public:
  SectionSolver(MeshedDomain given_meshed, const SectionPlan& given_plan)
      : meshed(std::move(given_meshed)), plan(given_plan) {}

  /// These may run at once. Unless stopped, each leaves its field, with the program's optimum as
  /// its load.
  conic::Status solve_lower(const Effort& effort);
  conic::Status solve_upper(const Effort& effort);

  /// Takes the stress field that another found on the same mesh.
  void take_lower(const SectionSolver& other);

  /// Why the last stress field gives no bound: this fault in it, or else what limits it most.
  [[nodiscard]] Diagnosis obstacle(const std::string& fault) const;

  [[nodiscard]] bool is_large() const;
  [[nodiscard]] std::string program_text(Bound bound) const;
  /// A larger region, if the far boundary rather than the mesh holds either bound back.
  [[nodiscard]] std::optional<Domain> enlarged(std::optional<double> gap) const;
  /// That domain, with the lines of its curves drawn for the last mechanism.
  [[nodiscard]] Domain fitted(const Domain& domain, std::optional<double> gap) const;
  /// From the last stress field, for a mesh of the same region. None unless the gap shows that
  /// field to be a guide.
  [[nodiscard]] MeanStresses means_on(const Triangulation& mesh, std::optional<double> gap) const;
  /// `weakening` is the share by which the stress field's soil is stronger than the mechanism's,
  /// which is this solver's.
  [[nodiscard]] Triangulation refined_mesh(bool has_gap, double growth, double weakening = 0) const;

  MeshedDomain meshed;
  SectionPlan plan;
  StressField stress;
  VelocityField velocity;

 private:
  Indicators found_;
  Statics statics_;
  Kinematics motion_;
};

/// As Stage::hand_over.
int moved_into(Result& result, Bound bound, StressField& stress, VelocityField& velocity);

}  // namespace slipline::bounds
