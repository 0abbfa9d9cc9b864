#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <slipline/viz/reports/derivation_text.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::viz {
namespace {

constexpr std::size_t equation_indent = 6;

/// One that is too long for a line goes on under its first sign.
std::string equation_text(const classical::Chalk& chalk, Units units) {
  const std::vector<std::string> parts = chalk.parts(classical::Notation::text, units);
  std::string text;
  std::string line = std::string(equation_indent, ' ') + parts.front();
  const std::size_t margin = std::min(printed_width(line), 3 * equation_indent);
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::string more = fmt::format(" {} {}", i == 1 ? chalk.relation : "=", parts[i]);
    if (printed_width(line + more) > page_width)
      text += std::exchange(line, std::string(margin, ' ')) + '\n';
    line += more;
  }
  return text + line + '\n';
}

}  // namespace

std::string derivation_text(const Lecture& lecture) {
  const Units units = lecture.units;
  std::string text = joined(lecture.setting, "\n") + '\n';
  for (const Text& note : lecture.notes) text += paragraph(note.in(units), 0);
  for (const Lecture::Page& page : lecture.pages) {
    text += fmt::format("\n{}: {}\n", page.id, page.outcome.in(units));
    for (const classical::Chalk& chalk : page.board->lines) {
      text += paragraph(chalk.words.in(units));
      if (!chalk.sides.empty()) text += equation_text(chalk, units);
    }
  }
  return text + '\n' + lecture.assurance + '\n';
}

}  // namespace slipline::viz
