#pragma once

#include <slipline/workbench/review.hpp>

namespace slipline::workbench {

/// The controls of every layer's and region's soil. A settlement needs their stiffness too.
Json soil_table(const Document& document, const document::Reading& reading, bool has_stiffness);

}  // namespace slipline::workbench
