#pragma once

// A boring log, and the one walk down it that every pile method uses. Depths are in m below the
// ground surface.

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <slipline/model/text.hpp>

namespace slipline::design {

inline constexpr std::size_t most_log_layers = 1000;
inline constexpr double deepest_log = 300;
/// The converted N of 50 blows for 1 cm.
inline constexpr double highest_n = 1500;
/// Depths closer than this are the same, so that rounding never reaches into the next layer.
inline constexpr double depth_tolerance = 1e-6;

/// `none` is ground that gives no resistance, such as topsoil, fill and paving.
enum class SoilClass { cohesive, sand, gravel, rock, none };

/// The weakest first.
inline constexpr std::array soil_classes{SoilClass::none, SoilClass::cohesive, SoilClass::sand,
                                         SoilClass::gravel, SoilClass::rock};

SoilClass weaker(SoilClass one, SoilClass other);

std::string name(SoilClass soil);

struct LogLayer {
  double top = 0;
  double bottom = 0;
  SoilClass soil = SoilClass::sand;
  std::optional<double> n;   ///< SPT blows for 30 cm; on rock, the converted N.
  std::optional<double> c;   ///< kPa
  std::optional<double> qu;  ///< Unconfined compressive strength, kPa.
  std::optional<double> phi;
  std::optional<double> gamma;          ///< Effective, kN/m³.
  std::optional<double> skin_friction;  ///< kPa
  std::string description;              ///< The logger's name for the soil.
  std::string n_as_logged;              ///< "50/12", where N was not a plain number.
  std::string where;                    ///< How errors name the row, as in "log.csv:4".
  std::vector<Text> assumptions;        ///< Made in reading it; each is a clause.
};

/// The assumption of a layer that could not be classed.
inline constexpr const char* unknown_name = "the soil's name is not understood";

using BoringLog = std::vector<LogLayer>;

/// Throws an InputError unless the layers run down from 0 with no gap or overlap, and hold valid
/// values.
void validate(const BoringLog& log);

/// "log.csv:4", or the layer's depths if it came from no file.
std::string row_name(const LogLayer& layer);

/// The part of a layer that lies in a range of depths.
struct Slice {
  std::size_t layer = 0;
  double top = 0;
  double bottom = 0;

  [[nodiscard]] double thickness() const { return bottom - top; }
};

/// The log between two depths, top down. What lies outside the log is left out.
std::vector<Slice> slices(const BoringLog& log, double top, double bottom);

}  // namespace slipline::design
