#include <algorithm>

#include <fmt/format.h>

#include <slipline/bracket/rounding.hpp>
#include <slipline/commands/bounds/support_sizes.hpp>
#include <slipline/factor/loading.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/passage.hpp>

namespace slipline::commands {
namespace {

// No wall goes deeper than this, and no support is stronger than the loads on that much ground: in
// lengths of the section.
constexpr double deepest_wall = 4;
constexpr double strongest = 10;
// The first trial where the case gives no value, as a share of the most.
constexpr double first_share = 1e-3;

struct Chosen {
  Support::Kind kind = Support::Kind::wall;
  std::vector<std::size_t> indices;  ///< Among those of its kind.
  Support first;
  std::string whose;
};

Chosen choose(const Section& section, const Request& request, bool needs_wall) {
  const std::string wanted = input::folded(request.text("support").value_or(""));
  std::vector<std::string> names;
  std::array<std::size_t, 5> counts{};
  Chosen chosen;
  bool is_mixed = false;
  for (const Support& support : section.supports.all) {
    if (support.is_plate || support.kind == Support::Kind::crack) continue;
    const std::size_t index = counts.at(static_cast<std::size_t>(support.kind))++;
    const bool is_wall = support.kind == Support::Kind::wall;
    if (needs_wall && !is_wall) continue;
    names.push_back(support.name);
    const std::array<std::string, 4> spellings{
        support.name, item_label(name(support.kind), index, ""), name(support.kind),
        std::string(name(support.kind)) + 's'};
    if (wanted.empty() ? is_wall != needs_wall
                       : std::ranges::count(spellings, wanted, input::folded) == 0)
      continue;
    if (chosen.indices.empty()) chosen = {support.kind, {}, support, support.label};
    is_mixed = is_mixed || support.kind != chosen.kind;
    chosen.indices.push_back(index);
  }
  if (names.empty())
    request.at("find").refuse(needs_wall ? "the case has no [[wall]]" : "the case has no support");
  if (chosen.indices.empty() || is_mixed)
    throw InputError(fmt::format("--support must name one of: {}; or a kind, such as {}",
                                 input::listed(names), name(section.supports.all[0].kind)));
  if (chosen.indices.size() > 1) chosen.whose = fmt::format("every {}", name(chosen.kind));
  return chosen;
}

// It is measured along the wall, from where soil first lies on both its sides.
SupportSize embedment(const Problem& problem, const Section& section, const Chosen& chosen) {
  if (chosen.indices.size() > 1)
    throw InputError("--find embedment changes one wall; name it with --support");
  Segment wall = chosen.first.whole;
  const bool is_toe_first = wall.from.y < wall.to.y;
  if (is_toe_first) wall = {wall.to, wall.from};
  const Point down = unit(wall.to - wall.from);
  const std::vector<Passage> passages =
      passages_of(section, {wall.from, wall.to + deepest_wall * section.length * down});
  const auto soil = std::ranges::find_if(
      passages, [](const Passage& passage) { return passage.is_within(Zone::Kind::soil); });
  if (soil == passages.end())
    throw InputError::of(chosen.whose, "no soil lies beneath it for it to be embedded in");
  const Point start = soil->line.from;
  const double shortest = 8 * support_reach * section.length;
  const bool stands_in_soil = std::any_of(passages.begin(), soil, [](const Passage& passage) {
    return passage.touches(Zone::Kind::soil);
  });
  const double least = stands_in_soil ? 0 : bounds::rounded_up(shortest, 2);
  return {"embedment",
          chosen.whose,
          "m",
          least,
          std::max(dot(wall.to - start, down), 10 * shortest),
          bounds::rounded_down(soil->line.length(), 3),
          [=, index = chosen.indices[0]](double value) {
            Problem changed = problem;
            changed.walls[index].line.at(is_toe_first ? 0 : 1) = start + value * down;
            return changed;
          }};
}

SupportSize strength(const Problem& problem, const Section& section, const Chosen& chosen) {
  const bool is_wall = chosen.kind == Support::Kind::wall;
  const double spacing = chosen.first.spacing;
  const double most = bounds::rounded_up(strongest * bounds::Loads(section).unit_pressure *
                                             section.length * (is_wall ? section.length : spacing),
                                         1);
  const double given = chosen.first.strength * spacing;
  return {is_wall ? "moment" : "strength",
          chosen.whose,
          is_wall                              ? "kNm/m"
          : chosen.kind == Support::Kind::nail ? "kN"
                                               : "kN/m",
          0,
          given > 0 && given < most ? given : first_share * most,
          most,
          [=](double value) {
            Problem changed = problem;
            for (const std::size_t i : chosen.indices) {
              if (is_wall) changed.walls[i].moment = value;
              if (chosen.kind == Support::Kind::sheet) changed.sheets[i].strength = value;
              if (chosen.kind == Support::Kind::nail) changed.nails[i].strength = value;
              if (chosen.kind == Support::Kind::prop) changed.props[i].strength = value;
            }
            return changed;
          }};
}

}  // namespace

SupportSize support_size(const Problem& problem, const Request& request) {
  const std::size_t what = request.at("find").choice({"embedment", "moment", "strength"});
  const Section section(problem);
  const bool has_only_walls =
      problem.sheets.empty() && problem.nails.empty() && problem.props.empty();
  const Chosen chosen =
      choose(section, request, what < 2 || (has_only_walls && !problem.walls.empty()));
  return (what == 0 ? embedment : strength)(problem, section, chosen);
}

}  // namespace slipline::commands
