#pragma once

#include <slipline/classical/working.hpp>
#include <slipline/model/problem.hpp>
#include <slipline/viz/scenes/scene.hpp>

namespace slipline::viz {

/// Blocks that move on the ground of a case, or else zones. Their data are saved under the name,
/// which is the scene's too.
Scene working_scene(const Problem& problem, const classical::Working& working,
                    const std::string& name, const std::string& title);

}  // namespace slipline::viz
