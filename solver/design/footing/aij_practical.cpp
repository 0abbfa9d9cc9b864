#include <slipline/design/seminar_factors.hpp>
#include <slipline/footing/shared_factors.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::footing {
namespace {

Terms factors(double phi, Working& w) { return tabulated_factors(design::seminar_factors(phi), w); }

}  // namespace

Method aij_practical() {
  constexpr double water_weight = 9.8;
  return {.name = "aij-practical",
          .source = "Practically modified Terzaghi factors, from Tanahashi (2010)",
          .variant =
              phrase("The table passes from local to general shear as φ rises, and is interpolated "
                     "linearly. Its α is s_c and its β is s_γ / 2. Water weighs {:g}.",
                     unit_weight(water_weight)),
          .highest_phi = design::highest_seminar_phi,
          .water_weight = water_weight,
          .allows_for_local_shear = true,
          .factors = factors,
          .shape = terzaghi_shape};
}

}  // namespace slipline::footing
