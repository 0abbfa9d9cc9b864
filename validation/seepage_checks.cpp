#include <slipline/bounds/driver.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/results/ground_findings.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/validation/check.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::validation {
namespace {

constexpr const char* steady_flows =
#include "seepage.json.inc"
    ;

double flow_quantity(const nlohmann::json& row) {
  const auto heads =
      bounds::with_flow(results::case_from_json(Json::parse(row.at("case").dump()), "case"))
          .ground.heads;
  const std::string quantity = row.at("quantity");
  if (quantity == "pressure") return heads->pressure_at({row.at("at").at(0), row.at("at").at(1)});
  return results::seepage_json(heads->summary).at(quantity);
}

}  // namespace

Suite seepage_checks() {
  return {"seepage", [] {
            std::vector<Check> checks;
            for (const nlohmann::json& group : nlohmann::json::parse(steady_flows)) {
              for (const nlohmann::json& row : group.at("rows"))
                checks.push_back(
                    compare(read_reference(group, row), [&] { return flow_quantity(row); }));
            }
            return checks;
          }};
}

}  // namespace slipline::validation
