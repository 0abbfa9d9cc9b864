#pragma once

// Works the desk as the page does.

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include <slipline/input/text_file.hpp>
#include <slipline/model/slabs.hpp>
#include <slipline/workbench/desk.hpp>

namespace slipline::workbench {

inline std::string example_text(const std::string& name) {
  return input::read_text(SLIPLINE_SOURCE_DIR "/examples/" + name);
}

inline void collect_controls(const Json& json, std::vector<Json>& controls) {
  if (json.is_object() && json.contains("kind")) controls.push_back(json);
  if (!json.is_structured()) return;
  for (const Json& item : json) collect_controls(item, controls);
}

// NOLINTNEXTLINE(bugprone-exception-escape): moving a Json throws nothing
struct TestBench {
  explicit TestBench(const std::string& file) {
    const Json reply = Desk().respond({{{"task", "open"}, {"name", "case"}}, file}).json;
    EXPECT_FALSE(reply.contains("error")) << reply << file;
    take(reply);
  }

  /// Gives the reply, which may be a refusal.
  Json edit(const Json& what, const std::string& bytes = "") {
    Json reply = ask("edit", {{"edit", what}}, bytes);
    if (!reply.contains("error")) take(reply);
    return reply;
  }
  Json set(const Path& path, const std::string& value) {
    return edit({{"set", path}, {"value", value}});
  }
  Json drag(const std::string& label, Point pixels) {
    return edit({{"drag", label}, {"pixels", {pixels.x, pixels.y}}, {"steps", {0, 0}}});
  }

  /// From now on the view stays as it is.
  Json view() {
    Json reply = ask("view", {{"is_brief", true}, {"tab", tab}});
    if (reply.value("picture", Json()).is_object())
      screen.update({{"view", reply["picture"]["view"]}, {"held", true}});
    return reply;
  }

  [[nodiscard]] std::vector<Path> faults() {
    const Json reply = view();
    std::vector<Path> paths;
    for (const Json& fault : reply.at("faults")) paths.push_back(fault.at("path"));
    return paths;
  }

  /// The upper bound's last reply.
  [[nodiscard]] Json solve() const {
    std::array<Desk, 2> desks;
    std::array<Message, 2> replies;
    for (const int side : {0, 1}) {
      replies.at(side) = desks.at(side).respond({{{"task", "solve"},
                                                  {"document", document.tree()},
                                                  {"screen", screen},
                                                  {"bound", side == 0 ? "lower" : "upper"}}});
    }
    int brackets = 0;
    while (replies[1].json.value("state", "done") != "done") {
      const Json resume{{"task", "resume"}};
      replies = {desks[0].respond({resume, replies[1].bytes}),
                 desks[1].respond({resume, replies[0].bytes})};
      brackets += replies[1].json.contains("bracket") && replies[1].json.contains("notes") ? 1 : 0;
    }
    replies[1].json["brackets_shown"] = brackets;
    return replies[1].json;
  }

  [[nodiscard]] Json study() const { return ask("study", {{"tab", tab}}); }

  [[nodiscard]] Problem problem() const { return document::Reading(document).problem; }

  Document document;
  std::string text;
  std::string tab;
  Json screen{{"size", {800, 400}}};

 private:
  [[nodiscard]] Json ask(const char* task, Json more, const std::string& bytes = "") const {
    more.update({{"task", task}, {"document", document.tree()}, {"screen", screen}});
    return Desk().respond({more, bytes}).json;
  }
  void take(const Json& reply) {
    document = Document(reply.value("document", Json::object()));
    text = reply.value("text", "");
  }
};

/// All that a solver could learn of one point.
inline std::vector<double> probe(const Section& section, const Slabs& slabs, Point point) {
  const Trapezoid& cell = slabs.at(point);
  const Zone& zone = section.zones[cell.zone];
  const Slabs::Stack& stack = slabs.stack_at(point.x);
  const int uppermost = std::ranges::find(stack, false, &Trapezoid::is_open)->zone;
  const Burden burden = section.burden_at(point.x);
  const bool is_soil = zone.kind == Zone::Kind::soil;
  return {static_cast<double>(zone.kind),
          is_soil ? zone.soil.phi : 0,
          is_soil ? zone.soil.c + zone.soil.c_gradient * (zone.top - point.y) : 0,
          cell.gamma,
          cell.pore(point),
          burden.live,
          burden.dead + (section.body_of(uppermost) < 0 ? burden.surcharge : 0)};
}

/// Whether they agree at every point of a grid, once their highest points are set level and
/// `across` is added to each x.
inline testing::AssertionResult is_same_section(const Problem& first, const Problem& second,
                                                double across = 0) {
  constexpr int samples = 14;
  const Section one(first);
  const Section other(second);
  const Slabs slabs(one);
  const Slabs other_slabs(other);
  const auto top = [](const Section& section) {
    return std::ranges::max(section.surface, {}, &Point::y).y;
  };
  const Point shift{across, top(other) - top(one)};
  const double margin = 3 * std::max(one.length, 2.0);
  for (int i = 0; i < samples * samples; ++i) {
    // Two irrational steps fill the box evenly, and miss every round coordinate.
    const Point share{std::fmod((i + 1) * std::sqrt(2.0), 1),
                      std::fmod((i + 1) * std::sqrt(3.0), 1)};
    const Point point{one.extent.low.x - margin + share.x * (one.extent.width() + 2 * margin),
                      one.extent.high.y + 1 - share.y * (one.extent.height() + margin)};
    const std::vector<double> expected = probe(one, slabs, point);
    const std::vector<double> found = probe(other, other_slabs, point + shift);
    if (!std::equal(expected.begin(), expected.end(), found.begin(),
                    [](double a, double b) { return std::abs(a - b) < 1e-6; }))
      return testing::AssertionFailure()
             << "at " << point.x << ", " << point.y << ": " << testing::PrintToString(expected)
             << " became " << testing::PrintToString(found);
  }
  return testing::AssertionSuccess();
}

/// A flag, a table or a command of the program.
inline auto has_program_words() {
  return testing::ContainsRegex(
      R"((^|[ "(>])--[a-z]|\[(\[[a-z]|footing|options|ground)|slipline (bounds|settle|solve)|[a-z] = true|gamma_sat [a-z])");
}

}  // namespace slipline::workbench
