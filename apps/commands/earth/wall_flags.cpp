#include <slipline/commands/earth/wall_flags.hpp>
#include <slipline/input/formulas/formula.hpp>

namespace slipline::commands {

std::vector<Flag> wall_flags() {
  using enum Dimension;
  return {{"height",
           "VALUE",
           "Of the wall, m (1)",
           length,
           "Wall",
           {"H", "wall height", "壁高"},
           usual_look("Height", "1")},
          {"delta",
           "VALUE",
           "The wall's friction angle, up to phi: 20 or 2phi/3 (0)",
           angle,
           "Wall",
           {"δ", "δ'", "wall friction", "wall friction angle", "壁面摩擦角"},
           usual_look("Friction δ", "0")},
          {"adhesion",
           "VALUE",
           "Of the fill to the wall, up to c, kPa (0)",
           stress,
           "Wall",
           {"ca", "cw", "付着力"},
           usual_look("Adhesion", "0")},
          {"batter",
           "VALUE",
           "Of the back from upright, degrees; positive if the fill rests on it (0)",
           angle,
           "Wall",
           {"wall batter"},
           usual_look("Batter", "0")},
          {"backfill",
           "VALUE",
           "Slope of the fill, degrees; positive if it rises from the wall (0)",
           angle,
           "Wall",
           {"backfill angle", "backfill slope", "地表面傾斜角"},
           usual_look("Slope of the fill", "0")}};
}

RetainingWall read_wall(const Request& request, double phi) {
  const auto angle = [&](const char* key) {
    return request.has(key) ? input::worked_out(request.at(key), Dimension::angle, phi) : 0;
  };
  return {request.quantity("height", Dimension::length).value_or(1), angle("delta"),
          request.quantity("adhesion", Dimension::stress).value_or(0), angle("batter"),
          angle("backfill")};
}

}  // namespace slipline::commands
