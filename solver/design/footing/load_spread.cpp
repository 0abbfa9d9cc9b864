#include <algorithm>

#include <fmt/core.h>

#include <slipline/footing/layers.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::footing {
namespace {

double pressure(const Problem& problem, const Givens& givens, Working& w) {
  design::Sheet::Table table{{"layer", with_unit("z", "m"), with_unit("B′ + z", "m"),
                              with_unit("its p_z", "kPa"), with_unit("overburden q_z", "kPa"),
                              with_unit("p at the base", "kPa")}};
  const std::size_t first = bearing_layer(problem);
  std::size_t weakest = first;
  double least = HUGE_VAL;
  for (std::size_t layer = first; layer < first + soils_below_base(problem); ++layer) {
    const Capacity one = spread_to(problem, givens, layer, {});
    const double at_base = pressure_at_base(givens, one);
    if (at_base < least) weakest = layer;
    least = std::min(least, at_base);
    std::vector<Text>& row = table.rows.emplace_back(1, std::to_string(layer + 1));
    for (const Quantity& value :
         {metres(depth_below_base(problem, layer)), metres(one.givens.width), kilopascals(one.q_u),
          kilopascals(one.givens.q), kilopascals(at_base)})
      row.push_back(design::figure(unlabelled(value), 4));
  }
  w.section("The load, spread at 2 down to 1 across, on each layer z below the base");
  w.table(table);
  const Capacity governing = spread_to(problem, givens, weakest, w);
  w.section(fmt::format("Layer {} governs", weakest + 1));
  w.let("Its ultimate pressure", "p_z", "", governing.q_u, "kPa");
  w.let("Its overburden", "q_z", "", governing.givens.q, "kPa");
  w.let("The area loaded there", "A_z", "", governing.givens.area, area_unit(givens));
  return w.let("On the effective area", "p", "{q} + ({p_z} − {q_z}) · {A_z} / {A′}", least, "kPa");
}

}  // namespace

Method load_spread() {
  return {
      .name = "load-spread",
      .source = "The projected area at 2:1, after NAVFAC DM-7 and Bowles",
      .variant =
          "The net pressure spreads. Each layer is checked by hansen without depth factors, and "
          "the weakest governs; a stronger layer beneath adds nothing.",
      .most_soils = any_number_of_soils,
      .on_layers = pressure};
}

}  // namespace slipline::footing
