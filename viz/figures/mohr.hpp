#pragma once

#include <string>

#include <slipline/model/stress.hpp>
#include <slipline/viz/figures/hand_section.hpp>

namespace slipline::viz {

/// Where lines parallel to all planes meet Mohr's circle again, with τ plotted upwards.
constexpr Point pole_of(const Stress& stress) { return {stress.xx, stress.xy}; }

/// Where the circle of a stress at yield touches the upper (side 1) or lower (−1) strength line.
Point slip_point(const Stress& stress, double phi, double side);

/// Axes of σ and τ at one scale, with the strength lines |τ| = c + σ tan φ.
class MohrDiagram {
 public:
  /// Shows σ from `least` to just beyond the circle of `largest`. If that leaves out the origin,
  /// the τ axis is dotted. `letter` is the size of its text.
  MohrDiagram(double width, double c, double phi, const Stress& largest, double least = 0,
              double letter = 13);

  /// Those of another soil.
  void strength_lines(double c, double phi);
  void circle(const Stress& stress, const char* ink, double line = 1.8, const char* fill = "none");
  /// A dot on the σ axis, labelled below it to the right (side 1) or left (−1).
  void mark(double sigma, const std::string& text, double side);
  /// A square, which tells it from other points in black and white.
  void pole(const Stress& stress);
  /// A line from the pole, parallel to a plane, to the stress on that plane.
  Polyline plane(const Stress& stress, Point way);
  /// The axis through the point where the strength lines meet, and how far off that is.
  void shifted_origin(double shift);

  svg::View view;
  svg::Canvas canvas;

 private:
  double letter_;
};

/// The circles of a picture's named zones, with their poles. It has no height if none is stressed.
svg::Canvas mohr_circles(const classical::Picture& picture, const Format& format);

}  // namespace slipline::viz
