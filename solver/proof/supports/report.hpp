#pragma once

// What a verified field says of each of a section's supports.

#include <array>
#include <vector>

#include <slipline/model/supports.hpp>
#include <slipline/proof/fields.hpp>

namespace slipline::proof {

/// For each metre of the section's thickness.
struct SupportForces {
  struct Cut {
    Point place;
    double force = 0;   ///< A tension, or a wall's shear.
    double moment = 0;  ///< Its slope along a wall is the shear.
  };

  std::vector<Cut> along;
  double in_link = 0;  ///< Of a prop or a head.
};

/// How fast it gives way by each SupportLimit.
struct SupportYield {
  std::array<double, 5> speeds{};

  double& operator[](SupportLimit limit) { return speeds.at(static_cast<std::size_t>(limit)); }
};

std::vector<SupportForces> support_forces(const Problem& problem, const StressField& field);
std::vector<SupportYield> support_yields(const Problem& problem, const VelocityField& field);

}  // namespace slipline::proof
