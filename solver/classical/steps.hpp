#pragma once

// Each rung of the ladder, with its blackboard.

#include <slipline/classical/derive.hpp>

namespace slipline::classical {

Step two_zone_step(const Setting& setting);
Step stress_fan_step(const Setting& setting, int discontinuities);

Step slip_circle_step(const Setting& setting);
Step best_circle_step(const Setting& setting);
Step three_blocks_step(const Setting& setting);
Step block_fan_step(const Setting& setting, int blocks);

Step log_spiral_step(const Setting& setting);
Step shifted_origin_step(const Setting& setting);
Step prandtl_step(const Setting& setting);
Step hill_step(const Setting& setting);
Step rankine_step(const Setting& setting);

}  // namespace slipline::classical
