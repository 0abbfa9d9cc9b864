#include <algorithm>

#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/figures/working_figure.hpp>

namespace slipline::viz {

int zone_of(const Polygon& outline, const classical::Setting& setting) {
  Box contact;
  for (const Point point : outline) {
    if (point.y == 0) contact.add(point);
  }
  if (contact.width() < 0) return 3;
  if (contact.width() == 0) return 1;
  return contact.low.x < setting.width / 2 && contact.high.x > -setting.width / 2 ? 0 : 2;
}

std::string step_figure(const Lecture::Page& page, Units units) {
  std::vector<svg::Canvas> parts{
      heading_of(page.title, {page.board->statement(), page.outcome.in(units)})};
  for (const classical::Picture& picture : page.board->pictures)
    parts.push_back(working_figure(picture, units));
  return stacked(parts).document(page.title);
}

std::string derivation_figure(const Lecture& lecture) {
  constexpr double margin = 20;
  constexpr double half = working_width / 2;
  std::vector<svg::Canvas> panels;
  for (const Lecture::Page& page : lecture.pages) {
    for (const classical::Picture& picture : page.board->pictures) {
      const svg::Canvas heading = heading_of(page.title, {page.outcome.in(lecture.units)}, half);
      const svg::Canvas section =
          hand_section(picture, {half - 2 * margin, 14, lecture.units}).canvas;
      svg::Canvas& panel = panels.emplace_back(half, heading.height() + section.height());
      panel.place({}, heading);
      panel.place({margin, heading.height()}, section);
    }
  }
  std::vector<svg::Canvas> rows{heading_of(lecture.title, lecture.setting)};
  for (std::size_t i = 0; i < panels.size(); i += 2) {
    const std::size_t last = std::min(i + 1, panels.size() - 1);
    svg::Canvas& row =
        rows.emplace_back(2 * half, std::max(panels[i].height(), panels[last].height()));
    row.place({}, panels[i]);
    if (last > i) row.place({half, 0}, panels[last]);
  }
  return stacked(rows).document(lecture.title);
}

}  // namespace slipline::viz
