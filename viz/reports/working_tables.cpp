#include <algorithm>

#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/viz/reports/working_tables.hpp>

namespace slipline::viz {
namespace {

using Table = design::Sheet::Table;

/// What is far below `scale` is the solver's rounding.
Text cell(double value, const char* unit, double scale, int digits = 4) {
  const double shown = std::abs(value) < 1e-6 * scale ? 0 : value;
  return design::figure(unlabelled({shown, unit}), digits);
}

}  // namespace

Table slip_table(const classical::Picture& picture, std::size_t most_rows) {
  const classical::Working& working = picture.working;
  Table table{{"line", with_unit("length", "m"), "slip", with_unit("work", "kN/m")}};
  const double sum = working.dissipation();
  const auto work = [&](double value) { return cell(value, "kN/m", sum, 5); };
  double rest = 0;
  for (const classical::Slip& slip : working.slips) {
    if (slip.name.empty() || table.rows.size() >= most_rows) {
      rest += slip.work;
    } else if (slip.length == 0) {
      table.rows.push_back({slip.name, "", "", work(slip.work)});
    } else {
      table.rows.push_back(
          {slip.name, cell(slip.length, "m", 0), cell(slip.slip, "", 1), work(slip.work)});
    }
  }
  if (rest > 0) table.rows.push_back({"the others", "", "", work(rest)});
  table.rows.push_back({picture.lists_one_side ? "one side" : "sum", "", "", work(sum)});
  if (picture.lists_one_side) table.rows.push_back({"both sides", "", "", work(2 * sum)});
  return table;
}

Table zone_table(const classical::Working& working, std::size_t most_rows) {
  using Mark = classical::StressedZone::Mark;
  Table table{
      {"zone", with_unit("σ_x", "kPa"), with_unit("σ_y", "kPa"), with_unit("τ", "kPa"), ""}};
  std::vector<const classical::StressedZone*> zones;
  for (const classical::StressedZone& zone : working.zones) {
    if (!zone.name.empty()) zones.push_back(&zone);
  }
  std::ranges::sort(zones, {}, [](const auto* zone) {
    return std::pair{zone->name.size(), zone->name};
  });
  for (const classical::StressedZone* zone : zones) {
    if (table.rows.size() == most_rows) {
      table.rows.push_back({"and more"});
      break;
    }
    const Stress& stress = zone->stress;
    const double scale = std::abs(stress.mean()) + stress.radius();
    const auto part = [&](double value) { return cell(value, "kPa", scale); };
    const char* state = zone->spare == 0  ? "at yield"
                        : zone->spare > 0 ? "below yield"
                                          : "past yield";
    const char* mark = zone->mark == Mark::right   ? "right, "
                       : zone->mark == Mark::wrong ? "WRONG, "
                                                   : "";
    table.rows.push_back(
        {zone->name, part(stress.xx), part(stress.yy), part(stress.xy), std::string(mark) + state});
  }
  return table;
}

Table load_table(const classical::Picture& picture) {
  const bool has_footing = picture.problem.footing.has_value();
  Table table{{"work done by", with_unit("", "kN/m"), ""}};
  for (const auto& [name, fixed, unit] : picture.working.loads) {
    const double scale = std::abs(fixed) + std::abs(unit);
    if (std::abs(unit) > 1e-9 * scale) {
      table.rows.push_back(
          {name, cell(unit, has_footing ? "m" : "kN/m", 0, 5), has_footing ? "× q_u" : "× F"});
    }
    if (std::abs(fixed) > 1e-9 * scale) table.rows.push_back({name, cell(fixed, "kN/m", 0, 5)});
  }
  return table;
}

Table mover_table(const classical::Working& working) {
  Table table{{"block", "right", "up", ""}};
  for (const classical::Mover& mover : working.movers) {
    const Point place = centroid(mover.outlines.front());
    const Point velocity = mover.motion.at(place);
    const bool turns = std::abs(mover.motion.spin) * working.view.width() > 1e-6;
    table.rows.push_back({mover.name, cell(velocity.x, "", 1), cell(velocity.y, "", 1),
                          !turns                  ? ""
                          : mover.motion.spin > 0 ? "at its centroid; it turns anticlockwise"
                                                  : "at its centroid; it turns clockwise"});
  }
  return table;
}

}  // namespace slipline::viz
