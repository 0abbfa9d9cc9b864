#pragma once

// SVG in pixels, with y down.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <slipline/mesh/polygon.hpp>

namespace slipline::svg {

/// Okabe and Ito's colours, which stay apart under colour blindness, and tints of them.
namespace colour {
inline constexpr const char* ink = "#222222";
inline constexpr const char* muted = "#666666";
inline constexpr const char* rule = "#dddddd";
inline constexpr const char* footing = "#9aa0a6";
inline constexpr const char* soil = "#f4efe6";
inline constexpr const char* water = "#d4eaf7";
inline constexpr const char* blue = "#0072b2";
inline constexpr const char* red = "#d55e00";
inline constexpr const char* green = "#009e73";
inline constexpr std::array series{blue,      red,       green, "#cc79a7",
                                   "#e69f00", "#56b4e9", ink,   "#999933"};
/// Active wedge, fan, passive wedge.
inline constexpr std::array zones{"#f5c77e", "#a9d6f2", "#a3dcc6"};
}  // namespace colour

struct Style {
  std::string stroke = colour::ink;  ///< Or "none".
  double width = 1;
  std::string fill = "none";
  std::string dash;  ///< As in "4 3".
  double opacity = 1;
};

enum class Anchor { start, middle, end };

struct Font {
  double size = 13;
  Anchor anchor = Anchor::start;
  std::string fill = colour::ink;
  bool bold = false;
  double turn = 0;    ///< Degrees, clockwise.
  bool halo = false;  ///< A white outline, for text over lines.
  /// The letter after each underscore is set low, as in q_u, and a power high, as in e^(2x).
  bool subscripts = false;
};

/// Text made safe for XML and HTML, in content and in quoted attributes.
std::string escaped(std::string_view text);

/// A generous estimate of the text's width in pixels.
double text_width(std::string_view text, double size);

class Canvas {
 public:
  Canvas(double width, double height) : width_(width), height_(height) {}

  [[nodiscard]] double width() const { return width_; }
  [[nodiscard]] double height() const { return height_; }

  void line(const Polyline& points, const Style& style) { paths({points}, style, false); }
  void polygon(const Polygon& points, const Style& style) { paths({points}, style, true); }
  /// Many lines or polygons of one style, as one element.
  void paths(const std::vector<Polyline>& lines, const Style& style, bool closed);
  /// Lines that glide to other places, over and over. The two lists match point for point.
  void gliding(const std::vector<Polyline>& from, const std::vector<Polyline>& to,
               const Style& style);
  void rectangle(Point corner, Point size, const Style& style);
  void circle(Point centre, double radius, const Style& style);
  void arrow(Point tail, Point head, const Style& style);
  /// `at` is on the baseline. The text is escaped.
  void text(Point at, std::string_view words, const Font& font = {});
  /// Another canvas as a panel, cut off at its edges.
  void place(Point corner, const Canvas& panel);

  /// The whole file, on white. `title` is what a screen reader says.
  [[nodiscard]] std::string document(std::string_view title) const;

 private:
  double width_;
  double height_;
  std::string body_;
};

}  // namespace slipline::svg
