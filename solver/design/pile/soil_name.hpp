#pragma once

#include <optional>
#include <string_view>

#include <slipline/design/pile/boring_log.hpp>

namespace slipline::design {

/// The class of a soil's principal term, in English or Japanese: "Silty SAND" is sand, 砂質シルト
/// is cohesive. Sand and gravel on equal terms are sand, the weaker of the two. Any other mixture
/// of classes, and a name with no principal term, has none. Punctuation must be ASCII or 、・.
std::optional<SoilClass> classify_soil(std::string_view description);

}  // namespace slipline::design
