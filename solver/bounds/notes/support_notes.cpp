#include <algorithm>

#include <slipline/factor/factor_rule.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/notes/topics.hpp>

namespace slipline::bounds {
namespace {

using Kind = Support::Kind;

struct SupportNotes {
  const Problem& problem;
  NoteList& notes;
  Section section{problem};
  const Supports& supports = section.supports;

  /// Adds "<their labels><words>" if any support passes the test.
  template <class Test>
  void add_for(const Test& holds, const Text& before, const Text& after) const {
    std::vector<Text> labels;
    for (int i = 0; i < std::ssize(supports.all); ++i) {
      if (holds(supports.all[i], i)) labels.emplace_back(supports.all[i].label);
    }
    constexpr std::size_t most_named = 4;
    if (labels.size() > most_named) {
      labels[most_named - 1] = phrase("{} more", labels.size() - most_named + 1);
      labels.resize(most_named);
    }
    if (!labels.empty()) notes.add(before + listed_with_and(labels) + after);
  }

  template <class Test>
  [[nodiscard]] bool has_link(int support, const Test& holds) const {
    return std::ranges::any_of(
        supports.links, [&](const Link& link) { return link.owner == support && holds(link); });
  }

  [[nodiscard]] bool ends_at_a_face(const Support& tie) const {
    return std::ranges::any_of(std::array{tie.whole.from, tie.whole.to}, [&](Point end) {
      const Point step = support_reach * section.length * unit(end - tie.whole.at(0.5));
      const Zone& soil = section.zones[section.zone_at(end - step)];
      return section.zones[section.zone_at(end + step)].kind == Zone::Kind::air &&
             soil.kind == Zone::Kind::soil && !is_cohesive(soil.soil);
    });
  }

  void on_ties() const {
    const auto any = [](const Link&) { return true; };
    add_for(
        [&](const Support& nail, int i) {
          return nail.kind == Kind::nail && nail.strength > 0 &&
                 !has_link(i, [&](const Link& link) { return link.at == nail.whole.from; });
        },
        "No wall, body or plate is at the head of ",
        phrase(", so it bears on nothing and the face is held only by the bond. Draw a facing as a "
               "{}, or give {}.",
               worded("[[wall]]", "wall"), worded("head", "the head a strength")));
    add_for(
        [&](const Support& sheet, int i) {
          return sheet.kind == Kind::sheet && !has_link(i, any) && ends_at_a_face(sheet);
        },
        "Soil with no cohesion can ravel from the face beside ",
        ". A wrapped face or a facing is not modelled unless it is drawn, as a wall or a band of "
        "cohesive soil.");
    add_for(
        [&](const Support& sheet, int i) { return sheet.kind == Kind::sheet && has_link(i, any); },
        "Where ",
        " ends on a wall or a body, or in bedrock, the joint is taken to be as strong "
        "as the sheet.");
    notes.add_if(!problem.nails.empty(),
                 "Each row of nails is smeared along the ground, and takes only tension. Soil that "
                 "falls from between the nails of one row is not modelled.");
  }

  void on_walls() const {
    const auto is_wall = [](const Support& one) { return one.kind == Kind::wall && !one.is_plate; };
    add_for([&](const Support& wall, int) { return is_wall(wall) && std::isinf(wall.strength); },
            "No plastic moment is given for ", ", so it is taken never to break.");
    add_for(
        [&](const Support& wall, int i) {
          return is_wall(wall) && has_link(i, [](const Link& link) { return link.least < 0; });
        },
        "An end of ",
        " is taken to be clamped where it enters bedrock or a body, and pinned where it meets "
        "another wall, by a joint of any strength.");
    notes.add_if(std::ranges::any_of(
                     problem.walls,
                     [](const ThinWall& wall) { return !wall.bonded && wall.roughness > 0; }) &&
                     std::ranges::any_of(section.zones,
                                         [](const Zone& zone) { return is_cohesive(zone.soil); }),
                 "Where a wall leaves cohesive soil, the contact still carries shear by adhesion, "
                 "which is unsafe if a gap opens.");
    for (const Support& plate : supports.all) {
      if (!plate.is_plate) continue;
      add_for(
          [&](const Support& other, int) {
            return other.is_plate &&
                   std::abs(other.whole.length() / plate.whole.length() - 1) < 1e-6;
          },
          "The force of ",
          phrase(" bears on the soil through a rough, rigid plate, {:.3g} across, which may slide "
                 "or sink.",
                 metres(plate.whole.length())));
    }
    notes.add_if(!problem.props.empty(),
                 "A prop is taken to pull as well as it pushes, and to give no way before it "
                 "yields.");
  }

  void on_crack(const Support& crack) const {
    const auto [from, to] = crack_range(problem.crack.value(), section);
    if (from == to) return;
    const double x = crack.whole.from.x;
    notes.add(phrase(
        "The crack is at x = {:.5g}, the worst of the places that were tried {}. The upper bound "
        "holds wherever it may open, and the lower bound is proved for this place.",
        coordinate(x),
        std::isinf(from) && std::isinf(to) ? Text("anywhere")
        : std::isinf(from)                 ? phrase("left of x = {:.5g}", coordinate(to))
        : std::isinf(to)                   ? phrase("right of x = {:.5g}", coordinate(from))
                         : phrase("from x = {:.5g} to {:.5g}", coordinate(from), coordinate(to))));
  }
};

}  // namespace

void add_support_notes(const Problem& problem, const Result& result, NoteList& notes) {
  if (first_bracket_key(problem) == nullptr) return;
  const SupportNotes own{problem, notes};
  notes.add_if(
      has_supports(problem) && rule_of(result.factor).divides_strength,
      "The factor divides the soil's strength, against walls and sheets too. It leaves the "
      "supports' strength, pullout, head and moment, which are design values.");
  notes.add_if(has_supports(problem),
               "The supports are taken to be ductile, so that all reach their strengths together "
               "with the soil. Their forces are from one admissible field at collapse, and are not "
               "those in service.");
  own.on_ties();
  own.on_walls();
  if (const Support* crack = own.supports.crack()) own.on_crack(*crack);
}

}  // namespace slipline::bounds
