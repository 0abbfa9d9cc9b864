#include <algorithm>

#include <slipline/mesh/clip.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/section/pore_pressures.hpp>

namespace slipline::bounds {
namespace {

// In kPa for each metre of the section's tolerance: a third of what the proof takes for rounding.
constexpr double noise_per_tolerance = 10;
constexpr unsigned all_corners = 7;
// A doubt of this share of the strength counts as the mean error, and none as more than so many.
constexpr double telling_doubt = 0.1;
constexpr double most_errors = 30;

/// A corner of the part that one patch of the flow shares with the triangle.
struct Overlap {
  std::array<double, 3> shares;
  double pressure = 0;
};

struct Sampled {
  std::vector<Overlap> overlaps;
  std::array<double, 3> at_corners{};
};

Sampled sample(const Section& section, const Element& element) {
  const auto& [corners, gradients, area] = element;
  Box box;
  for (const Point corner : corners) box.add(corner);
  Sampled found;
  std::array<double, 3> nearest{-1, -1, -1};
  for (auto [part, pressure] : section.heads->patches_in(box)) {
    for (int k = 0; k < 3; ++k) {
      const Point start = corners[(k + 1) % 3];
      const Point inward = gradients[k];
      part = clipped(part, [&](Point point) { return dot(inward, point - start); });
    }
    double perimeter = 0;
    for (std::size_t i = 1; i <= part.size(); ++i)
      perimeter += norm(part[i % part.size()] - part[i - 1]);
    if (part.size() < 3 || signed_area(part) <= section.tolerance * perimeter / 2) continue;
    for (const Point point : part) {
      Overlap& overlap = found.overlaps.emplace_back(Overlap{{}, pressure(point)});
      for (int k = 0; k < 3; ++k) {
        overlap.shares[k] = dot(gradients[k], point - corners[(k + 1) % 3]);
        if (overlap.shares[k] <= nearest[k]) continue;
        nearest[k] = overlap.shares[k];
        found.at_corners[k] = pressure(corners[k]);
      }
    }
  }
  return found;
}

/// How far these corners must move together, in the way of `sign`, to pass the flow's pressure.
double shift_needed(const Sampled& sampled, unsigned corners, double sign, double noise) {
  double shift = 0;
  for (const auto& [shares, pressure] : sampled.overlaps) {
    double excess = pressure;
    double moved = 0;
    for (unsigned k = 0; k < 3; ++k) {
      excess -= shares[k] * sampled.at_corners[k];
      moved += (corners >> k & 1U) * shares[k];
    }
    if (sign * excess > noise)
      shift = moved > 1e-7 ? std::max(shift, (sign * excess - noise) / moved) : HUGE_VAL;
  }
  return shift;
}

/// With the least change in all, which spares the corners that are pinned if it can.
std::array<double, 3> rounded(const Sampled& sampled, unsigned pinned, double sign, double noise) {
  std::pair<double, unsigned> best{HUGE_VAL, all_corners};
  for (unsigned corners = 1; corners <= all_corners; ++corners) {
    const unsigned count = (corners & 1U) + (corners >> 1U & 1U) + (corners >> 2U);
    if ((corners & pinned) == 0)
      best = std::min(best, {count * shift_needed(sampled, corners, sign, noise), corners});
  }
  const unsigned moving = std::isinf(best.first) ? all_corners : best.second;
  const double shift = sign * shift_needed(sampled, moving, sign, noise);
  std::array<double, 3> values = sampled.at_corners;
  for (unsigned k = 0; k < 3; ++k) values[k] += (moving >> k & 1U) * shift;
  return values;
}

}  // namespace

// Any more pressure at the surface would pull on it, and the far sides must match the still water.
std::vector<std::array<Linear, 2>> rounded_pore_pressures(const MeshedDomain& meshed) {
  const Triangulation& mesh = meshed.mesh;
  const Section& section = meshed.domain.section();
  std::vector<bool> is_pinned(mesh.points.size());
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    const Boundary kind = meshed.beyond[e].kind;
    if (kind == Boundary::far_side ||
        (kind == Boundary::surface && !meshed.has_on(e, Support::Kind::wall)))
      is_pinned[meshed.edges[e].from] = is_pinned[meshed.edges[e].to] = true;
  }
  std::vector<std::array<Linear, 2>> pores;
  for (int t = 0; t < mesh.size(); ++t) {
    const Sampled sampled = sample(section, meshed.element(t));
    unsigned pinned = 0;
    for (unsigned k = 0; k < 3; ++k) pinned |= is_pinned[mesh.triangles[t][k]] ? 1U << k : 0;
    const auto linear = [&](double sign) {
      return Linear::through(
          mesh.corners(t), rounded(sampled, pinned, sign, noise_per_tolerance * section.tolerance));
    };
    pores.push_back({linear(1), linear(-1)});
  }
  return pores;
}

proof::PorePressures pore_at_corners(const MeshedDomain& meshed, int triangle,
                                     const std::array<Point, 3>& corners, Bound bound) {
  if (!meshed.domain.section().heads) return std::nullopt;
  const Linear& pore = meshed.pore(triangle, bound);
  return std::array{pore(corners[0]), pore(corners[1]), pore(corners[2])};
}

void add_doubts(const MeshedDomain& meshed, std::vector<double>& errors) {
  for (int t = 0; t < std::ssize(meshed.pores); ++t) {
    const Point centre = meshed.mesh.centre(t);
    const Criterion& soil = meshed.soil(t, Bound::lower);
    const double loss = doubt_in_pore_pressure(meshed, t, centre) * soil.typical().sin_phi;
    if (!(loss > 0)) continue;
    const double share = loss / soil.radius(centre.y, meshed.overburden(t, centre)) / telling_doubt;
    errors[t] += std::min(share * share, most_errors) / meshed.mesh.size();
  }
}

double doubt_in_pore_pressure(const MeshedDomain& meshed, int triangle, Point place) {
  if (meshed.pores.empty()) return 0;
  return meshed.domain.loads().at(meshed.load_scale).water *
         (meshed.pore(triangle, Bound::lower)(place) - meshed.pore(triangle, Bound::upper)(place));
}

}  // namespace slipline::bounds
