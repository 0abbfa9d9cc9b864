#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include <slipline/commands/audit/audit_cases.hpp>
#include <slipline/commands/earth/wall_flags.hpp>
#include <slipline/commands/ground_columns.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/commands/proportions.hpp>
#include <slipline/commands/ranges.hpp>
#include <slipline/footing/givens.hpp>
#include <slipline/input/formulas/formula.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/listing.hpp>
#include <slipline/model/strength_curve.hpp>

namespace slipline::commands {
namespace {

using audit::Subject;

constexpr std::size_t most_flag_cases = 20'000;

bool is_among(const std::string& key, std::initializer_list<const char*> keys) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

// Those that no flag can spell.
std::vector<input::Column> ratio_columns() {
  using enum Dimension;
  return {{long_by_wide, number},
          {wide_by_long, number},
          {"D/B", number, {"Df/B", "d/B", "h/B"}},
          {"kB/c", number, {"kB/c0", "kB/cu", "kB/su", "ρB/c", "ρB/c0"}},
          {"delta/phi", number, {"δ/φ", "δ'/φ'", "δ/φ'"}},
          {"beta/phi", number, {"β/φ", "β/φ'"}},
          {"beta", angle, {"β"}},
          {"top_thickness", length},
          {"gap", number}};
}

const std::vector<input::Column>& case_columns() {
  static const std::vector<input::Column> all = [] {
    std::vector<input::Column> columns = ratio_columns();
    for (const Flag& flag : case_flags()) {
      const Field* field = find_field(flag.key);
      columns.push_back(field != nullptr
                            ? input::plain_column_of(*field)
                            : input::Column{flag.key, flag.column.value(), flag.aliases});
    }
    return columns;
  }();
  return all;
}

Dimension dimension_of(const std::string& key) {
  const auto& columns = case_columns();
  return std::find_if(columns.begin(), columns.end(),
                      [&](const auto& one) { return one.key == key; })
      ->dimension;
}

class CaseReader {
 public:
  CaseReader(const Problem& base, const Written& written, audit::Measure measure)
      : subject_(audit::facts(measure).subject) {
    for (const auto& [key, entry] : written) request_.entries[key] = entry;
    Problem& problem = row_.setting.problem = with_flags(base, request_);
    refuse_curves(problem, "a table or a formula is judged on");
    phi_ = problem.ground.layers.back().soil.phi;
    row_.setting.is_placed = request_.has("eccentricity");
    row_.setting.depth_factor = request_.quantity("depth_factor", Dimension::number);
    take_ratios(problem);
    take_slope(problem);
    take_wall();
    if (const auto above = request_.quantity("gamma_above", Dimension::unit_weight))
      problem = footing::with_backfill(problem, *above);
    for (const auto& entry : written) {
      const auto has_key = [&](const auto& one) { return one.first == entry.first; };
      if (std::none_of(row_.inputs.begin(), row_.inputs.end(), has_key)) list(entry.first);
    }
  }

  [[nodiscard]] audit::Row row() const { return row_; }

 private:
  [[nodiscard]] std::optional<double> value(const std::string& key) const {
    if (!request_.has(key)) return std::nullopt;
    return worked_out(request_.at(key), dimension_of(key), phi_);
  }

  // One of several ways to give an angle.
  [[nodiscard]] std::optional<double> angle(std::initializer_list<const char*> keys) const {
    std::optional<double> found;
    for (const std::string key : keys) {
      const std::optional<double> own = value(key);
      if (own && found) request_.at(key).refuse("gives an angle that is given in another way too");
      if (own) found = key.ends_with("/phi") ? *own * phi_ : *own;
    }
    return found;
  }

  void take_ratios(Problem& problem) const {
    for (const char* key : {long_by_wide, wide_by_long}) {
      if (request_.has(key))
        apply_proportions(request_.at(key), key == wide_by_long, request_, problem);
    }
    const double width = problem.footing.value_or(Footing{}).width;
    if (const auto depth = value("D/B"); depth && problem.footing)
      problem.footing->depth = *depth * width;
    Soil& soil = problem.ground.layers.back().soil;
    if (const auto rise = value("kB/c")) {
      if (soil.c == 0 && subject_ == Subject::factor) soil.c = 1;
      soil.c_gradient = *rise * soil.c / width;
    }
  }

  void take_slope(Problem& problem) {
    std::optional<Slope>& slope = problem.ground.slope;
    Request others = request_;
    others.entries.erase("slope_angle");
    if (const auto steepness =
            subject_ == Subject::wall ? std::nullopt : angle({"slope_angle", "beta", "beta/phi"})) {
      if (!slope) slope.emplace();
      slope->angle = *steepness;
    }
    apply_ground_columns(others, problem);
    if (slope && slope->angle == 0) slope.reset();
  }

  void take_wall() {
    Request plain = request_;
    for (const char* key : {"delta", "backfill"}) plain.entries.erase(key);
    RetainingWall& wall = row_.setting.wall = read_wall(plain, phi_);
    // Rounding must not lift δ = φ above φ.
    const double delta = angle({"delta", "delta/phi"}).value_or(0);
    wall.delta = std::abs(delta - phi_) < 1e-9 ? phi_ : delta;
    if (subject_ == Subject::wall)
      wall.backfill = angle({"backfill", "slope_angle", "beta", "beta/phi"}).value_or(0);
  }

  void list(const std::string& key) {
    const input::Entry& entry = request_.at(key);
    const Dimension dimension = dimension_of(key);
    if (is_among(key, {"delta", "backfill", "slope_angle", "beta"}) || key.ends_with("/phi")) {
      // A share of φ is listed as that, so that its rows lie on one line.
      const bool is_share = worked_out(entry, dimension, 1) != worked_out(entry, dimension, 2);
      if (is_share) row_.inputs.emplace_back(key + "/phi", worked_out(entry, dimension, 1));
      if (!is_share) row_.inputs.emplace_back(key, worked_out(entry, dimension, 0));
    } else if (dimension == Dimension::text || !entry.is_numeric()) {
      row_.inputs.emplace_back(key, input::lowered(input::plain(entry.text)));
    } else {
      row_.inputs.emplace_back(key, entry.quantity(dimension));
    }
  }

  Subject subject_;
  Request request_;
  audit::Row row_;
  double phi_ = 0;
};

// The subjects whose measures the input changes.
std::set<Subject> bears_on(const std::string& key) {
  using enum Subject;
  if (is_among(key,
               {"phi", "kh", "kv", "beta", "beta/phi", "slope_angle", "slope_angle/phi", "gap"}))
    return {factor, wall, slope, pressure};
  if (is_among(key, {"delta", "delta/phi", "batter", "backfill", "backfill/phi"})) return {wall};
  if (key == "depth_factor") return {slope};
  if (key == "ru") return {slope, pressure};
  if (is_among(key, {"height", "adhesion"})) return {};
  if (is_among(key, {"c", "gamma", "gamma_sat", "gamma_above", "surcharge", "water_depth"}))
    return {pressure};
  return {factor, pressure};
}

}  // namespace

std::vector<Flag> case_flags() {
  std::vector<Flag> flags;
  for (Flag flag : with_problem_flags({}, "strip, circle, square, rectangle or cone (strip)")) {
    if (curve_table(find_field(flag.key)->part) == nullptr &&
        !is_among(flag.key, {"dilation", "tension", "x"}))
      flags.push_back(std::move(flag));
  }
  using enum Dimension;
  flags.insert(flags.end(),
               {{"gamma_above",
                 "VALUE",
                 "Unit weight of other soil above the base, kN/m³",
                 unit_weight,
                 "Ground",
                 {},
                 {"γ above the base", "= γ"}},
                {"slope_angle",
                 "VALUE",
                 "Of a slope that falls from the footing's edge, or that stands alone (0)",
                 angle,
                 "Ground",
                 {"slope"},
                 {"Slope angle", "0"}},
                {"slope_height",
                 "VALUE",
                 "Of that slope, m (very high)",
                 length,
                 "Ground",
                 {},
                 {"Slope height", "very high"}},
                {"setback",
                 "VALUE",
                 "From the footing's edge to the crest, m (0)",
                 length,
                 "Ground",
                 {},
                 {"Setback", "0"}},
                {"depth_factor",
                 "VALUE",
                 "For N_s: depth of bedrock below the crest, over the slope's height (none)",
                 number,
                 "Ground",
                 {"nd"},
                 {"Depth factor", "none"}}});
  for (const Flag& flag : wall_flags()) flags.push_back(flag);
  return flags;
}

input::TableTerms table_terms(bool with_outputs) {
  input::TableTerms terms{.inputs = case_columns()};
  const auto phi = std::find_if(terms.inputs.begin(), terms.inputs.end(),
                                [](const auto& one) { return one.key == "phi"; });
  phi->aliases.insert(phi->aliases.end(),
                      {"fi", "phi_deg", "φk", "φd", "φ'k", "φ'd", "angle of friction",
                       "angle of internal friction", "angle of shearing resistance"});
  for (const audit::MeasureFacts& measure : audit::measures()) {
    if (!with_outputs) break;
    terms.outputs.push_back(
        {measure.key, measure.subject == Subject::pressure ? Dimension::stress : Dimension::number,
         measure.spellings});
    if (measure.subject == Subject::wall) terms.usual_across[measure.key] = "delta";
  }
  terms.words = {{"smooth", {"base", "smooth"}},    {"rough", {"base", "rough"}},
                 {"strip", {"shape", "strip"}},     {"circle", {"shape", "circle"}},
                 {"circular", {"shape", "circle"}}, {"square", {"shape", "square"}}};
  terms.doubtful = {
      {{"α", {}, {"alpha", "θ", "theta", "i", "λ", "lambda", "η", "ω", "ε"}},
       "books differ on it, so call it inclination, slope_angle, backfill or batter"},
      {{"D"}, "call it depth, diameter or depth_factor"},
      {{"e", {}, {"e/B"}}, "if it is the load's, call it eccentricity"},
      {{"dilation", {}, {"ψ", "psi"}}, "the truth is that of soil whose dilation is φ"}};
  return terms;
}

const audit::MeasureFacts* measure_called(std::string_view name) {
  std::string bare = input::plain(name);
  std::erase_if(bare, [](char letter) {
    return std::string_view("{}\\$'").find(letter) != std::string_view::npos;
  });
  for (const audit::MeasureFacts& measure : audit::measures()) {
    if (input::Column{measure.key, {}, measure.spellings}.is_called(bare)) return &measure;
  }
  return nullptr;
}

std::string measure_keys() {
  return input::listed(input::names_of(audit::measures(), &audit::MeasureFacts::key));
}

std::vector<Written> flag_cases(const Request& request) {
  std::vector<Written> cases(1);
  for (const Flag& flag : case_flags()) {
    if (!request.has(flag.key)) continue;
    const std::vector<input::Entry> values =
        each_value(request.at(flag.key), dimension_of(flag.key));
    if (cases.size() * values.size() > most_flag_cases)
      request.at(flag.key).refuse(
          fmt::format("makes more than the limit of {} cases", most_flag_cases));
    std::vector<Written> longer;
    for (const Written& written : cases) {
      for (const input::Entry& value : values)
        longer.emplace_back(written).emplace_back(flag.key, value);
    }
    cases = std::move(longer);
  }
  return cases;
}

audit::Row row_of(const Problem& base, const Written& written, audit::Measure measure) {
  return CaseReader(base, written, measure).row();
}

std::vector<Text> account_for_inputs(const std::vector<audit::Series>& all,
                                     const std::vector<std::string>& used) {
  std::set<Subject> subjects;
  std::set<std::string> keys;
  for (const audit::Series& series : all) {
    subjects.insert(audit::facts(series.measure).subject);
    for (const audit::Row& row : series.rows) {
      for (const auto& input : row.inputs) {
        if (audit::number_of(row, input.first) != 0) keys.insert(input.first);
      }
    }
  }
  if (keys.contains("c_gradient") || keys.contains("kB/c")) keys.erase("c");
  std::vector<std::string> idle;
  for (const std::string& key : keys) {
    const std::set<Subject> own = bears_on(key);
    const auto is_audited = [&](Subject subject) { return subjects.contains(subject); };
    if (std::any_of(own.begin(), own.end(), is_audited) ||
        std::find(used.begin(), used.end(), key) != used.end())
      continue;
    if (own == std::set{Subject::wall}) {
      throw InputError(
          fmt::format("{} belongs to a wall. For a footing, a load that leans is inclination, and "
                      "the base's friction is base",
                      key));
    }
    if (own == std::set{Subject::slope}) throw InputError(key + " belongs to a stability number");
    idle.push_back(key);
  }
  if (idle.empty()) return {};
  return {fmt::format("{} cannot change {}, and {} not used.", listed_with_and(idle),
                      all.size() == 1 ? all[0].symbol() : "these values",
                      idle.size() == 1 ? "is" : "are")};
}

}  // namespace slipline::commands
