#include <algorithm>

#include <fmt/core.h>

#include <slipline/marking/adjust.hpp>
#include <slipline/marking/drawing.hpp>
#include <slipline/marking/snap.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::marking {
namespace {

// An improved drawing may reach so many times its first size beyond itself.
constexpr double room_to_grow = 4;

void require_at_most(std::size_t count, std::size_t most, const char* things) {
  if (count > most)
    throw InputError(fmt::format("the drawing has {} {}; the limit is {}", count, things, most));
}

Snapper snapper_for(const bounds::Domain& site, const std::vector<Polyline>& lines) {
  std::size_t points = 0;
  for (const Polyline& line : lines) {
    if (segments_of(line).empty())
      throw InputError("each line of a drawing needs two different points");
    points += line.size();
  }
  require_at_most(points, most_points, "points");
  const std::vector<Segment> strokes = strokes_of(lines);
  require_at_most(strokes.size(), most_strokes, "straight lines");
  double detail = HUGE_VAL;
  for (const Segment& stroke : strokes) detail = std::min(detail, stroke.length());
  if (detail < drawing_tolerance * site.length())
    throw InputError("a line of the drawing is too short to tell from a point; check its units");
  const Box box = box_of(lines);
  return {site, lines.empty() ? 0 : norm(box.high - box.low), detail};
}

Pattern first_pattern(const bounds::Domain& site, std::vector<Polyline> lines, Pieces kind,
                      bool snaps, Mark& mark) {
  if (snaps) {
    Snapper snapper = snapper_for(site, lines);
    lines = snapper.snapped(std::move(lines));
    if (kind == Pieces::zones) snapper.straighten_rays(lines);
    mark.snaps = snapper.moves;
  }
  Pattern pattern = laid(site, lines, kind);
  if (kind == Pieces::blocks) {
    require_at_most(std::ranges::count(pattern.reaches_far, false), most_pieces, "blocks");
  } else {
    require_at_most(pattern.reaches_far.size(), most_pieces, "zones, with those of the layers");
  }
  return pattern;
}

}  // namespace

bounds::Domain site_of(const Problem& problem, proof::Factor factor, const Box& points) {
  return site_round(problem, factor, points,
                    room_to_grow * std::max({points.width(), points.height(), 0.0}));
}

Drawing::Drawing(const bounds::Domain& site, const std::vector<Polyline>& typed, Pieces kind,
                 const Method& method, bool snaps, Mark& mark)
    : pattern(std::make_unique<Pattern>(first_pattern(site, typed, kind, snaps, mark))),
      best(optimum_of(*pattern, method)) {
  mark.lines = pattern->drawn_lines();
  if (!snaps) return;
  if (!typed.empty() &&
      std::ranges::all_of(pattern->stroke_of, [](int stroke) { return stroke < 0; }))
    mark.notes.emplace_back(
        "No line of the drawing enters the soil. Note that y points up, and is not the depth.");

  Snapper snapper = snapper_for(site, typed);
  const auto fitted = made_to_fit(site, *pattern, method, best, snapper.reach);
  if (!fitted) return;
  for (std::size_t i = 0; i < fitted->size(); ++i) {
    for (std::size_t k = 0; k < (*fitted)[i].size(); ++k) {
      snapper.say(mark.lines[i][k], (*fitted)[i][k],
                  kind == Pieces::blocks ? "so that the hodograph closes"
                                         : "so that the stresses can balance");
    }
  }
  mark.snaps.insert(mark.snaps.end(), snapper.moves.begin(), snapper.moves.end());
  mark.lines = *fitted;
  pattern = std::make_unique<Pattern>(laid(site, mark.lines, kind));
  best = optimum_of(*pattern, method);
}

Box view_round(const Section& section, Box points) {
  constexpr double margin = 0.08;
  // A long survey is left out, as the drawing would be lost in it.
  constexpr double widest_case = 3;
  for (const Block& body : section.bodies) points.add(body.outline);
  if (!(points.width() >= 0) ||
      section.extent.width() < widest_case * std::max(points.width(), points.height()))
    points.add({section.extent.low, section.extent.high});
  for (const double x : {points.low.x, points.high.x})
    points.add({x, height_at(section.surface, x)});
  const double border = margin * std::max({points.width(), points.height(), section.length});
  return {points.low - Point{border, border}, points.high + Point{border, 0}};
}

Fault unverified(const std::string& reason) {
  return {"unverified", "the drawing",
          phrase("What was found did not pass the proof, because {}. Lines that nearly touch or "
                 "graze a boundary can cause this: move them apart, or onto it.",
                 reason)};
}

}  // namespace slipline::marking
