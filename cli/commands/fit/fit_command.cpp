#include <fmt/core.h>

#include <slipline/cli/answer.hpp>
#include <slipline/cli/commands/fit/fits.hpp>
#include <slipline/input/names.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/viz/report.hpp>

namespace slipline::cli {
namespace {

std::vector<FitKind> fit_kinds() {
  return {load_test_fit(), bilinear_fit(), accuracy_fit(), cone_fit()};
}

FitKind chosen_kind(const Arguments& arguments) {
  const std::vector<FitKind> kinds = fit_kinds();
  const FitKind& chosen =
      kinds[arguments.at("kind").choice(input::names_of(kinds, &FitKind::name))];
  for (const FitKind& other : kinds) {
    for (const Flag& flag : other.flags) {
      if (&other == &chosen || !arguments.has(flag.key)) continue;
      arguments.at(flag.key).refuse(
          fmt::format("belongs to fit {}, not to fit {}", other.name, chosen.name));
    }
  }
  return chosen;
}

ExitStatus run_fit(const Arguments& arguments, const Console& console) {
  const FitKind kind = chosen_kind(arguments);
  check_out(arguments);
  const input::Table table = input::Table::read(arguments.at("data").text, kind.columns);
  if (table.size() > most_fit_rows) {
    throw InputError(fmt::format("{}: a fit takes {} rows at most; thin the data",
                                 table.where(most_fit_rows), most_fit_rows));
  }
  console.warn(table.warnings());
  FitAnswer answer = kind.fit(table, arguments);
  console.warn(answer.warnings);
  if (!answer.shortfall.empty()) {
    console.warn(answer.shortfall);
    answer.warnings.push_back(answer.shortfall);
  }
  answer.result["warnings"] = answer.warnings;
  deliver({"fit " + kind.name, answer.input, answer.result, viz::report_text(answer.sheet),
           [&] {
             return viz::Files{{"figure.svg", answer.figure()}};
           }},
          arguments, console);
  return answer.shortfall.empty() ? ExitStatus::done : ExitStatus::not_reached;
}

}  // namespace

Command fit_command() {
  std::vector<Flag> flags{out_flag()};
  for (const FitKind& kind : fit_kinds()) {
    for (Flag flag : kind.flags) {
      flag.group = "For " + kind.name;
      flags.push_back(flag);
    }
  }
  return {"fit",
          "Calibrate from load tests or cone tests",
          "slipline fit load-test examples/synthetic-load-test.csv --diameter 0.6",
          {{"kind", "load-test, bilinear, accuracy or cone", true},
           {"data",
            "CSV with load, settlement (load-test); N, strength (bilinear); measured, predicted "
            "(accuracy); depth with diameter, cone_index or with m, n (cone)",
            true}},
          flags,
          run_fit};
}

}  // namespace slipline::cli
