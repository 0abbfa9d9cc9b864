#include <stdexcept>

#include <nlohmann/json.hpp>

#include <slipline/bounds/bounds.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::validation {
namespace {

using nlohmann::json;

Problem bracketed_problem(const json& row) {
  Problem problem = on_uniform_ground({.roughness = row.value("base", 1.0)},
                                      {.c = row.value("c", 0.0),
                                       .c_gradient = row.value("c_gradient", 0.0),
                                       .phi = row.value("phi", 0.0),
                                       .gamma = row.value("gamma", 0.0)});
  for (const Shape shape : {Shape::circle, Shape::cone, Shape::square}) {
    if (row.value("shape", "") == name(shape)) problem.footing.value().shape = shape;
  }
  if (row.contains("apex")) problem.footing.value().apex = row.at("apex").get<double>();
  problem.load.inclination = row.value("inclination", 0.0);
  if (row.contains("slope")) {
    problem.ground.slope = {row.at("slope").at("angle"), row.at("slope").at("height")};
  }
  if (!row.value("footing", true)) problem.footing.reset();
  return problem;
}

Check bracket_check(const json& group, const json& row) {
  Check check = enclose(read_reference(group, row), [&] {
    const Problem problem =
        row.contains("case") ? results::case_from_json(Json::parse(row.at("case").dump()), "case")
                             : bracketed_problem(row);
    bounds::Options options{.gap = row.at("gap"), .degree = 0};
    if (row.value("factor", "") == "kh") options.factor = bounds::Factor::kh;
    const bounds::Result result = bounds::solve(problem, options);
    if (result.status != bounds::Status::converged)
      throw std::runtime_error("the bracket did not close");
    return std::pair(result.bracket.lower.value(), result.bracket.upper.value());
  });
  // A reference that is an upper bound has its tolerance on one side only.
  if (group.value("at_most", false) && check.computed > check.reference.value) check.passed = false;
  return check;
}

std::vector<Check> bracket_checks(const char* data) {
  std::vector<Check> checks;
  for (const json& group : json::parse(data)) {
    for (const json& row : group.at("rows")) checks.push_back(bracket_check(group, row));
  }
  return checks;
}

constexpr const char* footing_brackets =
#include "bounds.json.inc"
    ;
constexpr const char* section_brackets =
#include "sections.json.inc"
    ;
constexpr const char* support_brackets =
#include "supports.json.inc"
    ;

}  // namespace

Suite bounds_checks() {
  return {"bounds", [] { return bracket_checks(footing_brackets); }};
}

Suite section_checks() {
  return {"sections", [] { return bracket_checks(section_brackets); }};
}

Suite support_checks() {
  return {"supports", [] { return bracket_checks(support_brackets); }};
}

}  // namespace slipline::validation
