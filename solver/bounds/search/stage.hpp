#pragma once

// One mesh of one problem, as the adaptive search sees it. Each kind of geometry supplies its own
// assembly, measure of error and verifier behind this.

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <slipline/bracket/outcome.hpp>
#include <slipline/conic/solve.hpp>
#include <slipline/proof/verify.hpp>

namespace slipline::bounds {

using ConeSolver = std::function<conic::Solution(conic::Program, const conic::Options&)>;

struct Effort {
  double gap = 1e-4;  ///< Of the cone solver, relative to the load.
  std::function<bool()> should_stop;
  ConeSolver solve;
};

struct Ending {
  Status status = Status::stalled;
  Diagnosis diagnosis;
};

struct Attempt {
  std::optional<double> load;  ///< Only if its field has passed verification.
  /// What this mesh could give, if that is not `load`. It only guides the search.
  std::optional<double> estimate;
  /// If a verified field shows that there is no factor, or the solver has failed.
  std::optional<Ending> ending;
  bool is_endless = false;    ///< The load is the most that the last layer carries at great depth.
  bool is_unlimited = false;  ///< Nothing on this mesh limits it, though that proves nothing.
  Diagnosis obstacle;         ///< Why a search for a stress field that ran to its end gave no load.
};

/// Beyond these there is nothing to bracket.
struct Range {
  double least = -HUGE_VAL;
  double greatest = HUGE_VAL;
  double doubtful = -HUGE_VAL;  ///< Below it there may be no stress field to wait for.
};

/// A load below this share of the first guess is none.
inline constexpr double negligible_load = 1e-9;

class Stage {
 public:
  virtual ~Stage() = default;

  /// As Bracket::elements counts them.
  [[nodiscard]] virtual int elements() const = 0;
  /// Whether the bounds should take turns, which halves the memory needed.
  [[nodiscard]] virtual bool is_large() const { return false; }
  /// The guess at the load that scales the unknowns.
  [[nodiscard]] virtual double load_scale() const = 0;
  [[nodiscard]] virtual Range range() const { return {negligible_load * load_scale()}; }

  /// Assembles, solves and verifies. The two bounds may be attempted at once, from two threads.
  virtual Attempt attempt(Bound bound, const Effort& effort) = 0;
  /// Moves the verified field into the result, and counts its elements.
  virtual int hand_over(Bound bound, Result& result) = 0;
  /// The cone program, in the Conic Benchmark Format.
  [[nodiscard]] virtual std::string program_text(Bound bound) const = 0;

  // These follow both attempts. `gap` is between the two, if both were verified.

  /// The power of the size by which the gap falls, unless the last meshes show a lower one.
  [[nodiscard]] virtual double usual_rate() const;
  /// For the next mesh, if the last should be `needed` times as large as this one, and could be
  /// `affordable` times.
  [[nodiscard]] virtual double growth_towards(double needed, double affordable) const;
  /// The most that the mesh may grow, if the next may take so many times as long as this one.
  [[nodiscard]] virtual double growth_within_time(double /*times_as_long*/) const {
    return HUGE_VAL;
  }
  [[nodiscard]] virtual double growth_within_memory() const { return HUGE_VAL; }
  /// The same mesh again, if that may close the gap, or narrow it when there will be no other; else
  /// null.
  [[nodiscard]] virtual std::unique_ptr<Stage> retried(bool /*is_last*/) const { return nullptr; }
  /// The first mesh of a larger region, if the far boundary holds either bound back; else null.
  [[nodiscard]] virtual std::unique_ptr<Stage> enlarged(std::optional<double> gap,
                                                        double load_scale) const = 0;
  /// With up to `growth` times the elements, added where the errors are.
  [[nodiscard]] virtual std::unique_ptr<Stage> refined(std::optional<double> gap, double growth,
                                                       double load_scale) const = 0;
};

// What all stages do alike.

conic::Options options_for_stress(const Effort& effort, int degree);
conic::Options options_for_mechanism(const Effort& effort);
std::string text_of(Bound bound, const conic::Program& program, double load_scale);
/// The load at which a mechanism's work equation holds, if the mechanism proves it.
std::optional<double> proved_by(const proof::Work& work, double& load);

/// What the two programs of a mesh have shown, element by element.
struct Indicators {
  conic::Status lower_status = conic::Status::stopped;
  conic::Status upper_status = conic::Status::stopped;
  /// From the lower bound's dual solution: each element's part in what limits the load.
  std::vector<double> activity;
  double activity_beyond = 0;       ///< The part of that which lies beyond the mesh.
  std::vector<double> shear_power;  ///< With each element's share of the slip on its sides.

  void add_beyond(int nearest, double value) {
    activity[nearest] += value;
    activity_beyond += value;
  }
  /// Whether the far boundary, rather than the mesh, holds either bound back.
  [[nodiscard]] bool is_confined(std::optional<double> gap,
                                 const std::function<bool(int)>& is_outlying) const;
  /// Where to refine, given each element's part of the gap; or without them, if there is no gap.
  [[nodiscard]] std::vector<double> errors(const std::vector<double>& gaps,
                                           double weight_of_activity = 1) const;
};

}  // namespace slipline::bounds
