#pragma once

// The choice of the factors on strength that are tried. All are held as logarithms.
//
// A trial divides the strength by F, and finds the factor λ on all the loads. That divides cohesion
// by λ once more. So that it acts on friction too, a back pressure of (λ − 1) × about the
// overburden is kept from the yield condition. Then F λ is close to the F at which λ would be 1.
//
// Each bound has its own F on each mesh: the last mesh's estimate, or, once the gap may close, the
// value that would close it.

#include <cmath>
#include <optional>

#include <slipline/bracket/outcome.hpp>

namespace slipline::bounds {

/// Beyond this factor from 1, λ says only on which side of the answer F lies.
inline constexpr double greatest_step = 3;

/// What the trials of one bound have shown. It finds the root of log λ by the secant method, kept
/// within what is known by bisection.
class Track {
 public:
  Track(Bound bound, double gap) : sign_(bound == Bound::lower ? 1 : -1), gap_(gap) {}

  void start_mesh();
  /// Moves `trial` to the next factor to try on this mesh, at most `highest`. False if none is
  /// left.
  bool next(double highest);
  /// Takes the λ of that trial.
  void learn(double lambda);
  void prove(double factor);
  void end_mesh(double highest, bool is_new_mesh);

  double trial = usual;
  double estimate = usual;  ///< Of the F at which λ is 1.
  double gain = 0;          ///< How far the last mesh moved it.
  std::optional<double> proved;

 private:
  static constexpr double usual = 0.3;  // F = 1.35, as most slopes are designed

  /// On the present mesh.
  struct Run {
    double first_estimate = 0;
    bool is_first = true;  ///< Nothing had been proved before it.
    int count = 0;
    bool is_done = false;
    double last_trial = 0;
    double last_lambda = 0;
    double stands = -HUGE_VAL;
    double fails = HUGE_VAL;
  };

  double sign_;  ///< Of the way in which its bound improves.
  double gap_;
  double steepness_ = 1;  ///< −d log λ / d log F
  Run run_;
};

struct Trials {
  explicit Trials(double given_gap) : gap(given_gap) {}

  /// Between the two estimates.
  [[nodiscard]] double width() const;
  /// Whether other trials on the same mesh should close the gap.
  [[nodiscard]] bool may_close() const;
  /// With the trials for a mesh whose estimates should be so far apart. A blind one's stress field
  /// carried nothing.
  [[nodiscard]] Trials aimed(double expected, bool is_blind) const;

  double gap;
  Track low{Bound::lower, gap};
  Track high{Bound::upper, gap};

 private:
  [[nodiscard]] double goal() const;
};

}  // namespace slipline::bounds
