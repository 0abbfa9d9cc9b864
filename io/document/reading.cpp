#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/document/reading.hpp>
#include <slipline/document/schema.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/section.hpp>
#include <slipline/model/section_rules.hpp>
#include <slipline/model/strength_curve.hpp>
#include <slipline/results/problem_json.hpp>

namespace slipline::document {
namespace {

using input::CaseKey;
using input::CaseNode;

constexpr const char* value_needed = "needs a value";

/// Reads a table as the program does, but goes on past each bad value.
class LenientReader {
 public:
  LenientReader(const Document& document, std::vector<InputError>& faults)
      : document_(document), faults_(faults) {}

  void read_table(const Path& table, const std::vector<CaseKey>& keys) {
    for (const CaseKey& key : keys) {
      const Path path = table + '/' + key.column.key;
      if (!document_.has(path)) {
        if (key.column.required) add_fault(path, value_needed);
      } else if (key.holds == Holds::table) {
        read_table(path, key.open());
      } else if (key.holds == Holds::tables) {
        for (std::size_t i = 0; i < document_.count(path); ++i)
          read_table(item(path, i), key.open());
      } else {
        read_value(path, key);
      }
    }
    require_soil(table, keys);
  }

 private:
  void add_fault(const Path& path, const char* rule) {
    faults_.push_back(InputError(rule).at(path));
  }

  template <class Read>
  bool attempt(const Path& path, const CaseNode& node, const Read& read) {
    if (input::plain(node.text).empty() && node.kind == CaseNode::Kind::value) {
      add_fault(path, value_needed);
      return false;
    }
    try {
      read();
    } catch (const InputError& error) {
      faults_.push_back(error.at(path));
      return false;
    }
    return true;
  }

  bool is_good_part(const CaseNode& part, const CaseKey& key) {
    return attempt(part.place.path, part, [&] {
      const double value = input::entry_of(part, key.column.key).quantity(key.column.dimension);
      if (key.column.dimension == Dimension::length && std::abs(value) > farthest_coordinate)
        throw InputError("must be within 1e8 m of the origin");
    });
  }

  void mend_points(CaseNode& points, const CaseKey& key) {
    for (const std::size_t axis : {0, 1}) {
      std::optional<std::string> neighbour;
      std::vector<CaseNode*> waiting;
      for (CaseNode& point : points.items) {
        CaseNode& part = point.items.at(axis);
        if (is_good_part(part, key)) neighbour = part.text;
        waiting.push_back(&part);
        for (CaseNode* one : waiting) one->text = neighbour.value_or("0");
        if (neighbour) waiting.clear();
      }
    }
  }

  void read_value(const Path& path, const CaseKey& key) {
    CaseNode node = results::case_tree_of(document_.at(path), {"", path});
    if (input::holds_points(key.holds)) mend_points(node, key);
    if (key.holds == Holds::pair && std::ranges::count_if(node.items, [&](const CaseNode& part) {
                                      return !is_good_part(part, key);
                                    }) > 0)
      return;
    if (key.column.key == "name") return key.read(node);
    attempt(path, node, [&] {
      if (key.field != nullptr && key.field->dimension != Dimension::text)
        require_range(*key.field,
                      input::read_number(*key.field, input::entry_of(node, key.column.key)));
      key.read(node);
    });
  }

  // The program takes such a soil for a weightless liquid, which nobody means.
  void require_soil(const Path& table, const std::vector<CaseKey>& keys) {
    const auto is_given = [&](const CaseKey& key) {
      return key.is_of_soil && document_.has(table + '/' + key.column.key);
    };
    if (std::ranges::any_of(keys, &CaseKey::is_of_soil) && std::ranges::none_of(keys, is_given) &&
        !document_.is_on(table + "/rigid") && !document_.is_on(table + "/void"))
      add_fault(table + "/c", "give this soil its strength and its weight");
  }

  const Document& document_;
  std::vector<InputError>& faults_;
};

/// The table whose rules a value takes part in. A load's depend on its footing.
Path ruled_by(const Path& path) {
  for (const char* table :
       {"/ground/slope", "/ground/surface", "/ground/water_table", "/ground", "/footing"}) {
    if (is_within(path, table)) return table;
  }
  if (is_within(path, "/load")) return "/footing";
  return path.substr(0, path.find('/', path.find('/', 1) + 1));
}

template <class Item>
void keep_sound(std::vector<Item>& items, const char* sort, const Reading& reading,
                const char* part = "") {
  std::vector<Item> kept;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (reading.is_misdrawn(fmt::format("/{}/{}{}", sort, i, part))) continue;
    kept.push_back(items[i]);
    if (kept.size() <= i && kept.back().name.empty())
      kept.back().name = fmt::format("{} {}", sort, i + 1);
  }
  items = kept;
}

void put_in_order(Polyline& line) { std::ranges::stable_sort(line, {}, &Point::x); }

void mend_layers(std::vector<Layer>& layers, bool is_faulty) {
  for (Layer& layer : layers) {
    put_in_order(layer.bottom);
    if (is_faulty) layer.soil = straightened(layer.soil, 0, 0);
    const bool is_last = &layer == &layers.back();
    if (is_last) layer.bottom.clear();
    layer.thickness = is_last || !layer.bottom.empty() ? std::nullopt
                                                       : std::optional(layer.thickness.value_or(0));
  }
}

}  // namespace

Reading::Reading(const Document& document) {
  LenientReader(document, faults).read_table("", input::case_keys(problem));
  input::add_defaults(problem);
  bad_values_ = faults.size();
  for (const InputError& fault : faults_of(problem)) {
    // A stand-in may break a rule that the user's value would keep.
    const auto shares_rules = [&](const InputError& bad) {
      return ruled_by(Path(bad.path())) == ruled_by(Path(fault.path()));
    };
    const auto bad_end = faults.begin() + static_cast<std::ptrdiff_t>(bad_values_);
    const bool is_of_whole_zone =
        ruled_by(Path(fault.path())) == fault.path() && !is_within(Path(fault.path()), "/ground");
    const std::string key = last_key(Path(fault.path()));
    const bool is_missing = (key == "thickness" || key == "length" || key == "apex") &&
                            !document.has(Path(fault.path()));
    if (bad_values_ == 0 || is_missing ||
        (std::none_of(faults.begin(), bad_end, shares_rules) && !is_of_whole_zone))
      faults.push_back(fault);
  }
}

const Soil& soil_at(const Problem& problem, const Path& table) {
  return is_within(table, "/layer") ? problem.ground.layers.at(index_of(table)).soil
                                    : problem.ground.regions.at(index_of(table)).soil;
}

bool Reading::has_bad_value(const Path& path) const {
  return std::any_of(faults.begin(), faults.begin() + static_cast<std::ptrdiff_t>(bad_values_),
                     [&](const InputError& fault) { return is_within(Path(fault.path()), path); });
}

bool Reading::is_misdrawn(const Path& points) const {
  return std::ranges::any_of(
      faults, [&](const InputError& fault) { return is_within(Path(fault.path()), points); });
}

std::optional<Problem> Reading::drawable() const {
  if (std::ranges::any_of(faults, [](const InputError& fault) { return fault.path().empty(); }))
    return std::nullopt;
  Problem sound = problem;
  Ground& ground = sound.ground;
  if (const Slope slope = ground.slope.value_or(Slope{});
      slope.angle <= 0 || slope.height <= 0 || !ground.surface.empty())
    ground.slope.reset();
  put_in_order(ground.surface);
  put_in_order(ground.water_table);
  // A picture needs no strength, and a curve with a fault has none.
  mend_layers(ground.layers, !faults.empty());
  for (Region& region : ground.regions) {
    if (!faults.empty()) region.soil = straightened(region.soil, 0, 0);
  }
  keep_sound(ground.regions, "region", *this, "/outline");
  keep_sound(sound.bodies, "body", *this, "/outline");
  keep_sound(sound.walls, "wall", *this);
  keep_sound(sound.sheets, "sheet", *this);
  keep_sound(sound.nails, "nail", *this);
  keep_sound(sound.props, "prop", *this);
  keep_sound(sound.line_loads, "line_load", *this);
  if (is_misdrawn("/crack")) sound.crack.reset();
  if (sound.footing && sound.footing->apex.value_or(0) <= 0) sound.footing->apex.reset();
  if (std::abs(sound.load.inclination) >= 90) sound.load.inclination = 0;
  if (!sound.footing && !ground.slope && ground.surface.empty()) ground.surface = {Point{}};
  return sound;
}

}  // namespace slipline::document
