#pragma once

#include <string>

namespace slipline::vtk {

// Whether an XML file of this length can hold the points, cells and compressed blocks it claims.
// VTK's readers trust those claims: they allocate any size, and crash on a negative count or on a
// block size of zero.
bool has_plausible_sizes(const std::string& content);

}  // namespace slipline::vtk
