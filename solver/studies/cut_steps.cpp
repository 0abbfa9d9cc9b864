#include <algorithm>

#include <slipline/model/angle.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/studies/earth_drawing.hpp>
#include <slipline/studies/earth_steps.hpp>

namespace slipline::studies {
namespace {

using classical::Formula;
using classical::in_degrees;
using classical::Picture;
using classical::symbol;

/// A drawing on a cut of any height.
using CutDrawing = std::function<marking::Mark(const Problem&, double height)>;

/// Marks a drawing on a cut of the height at which it fails.
struct CutDraft : classical::SoilSymbols {
  CutDraft(std::string id, std::string title, classical::Kind kind,
           const classical::Setting& setting, const CutDrawing& drawing)
      : SoilSymbols(setting), step{std::move(id), std::move(title), kind} {
    const double trial = setting.c / setting.gamma;
    number = symbol("N_s", bound_of(drawing(stepped_ground(setting, trial), trial)));
    height = symbol("H", number.value * trial, "m");
    const Problem failing = stepped_ground(setting, height.value);
    mark = drawing(failing, height.value);
    picture = picture_of(failing, mark, height.value);
    // The weight is the real one, so it needs no factor.
    for (classical::LoadWork& load : picture.working.loads) std::swap(load.fixed, load.unit);
    step.stability_number = number.value;
  }

  EarthStep finished(const char* words, const Formula& result) {
    const bool is_lower = step.kind == classical::Kind::lower;
    step.board.conclude(words, is_lower ? "≥" : "≤", {number, result});
    step.board.pictures = {picture};
    return step;
  }

  EarthStep step;
  marking::Mark mark;
  Picture picture;
  Formula number = 0;
  Formula height = 0;
};

marking::Mark on_weight(const Problem& problem, const auto& drawing) {
  return marking::mark(problem, proof::Factor::weight, drawing);
}

Formula wedge_angle(const Formula& phi) { return in_degrees(45) + phi / 2; }

EarthStep cut_zones_step(const classical::Setting& setting) {
  const auto drawing = [&](const Problem& problem, double height) {
    HandField field{{{{0, 0}, {-1.5 * height, 0}}, {{0, 0}, {0, -height}}}};
    const std::optional<double> factor = on_weight(problem, field).bound;
    // The ground below the toe has more than one field. This is the one that books give.
    const double below = factor.value_or(0) * setting.gamma * height / 2;
    for (const double share : {0.5, 1.0}) {
      field.zones.push_back(
          {{-0.8 * height, -share * height / 2}, {share * below, (2 + share) * below}});
      field.zones.push_back({{0.8 * height, -share * height / 2}, {share * below, share * below}});
    }
    return on_weight(problem, field);
  };
  CutDraft d("three-zones", "Three zones", classical::Kind::lower, setting, drawing);
  Stress at_foot;
  for (const proof::StressElement& element : d.mark.stress.value().elements) {
    const auto& corners = element.corners;
    const auto* toe = std::ranges::find(corners, Point{});
    if (toe != corners.end() && corners[0].y + corners[1].y + corners[2].y > 0)
      at_foot = element.stress[toe - corners.begin()];
  }
  std::vector<classical::StressedZone>& zones = d.picture.working.zones;
  std::ranges::sort(zones, {}, [](const auto& zone) {
    return std::pair{zone.place.y < 0, zone.place.x};
  });
  for (std::size_t i = 0; i < zones.size(); ++i) {
    zones[i].name = std::to_string(i + 1);
    zones[i].mark = classical::StressedZone::Mark::not_given;
  }
  zones[0].stress = {0, at_foot.yy};
  d.picture.caption = "The circle of zone 1 is that at its foot.";

  classical::Blackboard& board = d.step.board;
  board.say(
      "Two discontinuities leave the toe A, one level and one upright. No zone has shear on a "
      "level "
      "plane, and in each σ_v is the weight above.");
  board.say(
      "Below the toe, σ_h is the weight of the lower ground, in zone 2 as in zone 3. So zone 3 is "
      "under equal pressures, and zone 2 is nowhere nearer to yield than at its top.");
  const Formula upright = symbol("σ_v", at_foot.yy, "kPa");
  board.relate("The face is free, so zone 1 has σ_h = 0. At its foot",
               {upright, d.gamma * d.height});
  const Formula result = setting.phi == 0 ? Formula(2) : 2 * tan(wedge_angle(d.phi));
  board.relate("Its Mohr circle passes through the origin, and touches the strength line when",
               {upright, setting.phi == 0 ? 2 * d.c : 2 * d.c * tan(wedge_angle(d.phi))});
  return d.finished("So the stability number, N_s = γH/c, is", result);
}

EarthStep cut_wedge_step(const classical::Setting& setting) {
  const auto plane = [](double angle) {
    return [angle](const Problem& problem, double height) {
      return on_weight(problem, plane_through_foot(height, angle));
    };
  };
  const double trial = setting.c / setting.gamma;
  const Formula theta = symbol(
      "θ",
      best_angle([&](double angle) { return plane(angle)(stepped_ground(setting, trial), trial); },
                 radians(setting.phi), pi / 2),
      "°");
  CutDraft d("wedge", "A wedge", classical::Kind::upper, setting, plane(theta.value));
  const classical::Working& working = d.picture.working;
  const Formula v = symbol("v", norm(working.movers[0].motion.velocity));
  const Formula weight = symbol("W", setting.gamma * signed_area(working.movers[0].outlines[0]));
  const Formula dissipation = symbol("D", working.dissipation());
  const bool is_clay = setting.phi == 0;
  const Formula descent = is_clay ? theta : theta - d.phi;
  classical::Blackboard& board = d.step.board;
  board.relate("A wedge slides on the plane AC, which rises from the toe at θ. It weighs",
               {weight, 0.5 * d.gamma * pow(d.height, 2) * cot(theta)});
  const Formula swept = d.c * (d.height / sin(theta)) * v;
  board.relate(is_clay ? "It slips along the plane at v, which dissipates"
                       : "Its velocity v leans from the plane by φ, which dissipates",
               {dissipation, is_clay ? swept : swept * cos(d.phi)});
  board.relate("The weight supplies that as it sinks:", {weight * v * sin(descent), dissipation});
  board.relate("So each plane gives a stability number, N_s = γH/c, of",
               {d.number, (is_clay ? Formula(2) : 2 * cos(d.phi)) / (cos(theta) * sin(descent))});
  board.find("That is least at", {theta, is_clay ? in_degrees(45) : wedge_angle(d.phi)});
  d.picture.angles = {{{}, {-1, 0}, d.mark.lines[0].back(), "θ"}};
  d.picture.lengths.push_back({{{}, {-d.height.value / 2, 0}}, "", Picture::Length::Style::dashed});
  return d.finished("So", is_clay ? Formula(4) : 4 * tan(wedge_angle(d.phi)));
}

/// These give the stability number as a formula.
Formula write_circle(CutDraft& d, Point centre, Point top) {
  const Formula radius = symbol("R", norm(centre), "m");
  const Formula theta = symbol("θ", std::atan2(top.y, -top.x), "°");
  const Formula alpha = symbol("α", std::asin(norm(top) / 2 / radius.value));
  const classical::Working& working = d.picture.working;
  const Formula moment = symbol("M", working.loads.at(0).fixed / working.movers[0].motion.spin);
  classical::Blackboard& board = d.step.board;
  board.relate(
      "A block turns about O, on an arc that leaves the toe. The chord AC rises at θ, and half the "
      "arc subtends α, so",
      {radius, d.height / (2 * sin(theta) * sin(alpha))});
  board.relate(
      "The weight of the triangle above the chord and of the segment below it has the moment",
      {moment, d.gamma * pow(d.height, 3) * (1 + 3 * cot(alpha) * cot(theta)) / 12});
  board.relate("The shear c along the arc resists it:", {moment, 2 * alpha * d.c * pow(radius, 2)});
  board.say(phrase("The stability number, N_s = γH/c, is least at θ = {:.1f}° and α = {:.1f}°.",
                   degrees(theta.value), degrees(alpha.value)));
  d.picture.angles = {{centre, top, {}, "2α"}, {{}, {-1, 0}, top, "θ"}};
  for (const Point end : {top, Point{-d.height.value / 2, 0}})
    d.picture.lengths.push_back({{{}, end}, "", Picture::Length::Style::dashed});
  return 6 * alpha / (pow(sin(theta), 2) * pow(sin(alpha), 2) * (1 + 3 * cot(alpha) * cot(theta)));
}

Formula write_spiral(CutDraft& d, Point centre, Point top) {
  const auto dip = [&](Point end) { return std::atan2(centre.y - end.y, centre.x - end.x); };
  const Formula r_0 = symbol("r_0", norm(top - centre), "m");
  const Formula r_1 = symbol("r_1", norm(centre), "m");
  const Formula theta_0 = symbol("θ_0", dip(top), "°");
  const Formula theta_1 = symbol("θ_1", dip({}), "°");
  const Formula reach = symbol("L", -top.x, "m");
  const classical::Working& working = d.picture.working;
  const double spin = working.movers[0].motion.spin;
  const Formula moment = symbol("M", working.loads.at(0).fixed / spin);
  classical::Blackboard& board = d.step.board;
  board.relate(
      "A block turns about O. Its slip must lean from the surface by φ, so that is a log spiral. "
      "The radii dip at θ_0 to the top and at θ_1 to the toe, and",
      {r_1, r_0 * exp((theta_1 - theta_0) * tan(d.phi))});
  const auto at_end = [&](const Formula& r, const Formula& theta) {
    return (3 * tan(d.phi) * cos(theta) + sin(theta)) * pow(r, 3);
  };
  const auto named = [&](const char* words, const char* name, const Formula& formula) {
    board.relate(words, {symbol(name, formula.value, "kN·m/m"), formula});
    return board.lines.back().sides.front();
  };
  const Formula sector = named(
      "Soil that filled the sector from O would have the moment", "M_1",
      d.gamma * (at_end(r_1, theta_1) - at_end(r_0, theta_0)) / (3 + 27 * pow(tan(d.phi), 2)));
  const Formula air = named(
      "Two triangles of it are air, one over the top, which is L long, and one before the face:",
      "M_2",
      d.gamma * reach * r_0 * sin(theta_0) * (2 * r_0 * cos(theta_0) - reach) / 6 +
          d.gamma * d.height * pow(r_1, 2) * pow(cos(theta_1), 2) / 3);
  const Formula resistance = (pow(r_1, 2) - pow(r_0, 2)) / (2 * tan(d.phi));
  board.relate("Friction has no moment about O, so cohesion alone resists the rest:",
               {moment, sector - air, d.c * resistance});
  board.say(phrase("The stability number, N_s = γH/c, is least at θ_0 = {:.1f}° and θ_1 = {:.1f}°.",
                   degrees(theta_0.value), degrees(theta_1.value)));
  d.picture.angles = {{centre, centre - Point{1, 0}, top, "θ_0"}};
  d.picture.lengths.push_back(
      {{centre, centre - Point{d.height.value / 2, 0}}, "", Picture::Length::Style::dashed});
  d.picture.lengths.push_back({{top, {0, top.y}}, "L"});
  return d.gamma * d.height * resistance / (sector - air);
}

EarthStep cut_arc_step(const classical::Setting& setting) {
  const bool is_clay = setting.phi == 0;
  // Sought once, from a centre so far off that the block is nearly the wedge.
  std::optional<Point> centre;
  const auto drawing = [&](const Problem& problem, double height) {
    if (centre) return on_weight(problem, HandMechanism{{}, Arc{height * *centre, {}}});
    const Point first = Point{-0.3, 0.5} + 3 * direction(pi / 4 + radians(setting.phi) / 2);
    marking::Mark mark = on_weight(problem, HandMechanism{{}, Arc{height * first, {}}});
    if (mark.bound) mark = marking::improved_mechanism(problem, proof::Factor::weight, mark);
    centre = mark.arc.value().centre / height;
    return mark;
  };
  CutDraft d(is_clay ? "circle" : "log-spiral", is_clay ? "The best circle" : "The best log spiral",
             classical::Kind::upper, setting, drawing);
  classical::Working& working = d.picture.working;
  const Point pole = working.centre.value();
  const Point top = working.slips.at(0).line.front();
  working.letters = {{{}, "A"}, {top, "C"}};
  working.movers.resize(1);
  d.picture.lengths.push_back({{pole, top}, is_clay ? "R" : "r_0", Picture::Length::Style::dashed});
  d.picture.lengths.push_back({{pole, {}}, is_clay ? "" : "r_1", Picture::Length::Style::dashed});
  const Formula result = is_clay ? write_circle(d, pole, top) : write_spiral(d, pole, top);
  return d.finished(is_clay ? "So, with α in radians," : "So", result);
}

}  // namespace

std::vector<EarthStep> cut_steps(const classical::Setting& setting) {
  return {cut_zones_step(setting), cut_wedge_step(setting), cut_arc_step(setting)};
}

}  // namespace slipline::studies
