#include <algorithm>
#include <cmath>

#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/diagnosis/crust.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/diagnosis/reliance.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/topics.hpp>

namespace slipline::bounds {
namespace {

using Kind = Variant::Kind;

Text length_text(double length) {
  return length < 0.1 ? phrase("{:.2g}", Quantity{1e3 * length, "mm"})
                      : phrase("{:.3g}", metres(length));
}

double roughly(double value, double size) {
  const double step = std::pow(10, std::floor(std::log10(size)) - 2);
  return step * std::round(value / step) + 0.0;
}

struct FailureNotes {
  const Problem& problem;
  const Result& result;
  std::string subject;  ///< What the factor is of, if not of the whole case.
  NoteList& notes;
  const Variant* deep = result.variant(Kind::deep);
  const FactorRule& rule = rule_of(result.factor);

  [[nodiscard]] Text factor_text(const Bracket& bracket) const {
    return describe(bracket, problem.footing.has_value());
  }

  void on_skin() const {
    if (!result.failure || !result.failure->is_skin) return;
    const Failure& skin = *result.failure;
    const Section section(problem);
    if (has_no_collapse_load(result.status) && (is_long(skin, section) || !is_drawn(problem)))
      return;
    const Point middle = (skin.place.low + skin.place.high) / 2;
    const Zone& zone = section.zones[section.zone_at(middle - Point{0, 2 * section.tolerance})];
    notes.add(phrase("The failure{} is very {}{}: it is {}. It hides any larger one{}.", subject,
                     is_long(skin, section) ? "thin" : "small",
                     zone.kind == Zone::Kind::soil ? ", in " + zone.label : "", describe(skin),
                     deep != nullptr         ? ""
                     : rule.divides_strength ? ", and deeper slides have no bracket here"
                     : problem.footing
                         ? ""
                         : worded("; --factor strength brackets deeper slides too",
                                  "; a bracket of the safety factor has deeper slides too")));
    if (deep != nullptr && !result.bracket.upper && !result.why.empty())
      notes.add(phrase("For that failure alone, {}.", result.why));
  }

  // The crust holds the skin of every face, and not only the failure that called for it.
  void on_faces() const {
    if (result.failure && is_long(*result.failure, Section(problem))) return;
    const std::optional<FaceSkin> face = weakest_long_skin(problem);
    if (!face || face->safety >= deep->result->bracket.upper.value_or(0)) return;
    notes.add(phrase(
        "The bare face between x = {:g} and x = {:g} has a skin too, which slides at a factor of "
        "{:.2f} by the formula for an infinite slope.",
        coordinate(face->failure.place.low.x), coordinate(face->failure.place.high.x),
        face->safety));
  }

  void on_deep() const {
    if (deep == nullptr) return;
    const Result& beneath = *deep->result;
    const double share = crust_share(problem, *deep);
    notes.add(phrase(
        "Slides{5} deeper than {0:g} have a factor of safety of {1}. They are bracketed under a "
        "crust: the top {0:g} of the soil takes tension and has a cohesion of at least {2:g}, "
        "which keeps the failure out of it. That errs on the unsafe side{3}.{4}",
        metres(deep->crust.depth), describe(beneath.bracket), kilopascals(deep->crust.cohesion),
        share < 0.01 ? ", by an estimated 1% or less"
                     : phrase(", by an estimated {:.0f}% or more: without the crust the same "
                              "slide has about {:.2f}",
                              100 * share, (1 - share) * beneath.bracket.upper.value_or(0)),
        beneath.failure && beneath.failure->depth < 4 * deep->crust.depth
            ? worded(" This slide lies close under the crust, so its factor changes with "
                     "--least-depth.",
                     " This slide lies close under the crust, so its factor changes with the least "
                     "depth.")
            : "",
        subject));
    on_faces();
    const Problem crusted = varied(problem, *deep);
    FailureNotes{crusted, beneath, " of the deep slide" + subject, notes}.on_tension();
  }

  void on_safety() const {
    if (!rule.divides_strength || !subject.empty()) return;
    const bool is_skin = result.failure.value_or(Failure{}).is_skin;
    if (deep != nullptr && deep->result->bracket.upper.value_or(1) < 1) {
      notes.add("Even deep slides have a factor below 1: the ground fails as it is.");
    } else if (result.bracket.upper.value_or(1) < 1) {
      notes.add(is_skin ? "The factor of safety is below 1: that skin fails as it is."
                        : "The factor of safety is below 1: the ground fails as it is.");
    }
  }

  void on_tension() const {
    const std::optional<Tension> tension = tension_in(result);
    if (!tension) return;
    const Variant* cracked = result.variant(Kind::without_tension);
    const auto [x, y, z] = tension->place;
    Text without = problem.footing.value_or(Footing{}).shape == Shape::strip
                       ? worded("; tension = false gives the bracket without it",
                                "; untick “Takes tension” for the bracket without it")
                       : "";
    if (cracked != nullptr) {
      const Result& found = *cracked->result;
      without = has_no_collapse_load(found.status) && !found.why.empty()
                    ? ". Without tension, " + found.why
                    : ". Without tension the bracket is " + factor_text(found.bracket);
    }
    notes.add(phrase(
        "The stress field{} uses tension in the soil, of about {:.2g} near {}, in {:.0f}% of "
        "the failure. Real soil cracks, so this is on the unsafe side{}.",
        subject, kilopascals(tension->greatest), rough_place({x, y}, 10 * Section(problem).length),
        100 * tension->share, without));
  }

  void on_earthquake() const {
    const Ground& ground = problem.ground;
    if (ground.kh == 0 && ground.kv == 0 && !rule.is_kh) return;
    const Variant* reversed = result.variant(Kind::reversed_earthquake);
    if (reversed == nullptr) {
      if (subject.empty() && (ground.kv != 0 || !is_symmetric(problem)) &&
          (result.bracket.lower || deep != nullptr))
        notes.add("The earthquake is taken to act one way only. Another may be worse.");
      return;
    }
    const Result& other = *reversed->result;
    const Variant* other_deep = other.variant(Kind::deep);
    const auto warn = [&](const Bracket& own, const Bracket& others, const Text& what) {
      if (others.lower >= own.lower) return;
      const bool is_proved = others.upper && others.upper < own.lower;
      notes.add(phrase("The earthquake {} the other way, {}: the bracket{} is then {}.",
                       is_proved ? "IS WORSE" : "may be worse", describe(*reversed), what,
                       factor_text(others)));
    };
    if (has_no_collapse_load(other.status) && !other.why.empty()) {
      notes.add(phrase("The earthquake IS WORSE the other way, {}, where {}.", describe(*reversed),
                       other.why));
    } else {
      warn(result.bracket, other.bracket, subject);
    }
    if (deep != nullptr) {
      warn(deep->result->bracket, other.deepest().bracket,
           other_deep != nullptr ? " " + describe(*other_deep) : Text(subject));
    }
  }

  void add_all() const {
    on_skin();
    on_deep();
    on_safety();
    on_earthquake();
    on_tension();
  }
};

}  // namespace

Text rough_place(Point point, double size) {
  return place_text({roughly(point.x, size), roughly(point.y, size)});
}

Text describe(const Failure& failure) {
  const auto& [low, high] = failure.place;
  const double size = size_of(failure);
  if (size == 0) return "a point, at " + place_text(low);
  std::vector<Text> sizes;
  std::vector<Text> ranges;
  const auto add = [&](const char* axis, const char* word, double from, double to) {
    if (to > from) sizes.push_back(length_text(to - from) + word);
    const Quantity last = coordinate(roughly(to, size));
    ranges.push_back(to > from ? phrase("{} = {:.8g} to {:.8g}", axis,
                                        unlabelled(metres(roughly(from, size))), last)
                               : phrase("{} = {:.8g}", axis, last));
  };
  add("x", " wide", low.x, high.x);
  if (failure.along) add("z", " long", failure.along->first, failure.along->second);
  add("y", " high", low.y, high.y);
  Text extent = listed_with_and(sizes) + ", within " + listed_with_and(ranges);
  if (!failure.is_skin || size < 10 * failure.depth) return extent;
  return phrase("a skin {}, {}",
                failure.depth > 0 ? length_text(failure.depth) + " thick" : "of no thickness",
                extent);
}

Text describe(const Variant& variant) {
  if (variant.kind == Kind::deep)
    return phrase("for slides deeper than {:g}", metres(variant.crust.depth));
  if (variant.kind == Kind::without_tension) return "with no tension in the soil";
  return phrase("with {}{}",
                rule_of(variant.result->factor).is_kh
                    ? phrase("the inertia towards {}x", variant.kh > 0 ? "+" : "−")
                    : phrase("kh = {:g}", variant.kh + 0.0),
                variant.kv != 0 ? phrase(" and kv = {:g}", variant.kv) : "");
}

Text describe(const Bracket& bracket, bool is_pressure) {
  const auto end = [&](double value) {
    return is_pressure ? kilopascals(value) : unlabelled({value});
  };
  if (bracket.lower && bracket.upper)
    return phrase("{:g} to {:g}", unlabelled(at_least(end(*bracket.lower))),
                  at_most(end(*bracket.upper)));
  if (bracket.lower) return phrase("at least {:g}", at_least(end(*bracket.lower)));
  return bracket.upper ? phrase("at most {:g}", at_most(end(*bracket.upper))) : "not verified";
}

void add_failure_notes(const Problem& problem, const Result& result, NoteList& notes) {
  FailureNotes{problem, result, "", notes}.add_all();
  if (result.slope)
    FailureNotes{in_setting(without_footing(problem), result.slope->setting), *result.slope,
                 " of the slope alone", notes}
        .add_all();
}

}  // namespace slipline::bounds
