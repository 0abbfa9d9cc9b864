#include <slipline/cli/answer.hpp>
#include <slipline/cli/commands/validate/validation_report.hpp>
#include <slipline/input/names.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::cli {
namespace {

std::vector<std::string> suite_names() {
  return input::names_of(validation::all_suites(), &validation::Suite::name);
}

ExitStatus run_validate(const Arguments& arguments, const Console& console) {
  std::vector<validation::Suite> suites = validation::all_suites();
  if (arguments.has("only")) suites = {suites[arguments.at("only").choice(suite_names())]};
  check_out(arguments);
  return report_validation(suites, arguments, console);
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

}  // namespace slipline::cli
