#pragma once

// A bare face of cohesionless soil fails in a skin of no thickness, which no mesh would find. So
// does one without tension that the loads pull on.

#include <optional>
#include <vector>

#include <slipline/section/meshed_domain.hpp>

namespace slipline::bounds {

/// The edges of the mesh that are such a face.
std::vector<int> bare_faces(const MeshedDomain& meshed);

/// The factor on strength at which the skin of one slides under these loads.
double skin_safety(const MeshedDomain& meshed, int face, const Loading& loading);

/// A thin triangle that slides off the weakest face, as a mechanism on the whole mesh, whose factor
/// is above the skin's by a small part of the gap. It is not verified.
std::optional<VelocityField> sliding_skin(const MeshedDomain& meshed, double gap);

}  // namespace slipline::bounds
