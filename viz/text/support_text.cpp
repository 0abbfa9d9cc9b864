#include <slipline/model/phrase.hpp>
#include <slipline/model/section.hpp>
#include <slipline/viz/text/support_text.hpp>

namespace slipline::viz {
namespace {

Text ends_text(const Polyline& line) {
  return phrase("from {} to {}", place_text(line.front()), place_text(line.back()));
}

Text item_text(const LineLoad& load) {
  return phrase("{} force ({:.8g}, {:.8g}) {} at {}", load.dead ? "dead" : "live",
                unlabelled(kilonewtons_per_metre(load.force.x + 0.0)),
                unlabelled(kilonewtons_per_metre(load.force.y + 0.0)), unit_name("kN/m"),
                place_text(load.at));
}

Text item_text(const Drain& drain) { return ends_text(drain.line); }

Text item_text(const ThinWall& wall) {
  return joined({ends_text(wall.line),
                 wall.moment ? phrase("M_p = {:g}", Quantity{*wall.moment, "kNm/m"}) : "rigid",
                 phrase("roughness {:g}", wall.roughness),
                 wall.weight > 0 ? phrase("weight {:g}", kilopascals(wall.weight)) : "",
                 wall.bonded ? "bonded" : ""},
                ", ");
}

Text item_text(const Geosynthetic& sheet) {
  return phrase("{}, {:g}, roughness {:g}", ends_text(sheet.line),
                kilonewtons_per_metre(sheet.strength), sheet.roughness);
}

Text item_text(const Nail& nail) {
  return joined({ends_text(nail.line),
                 phrase("{:g} every {:g}", kilonewtons(nail.strength), metres(nail.spacing)),
                 phrase("pull-out {:g}", kilonewtons_per_metre(nail.pullout)),
                 nail.free_length > 0 ? phrase("{:g} free", metres(nail.free_length)) : "",
                 nail.head ? phrase("head {:g}", kilonewtons(*nail.head)) : ""},
                ", ");
}

Text item_text(const Prop& prop) {
  return phrase(
      "at {}, at {:g}°, {}", place_text(prop.at), prop.angle,
      prop.strength ? phrase("{:g}", kilonewtons_per_metre(*prop.strength)) : "of any strength");
}

template <class Item>
void add_each(const std::vector<Item>& items, const char* sort, std::vector<Text>& lines) {
  for (std::size_t i = 0; i < items.size(); ++i)
    lines.push_back(item_label(sort, i, items[i].name) + ": " + item_text(items[i]));
}

}  // namespace

std::vector<Text> support_lines(const Problem& problem) {
  std::vector<Text> lines;
  add_each(problem.line_loads, "line load", lines);
  add_each(problem.ground.drains, "drain", lines);
  if (const auto& crack = problem.crack) {
    lines.push_back(joined({phrase("crack: {:g} deep", metres(crack->depth)),
                            crack->water > 0 ? phrase("{:g}% flooded", 100 * crack->water) : "dry",
                            crack->from ? phrase("from x = {:g}", coordinate(*crack->from)) : "",
                            crack->to ? phrase("to x = {:g}", coordinate(*crack->to)) : ""},
                           ", "));
  }
  add_each(problem.walls, "wall", lines);
  add_each(problem.sheets, "sheet", lines);
  add_each(problem.nails, "nail", lines);
  add_each(problem.props, "prop", lines);
  return lines;
}

}  // namespace slipline::viz
