#include <algorithm>

#include <slipline/diagnosis/flow.hpp>
#include <slipline/domain/domain.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/topics.hpp>

namespace slipline::bounds {
namespace {

using Kind = Zone::Kind;

// Of the effective weight, the share of uplift that is about the most that design allows.
constexpr double allowed_uplift = 0.5;
// Of the plastic work. A smaller share is within the noise of its samples.
constexpr double telling_share = 0.01;

struct SectionNotes {
  const Problem& problem;
  const Result& result;
  NoteList& notes;
  Domain domain{problem, result.factor};
  const Section& section = domain.section();

  void add_if(bool holds, const Text& line) { notes.add_if(holds, line); }

  void on_water() {
    double open_water = 0;
    for (const auto& [line, soil, beyond] : domain.outline()) {
      if (beyond == nullptr || domain.kind_of(*beyond) != Kind::air || !beyond->submerged) continue;
      if (beyond->is_open)
        open_water = std::max({open_water, beyond->water(line.from), beyond->water(line.to)});
      add_if(
          !beyond->is_open && beyond->zone > 0,
          phrase(
              "A void below the water table is taken to be flooded, which holds it up. A drained "
              "one is less safe: {}.",
              worded("give it dry = true", "tick “Stays dry”")));
    }
    add_if(
        is_drawn(problem) && section.without_noise(open_water) > 0,
        phrase("The water table is above the surface, so up to {:.4g} of open water is taken to "
               "stand there and press on it. If there is none, draw the table along the surface.",
               metres(open_water / water_unit_weight)));
    add_if(!section.water_table.empty() && !problem.ground.seepage &&
               std::ranges::any_of(problem.ground.regions, &Region::is_dry),
           "Round a dry void the pore pressure is taken to be that of the water table, as if "
           "nothing drained into it. With seepage it falls to nothing at the void's face.");
    add_if(open_water_depth(problem) > 0,
           phrase("The water table is above the toe, so {:g} of open water is taken to stand "
                  "against the slope and hold it up. If there is none, water seeps from the face "
                  "and the slope is far less safe, which is not modelled.",
                  metres(open_water_depth(problem))));
    add_if(std::ranges::any_of(section.zones,
                               [](const Zone& zone) { return zone.soil.ru.has_value(); }) &&
               !section.water_table.empty(),
           "In soil with ru, the pore pressure is ru times the weight of the ground above, and the "
           "water table adds nothing to it.");
  }

  void on_flow(const Flow& flow) {
    const bool may_boil = flow.excess >= allowed_uplift * flow.overburden;
    if (!may_boil && flow.wet_share.value_or(1) < telling_share) return;
    Text effect;
    if (flow.loss >= telling_share) {
      effect = phrase(
          " In ground of one permeability it would take an estimated {:.0f}% off the resistance of "
          "this failure, so the bracket is on the unsafe side.",
          100 * flow.loss.value());
    } else if (flow.loss && !may_boil) {
      effect =
          " In ground of one permeability it would take an estimated 1% or less off the resistance "
          "of this failure. It can take far more where a layer holds the water back.";
    }
    if (may_boil) {
      effect += phrase(
          " Near {} it would add about {:.2g} to the pore pressure, under an effective weight of "
          "{:.2g}.",
          rough_place(flow.place, 10 * section.length), kilopascals(flow.excess),
          kilopascals(flow.overburden));
    }
    notes.add(phrase(
        "{}The water table falls {:.3g}, which drives a flow that is not modelled: pore pressure "
        "is taken from the table's height over each point.{} {}",
        may_boil ? "THE GROUND MAY BOIL, and the bracket does not show that it is safe. " : "",
        metres(flow.fall), effect,
        worded("With seepage = true the flow is solved.",
               "Tick “Solve the seepage” to model it.")));
  }

  void on_ground() {
    if (section.unevenness > 0) {
      notes.add(phrase(
          "The ground under the footing is out of level by {:.3g}. It is levelled by a cut, "
          "with the base at y = {:.6g}.",
          Quantity{1e3 * section.unevenness, "mm"}, coordinate(section.bodies.back().centre.y)));
    }
    for (std::size_t i = 1; i < section.zones.size(); ++i) {
      const Zone& zone = section.zones[i];
      if (zone.kind != Kind::soil) continue;
      const auto is_above = [&](Point point) {
        return point.y > section.tolerance +
                             std::max(height_at(section.surface, point.x - section.tolerance),
                                      height_at(section.surface, point.x + section.tolerance));
      };
      add_if(std::ranges::any_of(zone.outline, is_above),
             phrase("Where {} rises above the surface, it is taken as fill.", zone.label));
      const bool is_uneven = !zone.outline.empty() || section.zones[i - 1].bottom.size() > 1 ||
                             (i == 1 && !problem.ground.surface.empty() && section.relief > 0);
      add_if(zone.soil.c_gradient > 0 && is_uneven,
             phrase("The cohesion of {} grows with depth below y = {:g}, not below the ground "
                    "over each point.",
                    zone.label, coordinate(zone.top)));
    }
    add_if(problem.ground.surcharge > 0 && !problem.ground.slope &&
               (section.relief > 0 || !problem.bodies.empty()),
           phrase("The surcharge lies on all of the surface but the bodies, also where it holds "
                  "the ground down. A {} loads one stretch.",
                  worded("[[pressure]]", "pressure")));
  }

  void on_bodies() {
    for (const Contact& contact : domain.contacts()) {
      const bool is_smooth = domain.friction_at(contact) == 0;
      notes.add(is_smooth ? phrase("A body slides without friction on bedrock and on other bodies, "
                                   "unless it is given {}.",
                                   worded("friction", "an angle of friction"))
                          : "A body's friction on bedrock or on another is taken to lift it as it "
                            "slides, and a factor on strength divides its tan δ.");
    }
    add_if(std::ranges::any_of(problem.bodies,
                               [](const Body& body) {
                                 return body.fixed_x || body.fixed_y || body.fixed_rotation;
                               }),
           "The restraints on a body are taken to carry any force, and the body never to break.");
    for (int body = 0; body < std::ssize(problem.bodies); ++body) {
      const Block& block = section.bodies[body];
      const std::string& label = section.zones[body - section.body_of(0)].label;
      add_if((block.fixed_x || block.fixed_y) && !block.fixed_rotation,
             phrase("The restraint on {} acts at {}, {}, and the body may turn about it.", label,
                    place_text(block.centre),
                    is_held_at_its_point(problem.bodies[body])
                        ? worded("its key at", "the point that is given")
                    : problem.bodies[body].at
                        ? worded("its centroid, since at places its force",
                                 "its centroid, since the given point is that of its force")
                        : "its centroid"));
      add_if(domain.floats(body),
             phrase("Nothing holds {} down: it is smooth and has no weight, so the soil under "
                    "its foot is free to push it up. Give it its gamma, or some roughness.",
                    label));
    }
    add_if(
        std::ranges::any_of(problem.bodies,
                            [](const Body& body) { return !body.bonded && body.roughness > 0; }) &&
            std::ranges::any_of(section.zones,
                                [](const Zone& zone) { return is_cohesive(zone.soil); }),
        "Where a body leaves cohesive soil, the contact still carries shear by adhesion, which is "
        "unsafe if a gap opens.");
    add_if(problem.footing && has_live_load(problem),
           "The number q_u also multiplies every force and pressure that is not dead.");
  }

  void on_factor() {
    const bool is_shaken = domain.loads().is_shaken();
    add_if(is_shaken && problem.footing,
           "The earthquake acts on the ground alone. For the inertia of what the footing carries, "
           "give its load an inclination.");
    add_if(is_shaken && (has_live_load(problem) || has_body_force(problem)),
           "Forces on bodies, and pressures that are not dead, have no inertia.");
    add_if(is_shaken && (!section.water_table.empty() ||
                         std::ranges::any_of(section.zones,
                                             [](const Zone& zone) { return zone.soil.ru > 0.0; })),
           "The earthquake is taken to leave all water pressures as they are. Real shaking raises "
           "them in loose soil, and lowers that of open water on a face.");
    add_if(result.slope && result.slope->bracket.upper.value_or(1) < 1 && problem.footing,
           "Without the footing the slope fails: its factor of safety is below 1.");
    add_if(result.slope && problem.footing && result.slope->bracket.lower.value_or(0) < 1.5 &&
               result.slope->bracket.upper.value_or(0) >= 1,
           "The slope has little margin of its own, which a safety factor on q_u does not add to.");
  }
};

}  // namespace

void add_section_notes(const Problem& problem, const Result& result, NoteList& notes) {
  SectionNotes section{problem, result, notes};
  section.on_water();
  if (result.deepest().bracket.lower || result.deepest().bracket.upper) {
    section.on_ground();
    section.on_bodies();
    section.on_factor();
    add_support_notes(problem, result, notes);
  }
  add_seepage_notes(problem, notes);
  if (const std::optional<Flow> flow = flow_in(problem, result)) section.on_flow(*flow);
}

}  // namespace slipline::bounds
