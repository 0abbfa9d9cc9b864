#pragma once

// The stress field beyond the mesh of a cross-section.

#include <vector>

#include <slipline/proof/plane/layout.hpp>

namespace slipline::proof {

/// How far a stress is beyond yield at this level. The hoop stress is a principal stress too.
double beyond_yield(const Stress& stress, const Criterion& soil, double y, bool has_hoop = false);

struct BottomSide {
  Segment line;
  const Spot* soil = nullptr;
  std::vector<Stress> hull;  ///< Its stresses lie between these.
  Stress by_x;               ///< The mean derivatives in its triangle.
  Stress by_y;
};

/// These check that the tractions on the bottom sides, from left to right, go on downward for ever:
/// through StressField::sectors, or between StressField::rays.
void check_beneath(const Layout& layout, const Actions& loading,
                   const std::vector<BottomSide>& bottom, const std::vector<Stress>& sectors,
                   bool round, StressErrors& errors, Findings& findings);
void check_rays(const Layout& layout, const Actions& loading, const std::vector<BottomSide>& bottom,
                const std::vector<Point>& rays, StressErrors& errors, Findings& findings);

}  // namespace slipline::proof
