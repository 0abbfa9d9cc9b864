#pragma once

// People type three or four digits. Points that miss what they were aimed at by no more than that
// are moved onto it.

#include <vector>

#include <slipline/marking/site.hpp>
#include <slipline/model/text.hpp>

namespace slipline::marking {

struct Snapper {
  /// `size` is that of the drawing, and `detail` the length of its shortest line.
  Snapper(const bounds::Domain& given_site, double size, double detail);

  /// Onto a corner of the ground, one of `others`, or a line of the ground.
  Point snapped(Point point, const Polyline& others = {});
  /// The same for each point, and then onto each other's lines.
  std::vector<Polyline> snapped(std::vector<Polyline> lines);
  /// Free ends that are nearly level, upright or parallel are made so.
  void straighten_rays(std::vector<Polyline>& lines);

  void say(Point from, Point to, const char* why);

  const bounds::Domain& site;
  double reach;
  std::vector<Text> moves;  ///< In words.

 private:
  void say(const Text& move);

  [[nodiscard]] bool is_on_ground(Point point) const;
  bool meet_lines(std::vector<Polyline>& lines, bool says);

  std::vector<Segment> ground_;
  Polyline corners_;
};

}  // namespace slipline::marking
