#pragma once

// How a search ends, with the reason as a value. notes/reasons.cpp has the words.

#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include <slipline/bracket/result.hpp>

namespace slipline::bounds {

enum class Bound { lower, upper };

constexpr bool has_no_collapse_load(Status status) {
  return status >= Status::fails_unloaded && status <= Status::never_fails;
}

/// As JSON and the names of files spell it.
std::string_view name(Variant::Kind kind);

namespace cause {

struct Site {
  std::string soil;  ///< Its zone's label.
  Point place;
};

// That there is no factor, from a closed form.

/// A pressure ends beside bare ground, and is more than Prandtl's fan there carries.
struct EdgeFan : Site {
  double pressure = 0;
  double carried = 0;
  std::optional<double> cohesion_needed;  ///< At the crest of a simple slope.
};
struct SinkingLoad : Site {};  ///< The soil at its edge has no strength at all.
struct BareEdge : Site {};     ///< The load that is factored ends on soil without cohesion.
struct Flake : Site {
  double pull = 0;  ///< Of the water on a face, kPa.
};
struct LiquidFace : Site {};
struct PulledFace : Site {};  ///< It takes no tension, and the loads pull on it.
struct SteepFace : Site {
  double angle = 0;  ///< Degrees, as is phi.
  double phi = 0;
  bool is_layer = false;
};
struct ShearAtDepth : Site {};  ///< An earthquake's shear outgrows the last layer's strength.
struct LevelSlide : Site {};
struct WeakBase {};
struct SlidingBase {
  double friction_angle = 0;
  bool is_at_limit = false;
};
struct Weightless {};
struct Boiling : Site {
  Seepage flow;
};

// That a search gave up.

struct OutOfMemory {};
struct SolverFault {
  std::string message;
};
struct CrossedBounds {};
struct Undriven {};      ///< The load does no work on any mechanism that was found.
struct EndlessLayer {};  ///< The lower bound is the most that it carries at great depth.
struct InaccurateField {
  std::string fault;
};
struct HeldBack : Site {};  ///< No stress field was found, and this limited it most.
struct UnsettledAsItIs {};

}  // namespace cause

/// With no cause, a status that leaves no collapse load rests on a verified field.
using Diagnosis =
    std::variant<std::monostate, cause::EdgeFan, cause::SinkingLoad, cause::BareEdge, cause::Flake,
                 cause::LiquidFace, cause::PulledFace, cause::SteepFace, cause::ShearAtDepth,
                 cause::LevelSlide, cause::WeakBase, cause::SlidingBase, cause::Weightless,
                 cause::Boiling, cause::OutOfMemory, cause::SolverFault, cause::CrossedBounds,
                 cause::Undriven, cause::EndlessLayer, cause::InaccurateField, cause::HeldBack,
                 cause::UnsettledAsItIs>;

struct Outcome {
  Result result;
  Diagnosis diagnosis;
};

}  // namespace slipline::bounds
