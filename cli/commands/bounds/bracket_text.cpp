#include <fmt/core.h>

#include <slipline/bounds/rounding.hpp>
#include <slipline/cli/commands/bounds/bracket_text.hpp>
#include <slipline/viz/plain_text.hpp>
#include <slipline/viz/problem_text.hpp>

namespace slipline::cli {

std::string percent(double gap) { return fmt::format("{:g}%", bounds::rounded_up(100 * gap, 3)); }

std::string bracket_text(const Problem& problem, const bounds::Bracket& bracket) {
  const auto line = [&](const char* name, const std::optional<double>& value, const char* proof) {
    if (!value) return fmt::format("  {}  none was verified\n", name);
    const std::string number = fmt::format("{:g}{}", *value, problem.footing ? " kPa" : "");
    return fmt::format("  {}  {:<14}{}\n", name, number, proof);
  };
  std::string text = viz::joined(viz::describe_whole(problem), "\n") + '\n';
  text += problem.footing ? "Collapse pressure q_u of the strip\n"
                          : "Factor on the unit weight at which the slope fails\n";
  text += line("lower bound", bracket.lower, "verified stress field, in unbounded ground");
  text += line("upper bound", bracket.upper, "verified mechanism");
  if (const auto gap = bracket.gap()) {
    text += fmt::format("  gap          {:<14}{} elements\n", percent(*gap), bracket.elements);
  }
  return text;
}

}  // namespace slipline::cli
