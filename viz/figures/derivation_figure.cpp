#include <algorithm>

#include <fmt/core.h>

#include <slipline/model/phrase.hpp>
#include <slipline/viz/figures/derivation_figure.hpp>
#include <slipline/viz/figures/section.hpp>
#include <slipline/viz/text/number_text.hpp>
#include <slipline/viz/text/problem_text.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;
using classical::Block;
using classical::Setting;
using classical::Step;
using classical::StressZone;

bool touches_surface(const Polygon& outline) {
  return std::any_of(outline.begin(), outline.end(), [](Point point) { return point.y == 0; });
}

const char* tint(const Polygon& outline, const Setting& setting) {
  const int zone = zone_of(outline, setting);
  return zone < 3 ? colour::zones.at(zone) : below_tint;
}

// Far corners are brought in towards the nearest near one, to find the middle of what can be seen.
Polygon near_part(const Polygon& outline, double reach) {
  const double closest = norm(*std::min_element(
      outline.begin(), outline.end(), [](Point a, Point b) { return norm(a) < norm(b); }));
  const auto is_far = [&](Point point) { return norm(point) > closest + 5 * reach; };
  Polygon part = outline;
  for (Point& point : part) {
    if (!is_far(point)) continue;
    const Point anchor = *std::min_element(outline.begin(), outline.end(), [&](Point a, Point b) {
      return std::pair(is_far(a), norm(a - point)) < std::pair(is_far(b), norm(b - point));
    });
    point = anchor + reach * unit(point - anchor);
  }
  return part;
}

void draw_stresses(svg::Canvas& canvas, const svg::View& view, const Step& step,
                   const Setting& setting, double reach) {
  constexpr std::size_t most_drawn = 700;
  const bool crowded = step.stresses.size() > most_drawn;
  std::vector<const StressZone*> drawn;
  for (const StressZone& zone : step.stresses) {
    if (crowded && !touches_surface(zone.outline)) continue;
    drawn.push_back(&zone);
    const bool at_rest = zone.stress.radius() == 0 && !touches_surface(zone.outline);
    canvas.polygon(view(zone.outline), {colour::ink, step.stresses.size() > 40 ? 0.3 : 0.9,
                                        at_rest ? colour::soil : tint(zone.outline, setting)});
  }
  for (const StressZone* zone : drawn) {
    const Polygon seen = view(near_part(zone->outline, reach));
    if (zone->stress.radius() == 0 || std::abs(signed_area(seen)) < 600) continue;
    const Point major =
        direction(-std::atan2(2 * zone->stress.xy, zone->stress.xx - zone->stress.yy) / 2);
    const Point at = centroid(seen);
    for (const double side : {-1.0, 1.0})
      canvas.arrow(at + side * 12 * major, at + side * major, {colour::red, 1.2});
  }
}

void draw_blocks(svg::Canvas& canvas, const svg::View& view, const Step& step,
                 const Setting& setting) {
  const std::vector<Block>& blocks = step.mechanism.blocks;
  double fastest = 0;
  for (const Block& block : blocks) {
    const char* fill = block.motion.spin != 0 ? colour::zones[1] : tint(block.outline, setting);
    canvas.polygon(view(block.outline), {colour::ink, blocks.size() > 30 ? 0.3 : 0.9, fill});
    fastest = std::max(fastest, norm(block.motion.at(block.outline.front())));
  }
  const auto draw_velocity = [&](const Block& block, Point at) {
    const Point half = 12 / fastest * block.motion.at(at) / view.scale();
    canvas.arrow(view(at - half), view(at + half), {colour::blue, 1.4});
  };
  Point last_arrow{HUGE_VAL, 0};
  for (const Block& block : blocks) {
    if (block.motion.spin != 0) {
      for (std::size_t k = 1; k < 6; ++k)
        draw_velocity(block, 0.75 * block.outline[k * block.outline.size() / 6] +
                                 Point{0.25 * step.pole->x, 0});
    } else if (const Point middle = centroid(block.outline);
               view.scale() * norm(middle - last_arrow) > 24) {
      draw_velocity(block, middle);
      last_arrow = middle;
    }
  }
}

// The right half's velocities from one origin; neighbours are joined by their jump.
void draw_hodograph(svg::Canvas& canvas, const classical::Mechanism& mechanism, Point corner,
                    Point size) {
  Polyline tips;
  Box box;
  box.add(Point{});
  for (const Block& block : mechanism.blocks) {
    if (block.motion.velocity.x >= 0) tips.push_back(block.motion.velocity);
  }
  box.add(tips);
  const svg::View view(box, corner, size);
  canvas.line(view(tips), {colour::red, 1.2});
  for (std::size_t i = 0; i < tips.size(); i += 1 + tips.size() / 14)
    canvas.arrow(view(Point{}), view(tips[i]), {colour::blue, 0.9});
  canvas.text(corner + Point{size.x / 2, size.y + 16}, "hodograph",
              {11, svg::Anchor::middle, colour::muted});
}

}  // namespace

int zone_of(const Polygon& outline, const Setting& setting) {
  Box contact;
  for (const Point point : outline) {
    if (point.y == 0) contact.add(point);
  }
  if (!touches_surface(outline)) return 3;
  if (contact.width() == 0) return 1;
  return contact.low.x < setting.width / 2 && contact.high.x > -setting.width / 2 ? 0 : 2;
}

std::string kind_in_words(classical::Kind kind) {
  if (kind == classical::Kind::estimate) return "estimate, not a bound";
  return std::string(name(kind)) + (kind == classical::Kind::exact ? "" : " bound");
}

const char* factor_symbol(const Step& step) {
  return step.id == "log-spiral" ? "N_q" : step.id == "rankine" ? "N_γ" : "N_c";
}

Text load_of(const Step& step, int digits) {
  // Without this, the last bits of a bound of exactly 4 ksf would make it 3.99999.
  constexpr double noise = 1e-13;
  const Quantity load =
      step.kind == classical::Kind::lower   ? at_least(kilopascals(step.q * (1 + noise)))
      : step.kind == classical::Kind::upper ? at_most(kilopascals(step.q * (1 - noise)))
                                            : kilopascals(step.q);
  return spelt(load, significant(step.q, digits));
}

Text value_line(const Step& step, const Setting& setting) {
  Text text = load_of(step, 5) + ", " + kind_in_words(step.kind);
  if (step.factor) {
    text += setting.phi == 0 ? fmt::format(": q + {:.3f} c", *step.factor)
                             : fmt::format("; {} = {:.4g}", factor_symbol(step), *step.factor);
  }
  return text;
}

Box extent(const Step& step, const Setting& setting) {
  Box box;
  box.add({{-setting.width / 2, 0}, {setting.width / 2, 0}});
  for (const Block& block : step.mechanism.blocks) box.add(block.outline);
  const bool unbounded =
      step.mechanism.blocks.empty() && step.id != "rankine" && step.id != "shifted-origin";
  for (const StressZone& zone : step.stresses) {
    if (!unbounded) box.add(zone.outline);
    // Of a field without end, show the wedge under the footing and as much again.
    if (unbounded && &zone == &step.stresses.front()) {
      const double depth =
          zone.outline.size() == 3 ? -6 * centroid(zone.outline).y : 1.2 * setting.width;
      box.add({{-1.4 * depth, -depth}, {1.4 * depth, 0}});
    }
  }
  return box;
}

svg::Canvas step_panel(const Step& step, const Setting& setting, double width, double height,
                       Units units) {
  constexpr double caption = 44;
  const std::vector<Block>& blocks = step.mechanism.blocks;
  const bool has_hodograph = !blocks.empty() && !step.pole;
  const double hodograph_width = has_hodograph ? 0.2 * width : 0;
  const Box box = extent(step, setting);
  Box with_pole = box;
  if (step.pole) with_pole.add(*step.pole);

  svg::Canvas ground(width - hodograph_width, height - caption);
  const Point room{ground.width() - 20, ground.height() - headroom - 10};
  const double scale = std::min(svg::View(box, {}, room).scale(),
                                (headroom - 6) / std::max(with_pole.high.y, 1e-300));
  const svg::View view(box, {10, headroom}, {room.x, scale * box.height()});
  draw_ground(ground, headroom, ground.height());
  if (blocks.empty()) draw_stresses(ground, view, step, setting, box.height());
  draw_blocks(ground, view, step, setting);
  draw_footing(ground, view, setting.width, 0, setting.surcharge > 0);
  if (step.pole) {
    if (blocks.size() == 1)
      ground.line(view({blocks[0].outline.front(), *step.pole, blocks[0].outline.back()}),
                  {.stroke = colour::muted, .dash = "3 3"});
    ground.circle(view(*step.pole), 3.5, {.fill = colour::red});
  }

  svg::Canvas panel(width, height);
  panel.text({0, 16}, step.title, {.size = 14, .bold = true, .subscripts = true});
  panel.text({0, 35}, value_line(step, setting).in(units), {.subscripts = true});
  panel.place({0, caption}, ground);
  if (has_hodograph)
    draw_hodograph(panel, step.mechanism, {ground.width() + 8, caption + headroom},
                   {hodograph_width - 12, 0.7 * room.y});
  return panel;
}

std::string derivation_figure(const Problem& problem, const classical::Derivation& derivation,
                              Units units) {
  constexpr Point panel{480, 250};
  constexpr double gap = 24;
  constexpr double top = 84;
  const std::size_t rows = (derivation.steps.size() + 1) / 2;
  svg::Canvas canvas(2 * panel.x + 3 * gap, top + rows * (panel.y + gap));
  canvas.text({gap, 30}, "Bounds on the collapse pressure", {.size = 19, .bold = true});
  draw_caption(
      canvas, {gap, 54},
      describe(problem).in(units) + ". Red pairs: major principal stress. Blue: velocity.");
  for (std::size_t i = 0; i < derivation.steps.size(); ++i) {
    const std::size_t row = i / 2;
    canvas.place({gap + (i % 2) * (panel.x + gap), top + row * (panel.y + gap)},
                 step_panel(derivation.steps[i], derivation.setting, panel.x, panel.y, units));
  }
  return canvas.document("Bounds on the collapse pressure");
}

}  // namespace slipline::viz
