#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>

#include <fmt/core.h>

#include <slipline/audit/known_methods.hpp>
#include <slipline/commands/audit/audit_cases.hpp>
#include <slipline/commands/audit/audit_formula.hpp>
#include <slipline/commands/audit/audit_series.hpp>
#include <slipline/commands/problem_request.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/model/wording.hpp>

namespace slipline::commands {
namespace {

using audit::Measure;
using audit::Series;

constexpr const char* usual_angles = "5:45:5";

// The title is what the flags may correct, and the flags fill in what the row leaves out. The row's
// own inputs are listed first.
Written completed(const input::PrintedValue& value, const input::PrintedTable& table,
                  const Written& flags) {
  Written written = value.inputs;
  for (const Written* rest : {&flags, &table.title}) {
    for (const auto& one : *rest) {
      const auto has_key = [&](const auto& other) { return other.first == one.first; };
      if (std::none_of(written.begin(), written.end(), has_key)) written.push_back(one);
    }
  }
  return written;
}

class Gatherer {
 public:
  Gatherer(const Request& request, const Monitor& monitor)
      : request_(request), monitor_(monitor), base_(base_problem(request)) {
    if (!request.has("quantity")) return;
    asked_ = measure_called(request.at("quantity").text);
    if (asked_ == nullptr) request.at("quantity").refuse("must be one of " + measure_keys());
  }

  audit::Review of_table() {
    const input::PrintedTable table = read_table(true);
    const std::vector<Written> flags = flag_cases(request_);
    if (flags.size() > 1)
      throw InputError("a flag fills in what a table leaves out, so it takes one value");
    std::vector<std::vector<input::Entry>> printed;
    for (const input::PrintedValue& value : table.values) {
      const Measure measure = measure_called(value.output)->measure;
      if (asked_ != nullptr && asked_->measure != measure) continue;
      const std::size_t index = series_index(measure, value.label);
      const Written written = completed(value, table, flags.front());
      require_friction(written, measure, value.place);
      review_.series[index].rows.push_back(row_of(base_, written, measure));
      review_.series[index].rows.back().place = value.place;
      printed.resize(review_.series.size());
      printed[index].push_back(value.value);
    }
    if (review_.series.empty()) request_.at("quantity").refuse("is not in the table");
    for (std::size_t i = 0; i < printed.size(); ++i) take_values(review_.series[i], printed[i]);
    review_.source = std::filesystem::path(request_.at("table").text).filename().string();
    return finished({});
  }

  audit::Review of_formula() {
    const AuditedFormula formula(request_, asked_);
    add_series(formula.measure(), "", cases(formula.measure()),
               [&](const audit::Setting& setting) { return formula.at(setting); });
    if (review_.series.empty())
      request_.at("formula").refuse("has no finite value in any of these cases");
    review_.source = formula.reading();
    if (!formula.note().empty()) review_.notes.push_back(formula.note());
    return finished(formula.variables());
  }

  audit::Review of_methods() {
    const input::Entry& entry = request_.at("method");
    if (asked_ == nullptr)
      entry.refuse(worded("needs --quantity, such as N_gamma", "needs a quantity"));
    std::vector<std::string> names{"all"};
    for (const audit::KnownMethod& method : audit::known_methods()) {
      if (std::find(names.begin(), names.end(), method.name) == names.end())
        names.push_back(method.name);
    }
    const std::string name = names[entry.choice(names)];
    const std::vector<audit::Row> rows = cases(asked_->measure);
    for (const audit::KnownMethod& method : audit::known_methods()) {
      if (name != method.name && (name != "all" || method.kind != "formula")) continue;
      add_series(asked_->measure, method.name, rows, [&](const audit::Setting& setting) {
        return method.value(setting, asked_->measure).value_or(NAN);
      });
    }
    if (review_.series.empty())
      entry.refuse(fmt::format("gives no {} in any of these cases", asked_->key));
    review_.source = name == "all" ? "the known methods" : name;
    return finished({});
  }

 private:
  input::PrintedTable read_table(bool with_outputs) {
    input::TableTerms terms = table_terms(with_outputs);
    if (asked_ != nullptr) terms.usual_output = asked_->key;
    input::PrintedTable table = input::read_printed(request_.sheets("table"), terms);
    monitor_.warn(table.warnings);
    review_.notes.insert(review_.notes.end(), table.warnings.begin(), table.warnings.end());
    return table;
  }

  // A table that has lost its column of φ must not be judged as one of clay.
  void require_friction(const Written& written, Measure measure, const std::string& place) const {
    const auto is_phi = [](const auto& one) { return one.first == "phi"; };
    const bool suits_clay = measure == Measure::n_c ||
                            audit::facts(measure).subject == audit::Subject::slope ||
                            measure == Measure::q_u;
    if (std::any_of(written.begin(), written.end(), is_phi) || request_.has("case") ||
        (suits_clay && !written.empty()))
      return;
    throw InputError(fmt::format("{}: nothing gives phi; head its column phi or φ, or give {}",
                                 place, worded("--phi", "it under Ground")));
  }

  std::size_t series_index(Measure measure, const std::string& label) {
    auto& all = review_.series;
    const auto found = std::find_if(all.begin(), all.end(), [&](const Series& one) {
      return one.measure == measure && one.label == label;
    });
    if (found != all.end()) return found - all.begin();
    all.push_back({measure, label});
    return all.size() - 1;
  }

  static void take_values(Series& series, const std::vector<input::Entry>& printed) {
    const Dimension dimension =
        series.measure == Measure::q_u ? Dimension::stress : Dimension::number;
    const std::vector<double> roundings = input::roundings(printed, dimension);
    std::map<audit::Inputs, const audit::Row*> seen;
    for (std::size_t i = 0; i < printed.size(); ++i) {
      audit::Row& row = series.rows[i];
      row.value = printed[i].quantity(dimension);
      row.rounding = roundings[i];
      const audit::Row& same = *seen.emplace(row.inputs, &row).first->second;
      if (std::abs(same.value - row.value) > same.rounding + row.rounding) {
        printed[i].refuse(
            fmt::format("is for the same case as the {:g} at {}; add a column for what differs, or "
                        "give each its own heading",
                        same.value, same.place));
      }
    }
  }

  // Those of a table, each with every combination of the flags.
  std::vector<audit::Row> cases(Measure measure) {
    const input::PrintedTable table =
        request_.has("table") ? read_table(false) : input::PrintedTable{{{}}};
    Request flags = request_;
    if (!request_.has("table") && !request_.has("case") && measure != Measure::q_u)
      flags.entries.try_emplace("phi", input::Entry{usual_angles, "--phi"});
    const std::vector<Written> combinations = flag_cases(flags);
    std::vector<audit::Row> rows;
    for (const input::PrintedValue& value : table.values) {
      for (const Written& written : combinations) {
        rows.push_back(row_of(base_, completed(value, table, written), measure));
        rows.back().place = value.place;
      }
    }
    return rows;
  }

  void add_series(Measure measure, const std::string& label, const std::vector<audit::Row>& rows,
                  const std::function<double(const audit::Setting&)>& value) {
    Series series{measure, label, false};
    for (audit::Row row : rows) {
      stop_if(monitor_.cancelled);
      row.value = value(row.setting);
      if (!std::isnan(row.value)) series.rows.push_back(std::move(row));
    }
    if (series.rows.empty()) return;
    if (const std::size_t lost = rows.size() - series.rows.size(); lost > 0)
      review_.notes.emplace_back(fmt::format("{} has no value in {} of the {} cases.",
                                             series.symbol(), lost, rows.size()));
    review_.series.push_back(std::move(series));
  }

  audit::Review finished(const std::vector<std::string>& used) {
    for (Text& note : account_for_inputs(review_.series, used))
      review_.notes.push_back(std::move(note));
    const std::vector<audit::Row>& rows = review_.series.front().rows;
    const auto phi = [](const audit::Row& row) {
      return row.setting.problem.ground.layers.back().soil.phi;
    };
    const auto steepest = std::max_element(
        rows.begin(), rows.end(), [&](const auto& a, const auto& b) { return phi(a) < phi(b); });
    monitor_.warn(input::likely_slips(on_uniform_ground({}, {.phi = phi(*steepest)})));
    return std::move(review_);
  }

  const Request& request_;
  const Monitor& monitor_;
  Problem base_;
  const audit::MeasureFacts* asked_ = nullptr;
  audit::Review review_;
};

}  // namespace

audit::Review values_to_judge(const Request& request, const Monitor& monitor) {
  if (request.has("formula") && request.has("method"))
    throw InputError(
        worded("give --formula or --method, not both", "give a formula or a method, not both"));
  if (request.has("sheet") && !request.has("table")) request.at("sheet").refuse("needs a table");
  Gatherer gatherer(request, monitor);
  if (request.has("formula")) return gatherer.of_formula();
  if (request.has("method")) return gatherer.of_methods();
  if (request.has("table")) return gatherer.of_table();
  throw InputError(
      "audit needs a table, a --formula or a --method, as in: slipline audit --formula 'N_gamma = "
      "2 (N_q + 1) tan(phi)'");
}

}  // namespace slipline::commands
