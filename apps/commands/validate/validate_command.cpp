#include <slipline/commands/command.hpp>
#include <slipline/commands/validate/validation_report.hpp>
#include <slipline/input/names.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::commands {
namespace {

std::vector<std::string> suite_names() {
  return input::names_of(validation::all_suites(), &validation::Suite::name);
}

Answer run_validate(const Request& request, const Monitor& monitor) {
  std::vector<validation::Suite> suites = validation::all_suites();
  if (request.has("only")) suites = {suites[request.at("only").choice(suite_names())]};
  return report_validation(suites, request, monitor);
}

}  // namespace

Command validate_command() {
  return {"validate",
          "Compare the solvers with every reference value",
          "slipline validate --only slip-lines",
          {},
          {{"only", "SUITE", input::listed(suite_names()) + " (all)"}, out_flag()},
          run_validate};
}

}  // namespace slipline::commands
