#include <slipline/input/case_drawing.hpp>
#include <slipline/input/hand_tables.hpp>
#include <slipline/mesh/segment.hpp>

namespace slipline::input {
namespace {

// One line may be written without the list round it.
CaseKey lines_key(std::vector<Polyline>& lines) {
  return {{"lines", Dimension::length, {"line"}}, [&lines](const CaseNode& node) {
            if (node.kind != CaseNode::Kind::list)
              fail(node.place, "lines must be a list of lines, as in [[[-1, 0], [1, -2], [3, 0]]]");
            const bool is_one_line = !node.items.empty() && !node.items[0].items.empty() &&
                                     node.items[0].items[0].kind == CaseNode::Kind::value;
            for (const CaseNode& line : is_one_line ? std::vector{node} : node.items) {
              if (segments_of(lines.emplace_back(read_points(line, "a line"))).empty())
                fail(line.place, "a line needs two different points");
            }
          }};
}

CaseKey place_key(const std::string& key, std::vector<std::string> aliases, Point& place) {
  return {{key, Dimension::length, std::move(aliases), true},
          [key, &place](const CaseNode& node) { place = read_pair(node, key, Dimension::length); }};
}

GivenStress read_given_stress(const CaseNode& table) {
  GivenStress zone;
  const auto read_stress = [&](const CaseNode& node) {
    if (node.kind != CaseNode::Kind::list || node.items.size() != 3)
      fail(node.place, "stress needs three numbers, σx, σy and τ, as in [2, 4, 0]");
    const auto part = [&](int i) {
      return entry_of(node.items[i], "stress").quantity(Dimension::stress);
    };
    zone.stress = {part(0), part(1), part(2)};
  };
  read_table(
      table, "[[stress_field.zone]]",
      {place_key("at", {}, zone.at), {{"stress", Dimension::stress, {}, true}, read_stress}});
  return zone;
}

}  // namespace

HandMechanism read_mechanism(const CaseNode& table) {
  HandMechanism mechanism;
  const auto read_arc = [&](const CaseNode& node) {
    Arc& arc = mechanism.arc.emplace();
    read_table(
        node, "arc",
        {place_key("centre", {"center"}, arc.centre), place_key("through", {}, arc.through)});
  };
  read_table(table, "[mechanism]", {lines_key(mechanism.lines), {{"arc"}, read_arc}});
  if (mechanism.lines.empty() == !mechanism.arc)
    fail(table.place, "[mechanism] needs either lines or an arc, and not both");
  return mechanism;
}

HandField read_stress_field(const CaseNode& table) {
  HandField field;
  const auto read_zones = [&](const CaseNode& node) {
    for (const CaseNode& zone : tables_of(node)) field.zones.push_back(read_given_stress(zone));
  };
  read_table(table, "[stress_field]",
             {lines_key(field.lines), {{"zone", Dimension::text, {"zones"}}, read_zones}});
  return field;
}

}  // namespace slipline::input
