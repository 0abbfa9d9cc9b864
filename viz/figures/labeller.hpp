#pragma once

// Sets short labels beside points of a canvas, where they are clearest of its lines and of each
// other.

#include <string>
#include <vector>

#include <slipline/mesh/segment.hpp>
#include <slipline/svg/canvas.hpp>

namespace slipline::viz {

class Labeller {
 public:
  /// Everything is in pixels.
  Labeller(svg::Canvas& canvas, double size) : canvas_(canvas), size_(size) {}

  void avoid(const Polyline& line);
  /// Of places that are equally clear, it takes the one most towards `way`.
  void beside(Point point, const std::string& text, Point way = {0, -1}, bool is_bold = false);
  void at(Point middle, const std::string& text, bool is_bold = false);

 private:
  [[nodiscard]] Segment spine(Point middle, const std::string& text) const;

  svg::Canvas& canvas_;
  double size_;
  std::vector<Segment> lines_;
  std::vector<Segment> labels_;
};

}  // namespace slipline::viz
