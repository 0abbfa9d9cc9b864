#include <algorithm>

#include <fmt/core.h>

#include <slipline/viz/figures/working_figure.hpp>
#include <slipline/viz/reports/slides.hpp>
#include <slipline/viz/reports/typeset.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::viz {
namespace {

// A slide is 64 by 36 em, and the em follows the window or the paper.
constexpr std::string_view slide_style = R"(
html { font-size: min(100vw / 64, 100vh / 36); scroll-snap-type: y mandatory; }
body { margin: 0; font: 1rem/1.3 Helvetica, Arial, sans-serif; color: #111; background: white; }
section { box-sizing: border-box; width: 64rem; height: 36rem; margin: 0 auto; padding: 1.4rem 2rem;
          display: flex; flex-direction: column; overflow: hidden; scroll-snap-align: start; }
h1 { font-size: 2.8rem; margin: 5rem 0 1.5rem; }
h2 { font-size: 1.7rem; margin: 0 0 0.6rem; }
h2 span { font-size: 1.2rem; font-weight: normal; margin-left: 1rem; }
p { font-size: calc(1.25rem * var(--fit, 1)); margin: 0.5rem 0 0.1rem; }
sub, sup { font-size: 0.72em; line-height: 0; }
section > svg { flex: 1; min-height: 0; width: 100%; height: auto; }
.beside { flex: 1; min-height: 0; display: grid; grid-template: minmax(0, 1fr) / 20rem 1fr; gap: 1.5rem; }
.beside > svg { width: 100%; height: auto; max-height: 100%; }
.equation { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.2em 0; margin: 0.3em 0 0.3em 1.5em;
            font-size: calc(1.35rem * var(--fit, 1)); }
.result { font-weight: bold; border-left: 0.25rem solid; padding-left: 0.6rem; }
table { font-size: 1.2rem; border-collapse: collapse; }
td { padding: 0.35rem 1.2rem 0.35rem 0; border-bottom: 1px solid #bbb; }
@page { size: 320mm 180mm; margin: 0; }
@media print { html { font-size: 4.98mm; } section:not(:last-of-type) { break-after: page; } }
)";

// Fonts differ, so text that spills is shrunk. The arrow keys and a clicker turn the slides.
constexpr std::string_view slide_script = R"(
const slides = [...document.querySelectorAll("section")];
const spills = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
for (const slide of slides) {
  const boxes = [slide, ...slide.querySelectorAll(".beside")];
  for (let fit = 0.96; fit > 0.7 && boxes.some(spills); fit -= 0.04) slide.style.setProperty("--fit", fit);
}
const steps = { ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, ArrowLeft: -1, ArrowUp: -1, PageUp: -1 };
addEventListener("keydown", (event) => {
  if (!steps[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const now = slides.findIndex((slide) => slide.getBoundingClientRect().bottom > slide.offsetHeight / 2);
  slides[now + steps[event.key]]?.scrollIntoView();
});
)";

// In lines of text. A slide of algebra holds so many, and one of them so many letters.
constexpr double slide_lines = 20;
constexpr std::size_t line_letters = 64;

std::string chalk_html(const classical::Chalk& chalk, Units units) {
  std::string html = fmt::format("<p>{}</p>\n", typeset_prose(chalk.words.in(units)));
  if (chalk.sides.empty()) return html;
  html += fmt::format("<div class=\"equation{}\">", chalk.is_result ? " result" : "");
  // Each side is an element of its own, so that a long equation can break before a sign.
  const std::vector<std::string> parts = chalk.parts(classical::Notation::mathml, units);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    html += fmt::format(
        R"(<math displaystyle="true">{}{}</math>)",
        i == 0 ? "" : fmt::format(R"(<mo form="infix">{}</mo>)", i == 1 ? chalk.relation : "="),
        parts[i]);
  }
  return html + "</div>\n";
}

double lines_taken(const classical::Chalk& chalk, Units units) {
  auto lines = static_cast<double>(wrapped(chalk.words.in(units), line_letters).size()) + 0.4;
  if (chalk.sides.empty()) return lines;
  const std::string equation = joined(chalk.parts(classical::Notation::text, units), " = ");
  const double height = equation.find('/') == std::string::npos ? 1.6 : 2.6;
  return lines + height * static_cast<double>(wrapped(equation, line_letters).size());
}

std::string step_slides(const Lecture::Page& page, Units units) {
  const std::string heading = fmt::format("<h2>{}<span>{}</span></h2>\n", typeset_prose(page.title),
                                          typeset_prose(page.outcome.in(units)));
  std::string html;
  std::vector<svg::Canvas> sections;
  for (const classical::Picture& picture : page.board->pictures) {
    html += fmt::format("<section>\n{}{}</section>\n", heading,
                        working_figure(picture, units).document(page.title));
    const classical::Picture plain{
        .problem = picture.problem, .working = picture.working, .areas = picture.areas};
    sections.push_back(hand_section(plain, {420, 19, units}).canvas);
  }
  const std::string reminder = stacked(sections).document(page.title);
  const std::vector<classical::Chalk>& lines = page.board->lines;
  double whole = 0;
  for (const classical::Chalk& chalk : lines) whole += lines_taken(chalk, units);
  const double even_share = whole / std::ceil(whole / (0.9 * slide_lines));
  for (std::size_t i = 0; i < lines.size();) {
    std::string algebra;
    for (double used = 0; i < lines.size() && used < even_share - 1e-6; ++i) {
      used += lines_taken(lines[i], units);
      if (used > slide_lines && !algebra.empty()) break;
      algebra += chalk_html(lines[i], units);
    }
    html += fmt::format("<section>\n{}<div class=\"beside\">\n{}<div>\n{}</div></div></section>\n",
                        heading, reminder, algebra);
  }
  return html;
}

}  // namespace

std::string blackboard_html(const classical::Blackboard& board, Units units) {
  std::string html;
  for (const classical::Chalk& chalk : board.lines) html += chalk_html(chalk, units);
  return html;
}

std::string slides_html(const Lecture& lecture) {
  const Units units = lecture.units;
  const auto paragraph_html = [](const std::string& text) {
    return "<p>" + typeset_prose(text) + "</p>\n";
  };
  std::string body = fmt::format("<section>\n<h1>{}</h1>\n", svg::escaped(lecture.title));
  for (const std::string& line : lecture.setting) body += paragraph_html(line);
  for (const Text& note : lecture.notes) body += paragraph_html(note.in(units));
  body += "</section>\n";
  std::string summary;
  for (const Lecture::Page& page : lecture.pages) {
    body += step_slides(page, units);
    summary += fmt::format("<tr><td>{}</td><td>{}</td></tr>\n", typeset_prose(page.title),
                           typeset_prose(page.outcome.in(units)));
  }
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<title>{}</title>\n<style>{}</style>\n</head>\n<body>\n{}"
      "<section>\n<h2>Summary</h2>\n<table>\n{}</table>\n{}</section>\n"
      "<script>{}</script>\n</body>\n</html>\n",
      svg::escaped(lecture.title), slide_style, body, summary, paragraph_html(lecture.assurance),
      slide_script);
}

}  // namespace slipline::viz
