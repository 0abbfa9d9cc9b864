#pragma once

#include <slipline/classical/derive.hpp>
#include <slipline/viz/scenes/scene.hpp>

namespace slipline::viz {

/// A scene for each step, named by its id, as is the block of its field or mechanism. Prandtl's is
/// the main one, unless another is alone.
std::vector<Scene> derivation_scenes(const Problem& problem,
                                     const classical::Derivation& derivation);

}  // namespace slipline::viz
