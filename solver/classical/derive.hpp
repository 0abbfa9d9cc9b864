#pragma once

// The hand bounds on a strip's collapse pressure, step by step.

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/classical/mechanism.hpp>
#include <slipline/classical/stress_field.hpp>
#include <slipline/model/problem.hpp>
#include <slipline/model/text.hpp>

namespace slipline::classical {

inline constexpr int most_steps = 1000;

struct Blackboard;

enum class Kind { lower, upper, exact, estimate };

/// One rung of the ladder. Its q and kind are about the whole problem, weight included.
struct Step {
  std::string id;
  std::string title;
  Kind kind = Kind::estimate;
  double q = 0;  ///< kPa.
  std::vector<std::string> reasoning;
  std::optional<double> violation;  ///< As in Assessment; an estimate has none.
  std::optional<double> factor;     ///< The bearing capacity factor that the step derives.
  StressField stresses;
  Mechanism mechanism;
  std::optional<Point> pole;                ///< That a slip circle or spiral turns about.
  std::vector<Text> remarks;                ///< The reasoning, to be written out in any units.
  std::shared_ptr<const Blackboard> board;  ///< For the program's own slides and figures.
};

struct Derivation {
  Setting setting;
  std::vector<Step> steps;
  std::vector<std::string> notes;
  std::vector<Text> remarks;  ///< The notes, to be written out in any units.
};

/// `steps` is the number of discontinuities in the stress fan and of blocks in the block fan.
/// Throws an InputError for anything but a strip under a central vertical load on uniform ground.
Derivation derive(const Problem& problem, int steps = 4);

/// "lower", "upper", "exact" or "estimate".
std::string_view name(Kind kind);

}  // namespace slipline::classical
