// Chapter 12: the reader's own lines, marked as slipline check marks them.

#include <algorithm>
#include <sstream>

#include <fmt/core.h>

#include <slipline/bracket/rounding.hpp>
#include <slipline/classical/closed_forms.hpp>
#include <slipline/lesson/topics.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/viz/figures/hodograph.hpp>
#include <slipline/viz/figures/mohr.hpp>
#include <slipline/viz/figures/working_figure.hpp>
#include <slipline/viz/reports/working_tables.hpp>

namespace slipline::lesson {
namespace {

// A page redraws as the pointer moves, so it takes fewer lines than the program.
constexpr std::size_t most_lines = 60;
constexpr double letter_size = 14;
constexpr double handle_radius = 9;

/// A problem to draw on. Its strength and its other loads are 1.
struct Board {
  Problem problem;
  proof::Factor factor = proof::Factor::load;
  Box view;
  const char* quantity = "";
  const char* unit = "";
  std::optional<double> truth;
};

Board board_of(const std::string& name) {
  if (name == "clay") {
    return {on_uniform_ground({.width = 2}, {.c = 1}),
            proof::Factor::load,
            {{-3.6, -2.6}, {4.2, 0}},
            "The collapse pressure",
            " c",
            classical::prandtl_n_c(0)};
  }
  if (name == "sand") {
    constexpr double phi = 20;
    return {on_uniform_ground({.width = 2}, {.phi = phi}, 1),
            proof::Factor::load,
            {{-3.2, -3.4}, {8.4, 0}},
            "The collapse pressure",
            " q",
            classical::prandtl_n_q(phi)};
  }
  Problem cut = on_uniform_ground({}, {.c = 1, .gamma = 1});
  cut.footing.reset();
  cut.ground.surface = {{0, 1}, {0, 0}};
  return {cut, proof::Factor::weight, {{-2.4, -0.8}, {1.4, 1}}, "The height at collapse", " c/γ"};
}

/// From "x,y,x,y;x,y,x,y".
std::vector<Polyline> lines_in(const std::string& text) {
  std::vector<Polyline> lines;
  std::istringstream rest(text);
  for (std::string item; std::getline(rest, item, ';');) {
    std::vector<double> numbers;
    std::istringstream parts(item);
    for (std::string part; std::getline(parts, part, ',');)
      numbers.push_back(input::Entry{part, "lines"}.quantity(input::Dimension::number));
    if (numbers.size() != 4) throw InputError("each line of a drawing needs two points");
    lines.push_back({{numbers[0], numbers[1]}, {numbers[2], numbers[3]}});
  }
  if (lines.size() > most_lines)
    throw InputError(
        fmt::format("this page takes {} lines; slipline check takes more", most_lines));
  return lines;
}

std::string case_file(const Board& board, bool is_mechanism, const std::vector<Polyline>& lines) {
  std::string text =
      fmt::format("# Mark it with: slipline check FILE{}\n{}\n[{}]\nlines = [\n",
                  board.problem.footing ? "" : " --factor weight",
                  results::case_toml(board.problem), is_mechanism ? "mechanism" : "stress_field");
  for (const Polyline& line : lines)
    text += fmt::format("  [[{}, {}], [{}, {}]],\n", line[0].x, line[0].y, line[1].x, line[1].y);
  return text + "]\n";
}

/// The surface, parted at each corner that a pointer should be drawn to.
std::vector<Segment> ground_of(const Board& board) {
  const double left = board.view.low.x - board.view.width();
  const double right = board.view.high.x + board.view.width();
  return segments_of(board.problem.footing ? Polyline{{left, 0}, {-1, 0}, {1, 0}, {right, 0}}
                                           : Polyline{{left, 1}, {0, 1}, {0, 0}, {right, 0}});
}

void judge(const Board& board, const std::string& name, bool is_mechanism, double exact,
           Reply& reply) {
  // To the digits that are shown, outward. The last of a double's do not count.
  constexpr int digits = 4;
  const double inward = exact * (is_mechanism ? 1 - 1e-6 : 1 + 1e-6);
  reply.set(
      "bound",
      is_mechanism ? bounds::rounded_up(inward, digits) : bounds::rounded_down(inward, digits),
      digits, board.unit);
  if (board.truth) {
    reply.words["distance"] =
        fmt::format("{:.1f}% {} the truth", 100 * std::abs(exact / *board.truth - 1),
                    is_mechanism ? "above" : "below");
  }
  struct Challenge {
    const char* id;
    const char* board;
    bool is_mechanism;
    double goal;
  };
  for (const auto& [id, where, by_mechanism, goal] : {Challenge{"first", "clay", true, 5.6},
                                                      {"second", "clay", true, 5.25},
                                                      {"third", "clay", false, 4.7},
                                                      {"fourth", "sand", true, 7.5},
                                                      {"fifth", "cut", true, 4.005}}) {
    if (name == where && is_mechanism == by_mechanism &&
        (is_mechanism ? exact < goal : exact > goal))
      reply.words[id] = "Met.";
  }
}

}  // namespace

Reply drawing_topic(const Request& request, Memory& /*memory*/) {
  const std::vector<std::string> names{"clay", "sand", "cut"};
  const std::string& name = names[request.entry("problem").choice(names)];
  const Board board = board_of(name);
  const bool is_mechanism = request.entry("kind").choice({"mechanism", "field"}) == 0;
  const std::vector<Polyline> lines =
      lines_in(request.has("lines") ? request.entry("lines").text : "");
  Reply reply;
  if (request.widths.contains("case")) {
    reply.panes["case"] = case_file(board, is_mechanism, lines);
    return reply;
  }
  marking::Mark mark;
  if (!lines.empty()) {
    mark = is_mechanism ? marking::mark(board.problem, board.factor, HandMechanism{lines})
                        : marking::mark(board.problem, board.factor, HandField{lines});
  }
  if (request.widths.contains("improved")) {
    if (!mark.bound) throw InputError("only a drawing that proves something can be improved");
    const auto improve = is_mechanism ? marking::improved_mechanism : marking::improved_field;
    reply.lines = improve(board.problem, board.factor, mark).lines;
    return reply;
  }

  classical::Picture picture{board.problem, mark.working};
  classical::Working& working = picture.working;
  working.view = board.view;
  for (classical::StressedZone& zone : working.zones)
    zone.place = classical::middle_of(zone.outlines, board.view);
  // What is in the air, or was passed over, can still be taken hold of.
  const viz::Panel panel = viz::hand_section(
      picture, {.width = request.width("section"), .letter = letter_size, .dot = handle_radius},
      mark.faults, lines);
  reply.frame = Frame{panel.view(Point{}), panel.view.scale()};
  for (const auto& [from, to] : ground_of(board)) reply.lines.push_back({from, to});

  svg::Canvas diagram(request.width("diagram"), 0);
  svg::Canvas table(request.width("table"), 0);
  constexpr std::size_t most_rows = 12;
  const viz::Format format{diagram.width(), letter_size};
  if (mark.bound) {
    diagram =
        is_mechanism ? viz::hodograph(working, format, 250) : viz::mohr_circles(picture, format);
    table = viz::table_canvas(
        is_mechanism ? viz::slip_table(picture, most_rows) : viz::zone_table(working, most_rows),
        {table.width(), letter_size});
    judge(board, name, is_mechanism, *mark.bound, reply);
  }
  const auto shown = [](const svg::Canvas& canvas, const char* title) {
    return (canvas.height() > 0 ? canvas : svg::Canvas(canvas.width(), 1)).document(title);
  };
  reply.panes = {{"section", panel.canvas.document("Your lines on the ground")},
                 {"diagram", shown(diagram, is_mechanism ? "The hodograph" : "The Mohr circles")},
                 {"table", shown(table, "The working")}};
  reply.words["claim"] =
      fmt::format("{} is at {}", board.quantity, is_mechanism ? "most" : "least");
  reply.words.try_emplace("distance", lines.empty() ? "Draw a line."
                                      : mark.bound  ? "verified"
                                                    : "It proves nothing yet.");
  for (const marking::Fault& fault : mark.faults)
    reply.notes.push_back(
        fmt::format("✗{} {}", reply.notes.size() + 1, fault.message.in(Units::si)));
  for (const Text& note : mark.notes) reply.notes.push_back(note.in(Units::si));
  return reply;
}

}  // namespace slipline::lesson
