#include <utility>

#include <slipline/domain/related.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/notes/topics.hpp>

namespace slipline::bounds {
namespace {

struct Reasons {
  const Problem& problem;
  const FactorRule& rule;
  Status status;

  [[nodiscard]] Text failing() const { return rule.no_factor(problem); }
  [[nodiscard]] Text near(const cause::Site& site) const {
    return is_drawn(problem) ? " near " + place_text(site.place) : "";
  }

  Text operator()(std::monostate) const {
    return has_no_collapse_load(status) ? rule.proved_absent(problem, status) : "";
  }
  Text operator()(const cause::EdgeFan& fan) const {
    if (fan.cohesion_needed) {
      return phrase(
          "{}: the surcharge of {:g} reaches the very crest and fails it, since a fan there "
          "carries {:.3g}; {} the surcharge, or give the top layer a cohesion above {:g}",
          failing(), kilopascals(fan.pressure), kilopascals(fan.carried),
          fan.carried > 0 ? "lessen" : "leave out", at_most(kilopascals(*fan.cohesion_needed)));
    }
    return phrase(
        "{}: the pressure of {:g} ends at {} beside bare ground, where a fan in {} carries {:.3g}; "
        "give that soil more cohesion, or put the load on a body",
        failing(), kilopascals(fan.pressure), place_text(fan.place), fan.soil,
        kilopascals(fan.carried));
  }
  Text operator()(const cause::SinkingLoad& edge) const {
    return phrase(
        "{}: {} has no strength, with c = 0 and phi = 0, so the pressure that ends at {} sinks "
        "into it; give it strength",
        failing(), edge.soil, place_text(edge.place));
  }
  Text operator()(const cause::BareEdge& edge) const {
    return phrase(
        "the {} is 0: the pressure ends at {} beside bare ground, where {} has no cohesion and so "
        "no strength; give that soil cohesion or a surcharge, or put the load on a body",
        rule.name, place_text(edge.place), edge.soil);
  }
  Text operator()(const cause::Flake& flake) const {
    return phrase(
        "the ground fails as it is: at {} the pore pressure in {} exceeds the pressure on its face "
        "by {:.3g}, which is more tension than it takes; lower the water or ru there, or support "
        "the face",
        place_text(flake.place), flake.soil, kilopascals(flake.pull));
  }
  Text operator()(const cause::LiquidFace& face) const {
    return phrase(
        "{}: {} has no strength, with c = 0 and phi = 0, so it flows like a liquid out of the "
        "face{}; give it strength, or end it short of the face",
        failing(), face.soil, near(face));
  }
  Text operator()(const cause::PulledFace& face) const {
    return phrase(
        "{}: {} takes no tension, and its weight, seepage or inertia pulls flakes off its face{}; "
        "support that face, or let the soil take tension",
        failing(), face.soil, near(face));
  }
  Text operator()(const cause::SteepFace& face) const {
    const bool is_steeper = face.angle > face.phi + 1e-9;
    return phrase(
        "{}: {} has no cohesion and fails under its own weight{}, since the face at {:g}° is {} "
        "its phi of {:g}°{}; flatten the slope, or give that {} cohesion",
        failing(), face.soil, near(face), face.angle, is_steeper ? "steeper than" : "too steep for",
        face.phi, is_steeper ? "" : " with the seepage or the earthquake",
        face.is_layer ? "layer" : "soil");
  }
  Text operator()(const cause::ShearAtDepth& layer) const {
    return phrase(
        "{}: {} goes on without end, and its strength grows more slowly with depth than the shear "
        "of the earthquake; put bedrock{} beneath it",
        rule.fails_at_depth != nullptr ? rule.fails_at_depth : failing(), layer.soil,
        worded(" (rigid = true)", ""));
  }
  Text operator()(const cause::LevelSlide& slide) const {
    return phrase(
        "{}: the level ground slides on {} at y = {:g}, whose strength is less than the shear of "
        "the earthquake",
        failing(), slide.soil, coordinate(slide.place.y));
  }
  Text operator()(cause::WeakBase) const {
    return "the soil under the footing has no strength; give it c, or phi with gamma or a "
           "surcharge";
  }
  Text operator()(const cause::SlidingBase& base) const {
    return phrase(
        "inclination = {:g}: the footing {} under any load, since its base has no adhesion and a "
        "friction angle of {:.4g}°; lean the load less, or embed the footing",
        problem.load.inclination, base.is_at_limit ? "is on the point of sliding" : "slides",
        base.friction_angle);
  }
  Text operator()(cause::Weightless) const {
    return "the slope has no weight for a factor to multiply; give its soil a gamma";
  }

  Text operator()(const cause::Boiling& site) const {
    const Seepage& flow = site.flow;
    return phrase(
        "the ground boils: near {} the rising water lifts {}, whose factor against boiling is "
        "{:.3g}, to an estimated {:.1g}%. The exit gradient is {:.3g}, and the flow {:.3g}; "
        "lengthen "
        "the water's path, lower its head, or weigh the ground down with a filter",
        rough_place(site.place, 10 * Section(problem).length), site.soil,
        flow.boiling_factor.value_or(0), std::max(100 * flow.gradient_error, 0.1),
        flow.exit_gradient, Quantity{flow.flow, "m²/s"});
  }
  Text operator()(cause::OutOfMemory) const {
    return is_solid(problem) ? worded(
                                   "a mesh that would not fit was not attempted; allow more "
                                   "memory, or ask for a wider gap",
                                   "a finer mesh would not fit in this browser")
                             : "free some memory, or ask for a wider gap";
  }
  Text operator()(const cause::SolverFault& fault) const { return fault.message; }
  Text operator()(cause::CrossedBounds) const {
    return "two verified bounds cross, which is a fault in slipline; please report this case";
  }
  Text operator()(cause::Undriven) const {
    return "no mechanism was found that the load could drive; check the restraints, and which "
           "loads are dead";
  }
  Text operator()(cause::EndlessLayer) const {
    return phrase(
        "the last layer goes on without end, and at the lower bound it slides at great depth, "
        "which no mechanism of finite size shows; put bedrock{} beneath it",
        worded(" (rigid = true)", ""));
  }
  Text operator()(const cause::InaccurateField& field) const {
    return "the last stress field was not accurate enough to verify, since " + field.fault;
  }
  Text operator()(const cause::HeldBack& site) const {
    return phrase(
        "no stress field was found. The search was held back most in {}, near ({:.4g}, {:.4g}){}, "
        "where the ground may be failing by itself or need a finer mesh",
        site.soil, unlabelled(metres(site.place.x)), unlabelled(metres(site.place.y)),
        Quantity{0, "m", Quantity::Label::alone});
  }
  Text operator()(cause::UnsettledAsItIs) const {
    return "more weight does the slope no harm, but whether it carries its surcharge was not "
           "settled";
  }
};

}  // namespace

Result explained(const Problem& problem, Outcome outcome) {
  Result& result = outcome.result;
  result.why =
      std::visit(Reasons{problem, rule_of(result.factor), result.status}, outcome.diagnosis);
  result.reason = result.why.in(Units::si);
  return std::move(result);
}

}  // namespace slipline::bounds
