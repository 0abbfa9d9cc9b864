#include <algorithm>
#include <numeric>

#include <slipline/viz/figures/hodograph.hpp>
#include <slipline/viz/figures/mohr.hpp>
#include <slipline/viz/figures/working_figure.hpp>
#include <slipline/viz/reports/working_tables.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::viz {
namespace {

// In pixels. A letter is a sixtieth of the width, which can be read from the back of a room.
constexpr double letter = 19;
constexpr double gutter = 20;
constexpr std::size_t most_rows = 14;

svg::Canvas side_by_side(const std::vector<svg::Canvas>& parts) {
  double height = 0;
  for (const svg::Canvas& part : parts) height = std::max(height, part.height());
  svg::Canvas canvas(working_width, height);
  double x = gutter;
  for (const svg::Canvas& part : parts) {
    if (part.height() > 0) canvas.place({x, 0}, part);
    x += part.width() + gutter;
  }
  return canvas;
}

}  // namespace

svg::Canvas table_canvas(const design::Sheet::Table& table, const Format& format) {
  const double width = format.width;
  const Units units = format.units;
  std::vector<std::vector<std::string>> rows{in_units(table.header, units)};
  for (const std::vector<Text>& row : table.rows) rows.push_back(in_units(row, units));
  const std::vector<bool> is_number = table.number_columns();
  std::vector<double> ems(is_number.size());
  for (const std::vector<std::string>& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      ems[i] = std::max(ems[i], 0.95 * svg::text_width(row[i], 1) + 1.1);
  }
  const double size =
      std::min(0.95 * format.letter, width / std::accumulate(ems.begin(), ems.end(), 0.0));
  const double whole = size * std::accumulate(ems.begin(), ems.end(), 0.0);
  const double pitch = 1.3 * size;
  svg::Canvas canvas(width, pitch * (static_cast<double>(rows.size()) + 0.6));
  const double left = (width - whole) / 2;
  canvas.line({{left, 1.3 * pitch}, {left + whole, 1.3 * pitch}}, {});
  for (std::size_t k = 0; k < rows.size(); ++k) {
    Point at{left, pitch * (static_cast<double>(k) + (k > 0 ? 1.2 : 1))};
    for (std::size_t i = 0; i < rows[k].size(); at.x += size * ems[i++]) {
      canvas.text(at + Point{is_number[i] ? size * (ems[i] - 0.4) : 0.4 * size, 0}, rows[k][i],
                  {.size = size,
                   .anchor = is_number[i] ? svg::Anchor::end : svg::Anchor::start,
                   .subscripts = true});
    }
  }
  return canvas;
}

svg::Canvas working_figure(const classical::Picture& picture, Units units,
                           const std::vector<marking::Fault>& faults,
                           const std::vector<Polyline>& ghost) {
  constexpr double whole = working_width - 2 * gutter;
  constexpr double narrow = 440;
  constexpr double wide = whole - gutter - narrow;
  const classical::Working& working = picture.working;
  const auto section = [&](double width) {
    Format format{width, letter, units};
    if (width == whole) format.flatness = 4.6;  // so that a slide has room for what is beneath
    return hand_section(picture, format, faults, ghost).canvas;
  };
  const auto slips = [&](double width) {
    const svg::Canvas table = table_canvas(slip_table(picture, most_rows), {width, letter, units});
    const bool has_room = working.slips.size() + working.loads.size() <= most_rows / 2;
    return has_room ? stacked({table, table_canvas(load_table(picture), {width, letter, units})})
                    : table;
  };
  const svg::Canvas caption =
      picture.caption.empty() ? svg::Canvas(0, 0) : heading_of("", {picture.caption});
  const bool has_zones = !working.zones.empty();
  const bool has_slips = !working.slips.empty() && faults.empty();
  // A shallow section is drawn across the figure, over the rest.
  const bool is_shallow = working.view.width() > 2.9 * working.view.height();
  std::vector<svg::Canvas> rows{caption};
  if (has_zones && has_slips) {
    rows.push_back(side_by_side({section(whole)}));
    rows.push_back(side_by_side({mohr_circles(picture, {narrow, letter}),
                                 hodograph(working, {260, letter}, 250), slips(wide - 280)}));
  } else if (has_slips && is_shallow) {
    rows.push_back(side_by_side({section(whole)}));
    rows.push_back(side_by_side({hodograph(working, {wide, letter}, 300), slips(narrow)}));
  } else if (has_slips) {
    const svg::Canvas table = slips(narrow);
    const svg::Canvas ground = section(wide);
    const svg::Canvas velocities = hodograph(working, {narrow, letter}, 260);
    rows.push_back(
        table.height() > 15 * letter
            ? side_by_side({stacked({ground, hodograph(working, {wide, letter}, 300)}), table})
            : side_by_side({ground, stacked({velocities, table})}));
  } else if (has_zones) {
    const svg::Canvas table = table_canvas(zone_table(working, most_rows), {narrow, letter, units});
    rows.push_back(
        side_by_side({section(wide), stacked({mohr_circles(picture, {narrow, letter}), table})}));
  } else {
    rows.push_back(side_by_side({section(is_shallow ? whole : 0.8 * whole)}));
  }
  return stacked(rows);
}

svg::Canvas heading_of(const std::string& title, const std::vector<std::string>& lines,
                       double width) {
  constexpr double size = 0.9 * letter;
  std::vector<std::string> all;
  const auto columns = static_cast<std::size_t>((width - 2 * gutter) / (0.5 * size));
  for (const std::string& line : lines)
    std::ranges::copy(wrapped(line, columns), std::back_inserter(all));
  double y = title.empty() ? 0 : 2 * letter;
  svg::Canvas canvas(width, y + 1.4 * size * (static_cast<double>(all.size()) + 0.3));
  if (!title.empty()) {
    canvas.text({gutter, y - 0.2 * letter}, title,
                {.size = std::min(1.3 * letter, (width - 2 * gutter) / svg::text_width(title, 1)),
                 .bold = true,
                 .subscripts = true});
  }
  for (const std::string& line : all)
    canvas.text({gutter, y += 1.4 * size}, line, {.size = size, .subscripts = true});
  return canvas;
}

svg::Canvas stacked(const std::vector<svg::Canvas>& parts) {
  constexpr double gap = 10;
  Point size;
  for (const svg::Canvas& part : parts)
    size = {std::max(size.x, part.width()), size.y + (part.height() > 0 ? part.height() + gap : 0)};
  svg::Canvas canvas(size.x, size.y);
  double y = 0;
  for (const svg::Canvas& part : parts) {
    if (part.height() == 0) continue;
    canvas.place({0, y}, part);
    y += part.height() + gap;
  }
  return canvas;
}

}  // namespace slipline::viz
