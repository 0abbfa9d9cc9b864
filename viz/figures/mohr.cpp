#include <algorithm>
#include <set>

#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/labeller.hpp>
#include <slipline/viz/figures/mohr.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;

Box window(const Stress& largest, double least) {
  const double most = std::max(largest.mean() + largest.radius(), least + 1e-9);
  const double tau = std::max(1.15 * largest.radius(), 0.1 * (most - least));
  return {{least, -tau}, {most, tau}};
}

}  // namespace

Point slip_point(const Stress& stress, double phi, double side) {
  return Point{stress.mean(), 0} + stress.radius() * direction(side * (pi / 2 + radians(phi)));
}

MohrDiagram::MohrDiagram(double width, double c, double phi, const Stress& largest, double least,
                         double letter)
    : view(window(largest, least), {2 * letter, 1.85 * letter},
           {width - 4.8 * letter, 16 * letter}),
      canvas(width, std::ceil(view(window(largest, least).low).y + 1.6 * letter)),
      letter_(letter) {
  const Point origin = view(Point{});
  const svg::Font font{letter + 1, svg::Anchor::middle};
  canvas.arrow({4, origin.y}, {width - 2, origin.y}, {.stroke = colour::muted});
  const double upright = least > 0 ? 1.7 * letter : origin.x;
  canvas.arrow({upright, canvas.height()}, {upright, 4},
               {.stroke = colour::muted, .dash = least > 0 ? "2 4" : ""});
  canvas.text({width - 0.6 * letter, origin.y - 0.6 * letter}, "σ", font);
  canvas.text({upright - 0.85 * letter, letter + 1}, "τ", font);
  strength_lines(c, phi);
  if (phi == 0) canvas.text({width - 4, view({0, c}).y - 6}, "τ = c", {letter, svg::Anchor::end});
}

void MohrDiagram::strength_lines(double c, double phi) {
  const double origin = view(Point{}).x;
  const double slope = std::tan(radians(phi));
  const double start = std::max((4 - origin) / view.scale(), slope > 0 ? -c / slope : -HUGE_VAL);
  const double end = (canvas.width() - origin) / view.scale();
  for (const double side : {1, -1}) {
    canvas.line(view({{start, side * (c + start * slope)}, {end, side * (c + end * slope)}}),
                {.width = 1.4});
  }
}

void MohrDiagram::circle(const Stress& stress, const char* ink, double line, const char* fill) {
  const Point centre = view({stress.mean(), 0});
  const double radius = view.scale() * stress.radius();
  canvas.circle(centre, radius, {.stroke = "none", .fill = fill, .opacity = 0.55});
  canvas.circle(centre, radius, {ink, line});
}

void MohrDiagram::mark(double sigma, const std::string& text, double side) {
  const Point at = view({sigma, 0});
  canvas.circle(at, 3, {.fill = colour::ink});
  canvas.text(at + Point{5 * side, letter_ + 2}, text,
              {letter_, side > 0 ? svg::Anchor::start : svg::Anchor::end, colour::ink, false, 0,
               true, true});
}

void MohrDiagram::pole(const Stress& stress) {
  const Point half = 0.25 * letter_ * Point{1, 1};
  canvas.rectangle(view(pole_of(stress)) - half, 2 * half, {"white", 1, colour::ink});
}

Polyline MohrDiagram::plane(const Stress& stress, Point way) {
  const Point start = pole_of(stress);
  const Point end = start + 2 * dot(Point{stress.mean(), 0} - start, unit(way)) * unit(way);
  // A plane that is principal only touches the circle at the pole.
  const bool touches = norm(end - start) < 1e-6 * stress.radius();
  const Point half = touches ? stress.radius() * unit(way) : Point{};
  Polyline line = view({start - half, end + half});
  canvas.line(line, {.width = 1.3, .dash = "5 3"});
  canvas.circle(view(end), 0.24 * letter_, {.fill = "white"});
  return line;
}

void MohrDiagram::shifted_origin(double shift) {
  const Point apex = view({-shift, 0});
  const double foot = canvas.height() - 0.6 * letter_;
  const double axis = view(Point{}).x;
  canvas.line({{apex.x, foot}, {apex.x, 1.85 * letter_}}, {colour::red, 1.4, "none", "4 3"});
  canvas.circle(apex, 3.5, {colour::red, 1, colour::red});
  canvas.line({{apex.x, foot}, {axis, foot}}, {colour::red, 2.5});
  canvas.text({axis + 6, foot + 0.3 * letter_}, "c cot φ", {.size = letter_, .halo = true});
  canvas.text(apex + letter_ * Point{-0.2, -0.4}, "O′",
              {letter_, svg::Anchor::end, colour::ink, true});
}

svg::Canvas mohr_circles(const classical::Picture& picture, const Format& format) {
  constexpr std::size_t most_labelled = 12;
  std::vector<const classical::StressedZone*> zones;
  std::set<std::pair<double, double>> soils;
  double least = HUGE_VAL;
  double most = 0;
  double radius = 0;
  for (const classical::StressedZone& zone : picture.working.zones) {
    if (zone.name.empty()) continue;
    zones.push_back(&zone);
    soils.emplace(zone.c, zone.phi);
    least = std::min(least, zone.stress.mean() - zone.stress.radius());
    most = std::max(most, zone.stress.mean() + zone.stress.radius());
    radius = std::max({radius, zone.stress.radius(), zone.phi == 0 ? zone.c : 0});
  }
  if (!(most > least)) return {format.width, 0};
  const auto [c, phi] = *soils.begin();
  const double shift = picture.shifts_origin ? c / std::tan(radians(phi)) : 0;
  // Circles that are far from the origin are shown without it.
  least = least > (most - least) / 2 && phi == 0 ? least - (most - least) / 10
                                                 : std::min(least, -shift);
  MohrDiagram mohr(format.width, c, phi, {most, most - 2 * radius}, least, format.letter);
  for (const auto& other : soils) {
    if (other != *soils.begin()) mohr.strength_lines(other.first, other.second);
  }
  if (picture.shifts_origin) mohr.shifted_origin(shift);
  Labeller labels(mohr.canvas, 0.9 * format.letter);
  labels.avoid(mohr.view({{least - most, 0}, {2 * most, 0}}));
  // Zones whose circles are the same share a label, as do those with one pole.
  std::vector<classical::Letter> tops;
  std::vector<classical::Letter> poles;
  const auto share = [](std::vector<classical::Letter>& names, Point place,
                        const std::string& name) {
    const auto same = std::ranges::find_if(
        names, [&](const classical::Letter& other) { return norm(other.place - place) < 3; });
    if (same == names.end()) return names.push_back({place, name});
    same->name += ", " + name;
  };
  for (const classical::StressedZone* zone : zones) {
    const Stress& stress = zone->stress;
    mohr.circle(stress, zone->spare < 0 ? colour::red : colour::blue, format.letter / 10);
    Polyline ring;
    for (int i = 0; i <= 24; ++i)
      ring.push_back(mohr.view(Point{stress.mean(), 0} + stress.radius() * direction(pi * i / 12)));
    labels.avoid(ring);
    share(tops, mohr.view({stress.mean(), stress.radius()}), zone->name);
    share(poles, mohr.view(pole_of(stress)), "P" + zone->name);
  }
  for (const auto& [zone, way] : picture.planes)
    labels.avoid(mohr.plane(picture.working.zones[zone].stress, way));
  for (const classical::StressedZone* zone : zones) mohr.pole(zone->stress);
  if (zones.size() > most_labelled) return mohr.canvas;
  for (const auto& [place, name] : poles) labels.beside(place, name, {-1, 1}, true);
  for (const auto& [place, name] : tops) labels.beside(place, name);
  return mohr.canvas;
}

}  // namespace slipline::viz
