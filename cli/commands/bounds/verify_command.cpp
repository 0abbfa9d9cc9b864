#include <cmath>
#include <filesystem>

#include <fmt/core.h>

#include <slipline/bounds/rounding.hpp>
#include <slipline/bounds/verify/verify.hpp>
#include <slipline/cli/answer.hpp>
#include <slipline/cli/commands/bounds/bracket_text.hpp>
#include <slipline/cli/commands/bounds/saved_bracket.hpp>
#include <slipline/cli/problem_json.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/bounds_dataset.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

/// Reads a field's elements and checks it. A file that is there but holds no such field fails.
template <class Field, class Read>
bounds::Verdict check(const Problem& problem, Field& field, const std::string& path, Read elements,
                      double claimed, double proved) {
  const std::string content = input::read_bytes(path, input::largest_data_file);
  try {
    field.elements = elements(vtk::from_vtu(content, path), path);
  } catch (const InputError& error) {
    return {error.what(), HUGE_VAL};
  }
  bounds::Verdict verdict = bounds::verify(problem, field);
  if (verdict.valid() && claimed != proved) {
    verdict.fault = fmt::format("result.json gives {}, but the field proves {}", claimed, proved);
  }
  return verdict;
}

ExitStatus run_verify(const Arguments& arguments, const Console& console) {
  std::filesystem::path folder = arguments.at("dir").text;
  if (folder.filename() == "result.json") folder = folder.parent_path() / ".";
  std::error_code ignored;
  if (arguments.has("out") &&
      std::filesystem::equivalent(folder, arguments.at("out").text, ignored))
    arguments.at("out").refuse("would replace the bracket's own result.json; name another folder");
  check_out(arguments);
  Claim claim = read_claim(folder / "result.json");
  bounds::Bracket bracket;
  std::vector<std::string> faults;
  double largest_error = 0;
  const auto passes = [&](const char* name, const bounds::Verdict& verdict) {
    if (verdict.valid()) largest_error = std::max(largest_error, verdict.largest_error);
    if (!verdict.valid()) faults.push_back(fmt::format("{}: {}", name, verdict.fault));
    return verdict.valid();
  };
  if (claim.lower &&
      passes("lower bound",
             check(claim.problem, claim.stress, folder / viz::lower_file, viz::stress_elements,
                   *claim.lower, bounds::rounded_down(claim.stress.load)))) {
    bracket.lower = claim.lower;
  }
  if (claim.upper &&
      passes("upper bound",
             check(claim.problem, claim.velocity, folder / viz::upper_file, viz::velocity_elements,
                   *claim.upper, bounds::rounded_up(claim.velocity.load)))) {
    bracket.upper = claim.upper;
  }
  bracket.elements =
      static_cast<int>(std::max(claim.stress.elements.size(), claim.velocity.elements.size()));
  if (faults.empty() && !(std::abs(claim.gap.value_or(-1) - bracket.gap().value_or(-1)) < 1e-12)) {
    faults.emplace_back("the gap in result.json is not that of its bounds");
  }

  std::string text = bracket_text(claim.problem, bracket);
  for (const std::string& fault : faults) text += fmt::format("NOT VALID: {}\n", fault);
  if (faults.empty()) {
    text += fmt::format("Valid: every condition holds to {:g} of its scale.\n",
                        bounds::field_tolerance);
  }
  deliver({.command = "verify",
           .input = problem_json(claim.problem),
           .result = {{"lower", or_null(bracket.lower)},
                      {"upper", or_null(bracket.upper)},
                      {"valid", faults.empty()},
                      {"faults", faults},
                      {"largest_error", faults.empty() ? Json(largest_error) : Json()}},
           .text = text},
          arguments, console);
  return faults.empty() ? ExitStatus::done : ExitStatus::check_failed;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Recheck a saved bracket from its files alone",
          "slipline bounds --c 1 --out bracket && slipline verify bracket",
          {{"dir", "A folder written by bounds --out", true}},
          {out_flag()},
          run_verify};
}

}  // namespace slipline::cli
