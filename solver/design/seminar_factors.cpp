#include <array>

#include <slipline/design/seminar_factors.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::design {

FactorRow seminar_factors(double phi) {
  static constexpr std::array<FactorRow, 12> rows{{{0, 5.3, 1, 0},
                                                   {5, 5.3, 1.4, 0},
                                                   {10, 5.3, 1.9, 0},
                                                   {15, 6.5, 2.7, 1.2},
                                                   {20, 7.9, 3.9, 2},
                                                   {25, 9.9, 5.6, 3.3},
                                                   {28, 11.4, 7.1, 4.4},
                                                   {32, 20.9, 14.1, 10.6},
                                                   {36, 42.2, 31.6, 30.5},
                                                   {40, 95.7, 81.2, 114},
                                                   {45, 172.3, 173.3, 325.8},
                                                   {50, 347.1, 414.7, 1073.4}}};
  require_within("phi", phi, 0, highest_seminar_phi, "°");
  return interpolated(rows, phi);
}

}  // namespace slipline::design
