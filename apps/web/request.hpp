#pragma once

// What a figure on the page asks, and what it is told.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <slipline/input/entry.hpp>
#include <slipline/mesh/polygon.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::lesson {

struct Request {
  std::map<std::string, std::string> values;  ///< As typed. An empty one is not given.
  std::map<std::string, double> widths;       ///< Of the panes to draw, in pixels.
  bool draft = false;                         ///< A control is moving, so speed comes first.

  [[nodiscard]] bool has(const std::string& name) const;
  /// Throws an InputError if the value is not given.
  [[nodiscard]] input::Entry entry(const std::string& name) const;
  [[nodiscard]] double number(const std::string& name, double low, double high) const;
  /// From the values that are named like the program's flags. It is validated.
  [[nodiscard]] Problem problem() const;
  [[nodiscard]] double width(const std::string& pane) const;
};

struct Number {
  double value = 0;
  std::string text;  ///< Rounded, with its unit.
};

/// Where a pane's pointer coordinates are drawn: their origin, and the pixels in one unit.
struct Frame {
  Point origin;
  double scale = 1;
};

struct Reply {
  std::map<std::string, std::string> panes;  ///< SVG, a step's algebra in HTML, or a download.
  std::map<std::string, Number> numbers;
  std::map<std::string, std::string> words;
  std::vector<std::string> notes;
  std::optional<Frame> frame;
  std::vector<Polyline> lines;  ///< For a drawing: the ground's surface, or the improved lines.

  void set(const std::string& name, double value, int digits, const std::string& unit = "");
};

}  // namespace slipline::lesson
