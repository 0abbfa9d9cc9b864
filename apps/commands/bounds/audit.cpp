#include <cmath>

#include <fmt/core.h>

#include <slipline/bracket/rounding.hpp>
#include <slipline/commands/bounds/audit.hpp>
#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/diagnosis/failure.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/factor/factor_rule.hpp>
#include <slipline/input/names.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/proof/verify.hpp>
#include <slipline/viz/scenes/bounds_dataset.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::commands {
namespace {

/// Where a failure lies, and a support's diagram, are read from the fields again and are no claim.
bool agrees(const Json& saved, const Json& found, double tolerance = bound_tolerance) {
  if (saved.is_number() && found.is_number())
    return std::abs(saved.get<double>() - found.get<double>()) <=
           tolerance * std::abs(found.get<double>());
  if (saved.is_array() && found.is_array())
    return std::equal(saved.begin(), saved.end(), found.begin(), found.end(),
                      [](const Json& one, const Json& other) { return agrees(one, other); });
  if (!saved.is_object() || !found.is_object() || saved.size() != found.size())
    return saved == found;
  for (const auto& [key, value] : found.items()) {
    if (key != "extent" && key != "along" && !(saved.contains(key) && agrees(saved.at(key), value)))
      return false;
  }
  return true;
}

}  // namespace

void Findings::add(std::string_view part, const Findings& found) {
  for (const std::string& fault : found.faults)
    faults.push_back(part.empty() ? fault : fmt::format("{}, {}", part, fault));
  largest_error = std::max(largest_error, found.largest_error);
}

void Findings::compare(const Json& saved, const std::string& key, const Json& found,
                       double tolerance) {
  const Json given = saved.value(key, found);
  if (agrees(given, found, tolerance)) return;
  faults.push_back(fmt::format("result.json gives {} = {}, but its case and fields give {}", key,
                               input::excerpt(given.dump()), found.dump()));
}

/// Reads a field's elements and checks it, and gives the bound that it proves. `printed` turns
/// its load into that bound. A file that is there but holds no such field fails.
template <class Field, class Read>
std::optional<double> Audit::proved(const char* name, const Problem& ground, Field& field,
                                    const char* file, Read elements, std::optional<double> claimed,
                                    const std::function<double(double)>& printed) {
  if (!claimed) return std::nullopt;
  const std::string path = files_.path_of(prefix_ + file);
  const std::string content = files_.read(prefix_ + file, input::largest_data_file);
  proof::Verdict verdict;
  try {
    const vtk::Dataset data = vtk::from_vtu(content, path);
    field.elements = elements(data, path);
    if constexpr (requires { field.dissipation; }) field.dissipation = viz::dissipation_in(data);
    verdict = proof::verify(ground, field);
  } catch (const InputError& error) {
    verdict.fault = error.what();
  }
  const double bound = printed(verdict.bound);
  // The allowance follows the computer's rounding, and released results had none. Either may move
  // the last digits.
  const auto [low, high] =
      std::minmax({printed(field.load), printed(2 * verdict.bound - field.load)});
  if (verdict.valid() && !(low <= *claimed && *claimed <= high && agrees(*claimed, bound)))
    verdict.fault = fmt::format("result.json gives {}, but the field proves {}", *claimed, bound);
  if (!verdict.valid()) {
    faults.push_back(fmt::format("{}: {}", name, verdict.fault));
    return std::nullopt;
  }
  largest_error = std::max(largest_error, verdict.largest_error);
  return std::abs(bound - field.load) > std::abs(*claimed - field.load) ? bound : *claimed;
}

void Audit::check_fields(auto& stress, auto stress_elements, auto& velocity,
                         auto velocity_elements) {
  bounds::Bracket& bracket = result.bracket;
  bracket.lower = proved("lower bound", problem(), stress, viz::lower_file, stress_elements,
                         claim_.lower, [](double load) { return bounds::rounded_down(load); });
  bracket.upper = proved("upper bound", problem(), velocity, viz::upper_file, velocity_elements,
                         claim_.upper, [](double load) { return bounds::rounded_up(load); });
  bracket.elements = static_cast<int>(std::max(stress.elements.size(), velocity.elements.size()));
  if (!bracket.is_crossed()) return;
  faults.emplace_back("the lower bound is above the upper bound");
  bracket.lower = bracket.upper = std::nullopt;
}

Audit::Audit(results::SavedFiles& files, results::Claim claim, std::string prefix)
    : files_(files),
      claim_(std::move(claim)),
      prefix_(std::move(prefix)),
      solved_(with_davis_strength(claim_.problem)) {
  result.factor = claim_.factor;
  if (bounds::is_solid(problem())) {
    check_fields(claim_.solid_stress, viz::solid_stress_elements, claim_.solid_velocity,
                 viz::solid_velocity_elements);
    if (result.bracket.lower) result.solid_stress = std::move(claim_.solid_stress);
    if (result.bracket.upper) result.solid_velocity = std::move(claim_.solid_velocity);
  } else {
    check_fields(claim_.stress, viz::stress_elements, claim_.velocity, viz::velocity_elements);
    if (result.bracket.lower) result.stress = std::move(claim_.stress);
    if (result.bracket.upper) result.velocity = std::move(claim_.velocity);
  }
  bounds::read_mechanism(problem(), result);
  if (!claim_.lower && !claim_.upper) {
    if (auto outcome = bounds::closed_form_outcome(problem(), result.factor)) {
      result = bounds::explained(problem(), std::move(*outcome));
      bounds::read_mechanism(problem(), result);
      if (!claim_.variants.empty()) result.status = bounds::Status::skin;
    }
  }
  for (results::Claim& other : claim_.variants) {
    bounds::Variant& variant = result.variants.emplace_back(other.change);
    variant.result =
        checked(std::move(other), results::variant_prefix(variant), name(variant.kind));
  }
}

/// Of a bracket that stands beside this one.
std::shared_ptr<const bounds::Result> Audit::checked(results::Claim claim,
                                                     const std::string& prefix,
                                                     std::string_view label) {
  Audit other(files_, std::move(claim), prefix_ + prefix);
  add(label, other);
  return std::make_shared<const bounds::Result>(std::move(other.result));
}

void Audit::check_the_rest() {
  if (faults.empty() &&
      !(std::abs(claim_.gap.value_or(-1) -
                 bounds::Bracket{claim_.lower, claim_.upper}.gap().value_or(-1)) < 1e-12))
    faults.emplace_back("the gap in result.json is not that of its bounds");
  check_lift();
  if (claim_.slope)
    result.slope =
        checked(std::move(*claim_.slope), results::slope_prefix, "the slope's factor of safety");
  check_as_it_is();
  result.remarks = bounds::notes_on(problem(), result);
  bounds::mark_estimate(given(), result);
  if (faults.empty()) check_findings();
  if (claim_.restrains_centroids) {
    result.remarks.emplace_back(
        "This result was found with each restraint at its body's centroid, although the case "
        "gave at. Its factor can be far too high: solve the case again.");
  }
}

void Audit::check_as_it_is() {
  std::optional<bounds::StressField>& field = claim_.stress_as_it_is;
  if (!field) return;
  const auto down = [](double load) { return bounds::rounded_down(load); };
  const std::optional<double> carried =
      proved("the ground as it is", problem(), *field, results::as_it_is_file, viz::stress_elements,
             down(field->load), down);
  if (carried && carried <= bounds::rule_of(result.factor).as_it_is(problem()))
    result.stress_as_it_is = std::move(field);
}

void Audit::check_lift() {
  if (!result.lift) return;
  result.lift->lower = proved(
      "lower bound if lifted", bounds::on_effective_width(problem()), claim_.lifted_stress,
      results::lifted_file, viz::stress_elements, claim_.lower_if_lifted,
      [&](double load) { return bounds::rounded_down(bounds::over_whole_base(problem(), load)); });
}

void Audit::check_findings() {
  Json found{{"elements", result.bracket.elements},
             {"water_pressure", 0},
             {"sliding", false},
             {"lifted_length", nullptr},
             {"lower_if_lifted", nullptr},
             {"slope_safety_factor", nullptr},
             {"deep", nullptr},
             {"reversed_earthquake", nullptr},
             {"without_tension", nullptr}};
  found.update(results::findings_json(problem(), result));
  found.erase("extent");
  found.erase("seepage");  // which audit_flow compares
  // A skin that a search found to have no factor leaves no field.
  if (found.value("failure", Json()).is_null()) found.erase("failure");
  for (const auto& [key, value] : found.items())
    compare(claim_.saved, key, value,
            value.is_object() || key == "lower_if_lifted" ? bound_tolerance : 1e-12);
}

}  // namespace slipline::commands
