#pragma once

// Pieces that the lesson's figures share. Each is drawn at its pane's width, so text keeps its
// size.

#include <optional>
#include <string>
#include <vector>

#include <slipline/classical/derive.hpp>
#include <slipline/svg/plot.hpp>
#include <slipline/svg/view.hpp>
#include <slipline/viz/figures/mohr.hpp>

namespace slipline::lesson {

namespace colour = svg::colour;
using viz::MohrDiagram, viz::pole_of, viz::slip_point;

/// Darker kin of the zones' tints, for lines and text.
inline constexpr std::array zone_inks{"#a86400", "#0072b2", "#00795a"};

/// Text with subscripts, legible over lines.
void label(svg::Canvas& canvas, Point at, const std::string& text,
           svg::Anchor anchor = svg::Anchor::middle, const char* ink = colour::ink);

/// A cross-section with its ground drawn. The top of `world` is the surface.
struct Section {
  svg::Canvas canvas;
  svg::View view;
};

/// `sky` is the room above the surface and `deepest` the most below it, in pixels.
Section section(const Box& world, double width, double deepest, double sky = 58);

/// The blocks in their zones' colours, after the footing has sunk by `settlement`.
void draw_blocks(Section& figure, const classical::Mechanism& mechanism,
                 const classical::Setting& setting, double settlement = 0);

/// The plot under a heading that may have subscripts.
svg::Canvas headed(const svg::Plot& plot, const std::string& heading);

/// A step's blackboard, as the program writes it on a slide.
std::string algebra_of(const classical::Step& step);

struct Bar {
  std::string label;
  std::string text;           ///< Its value in words.
  std::vector<double> parts;  ///< Laid end to end, in the zones' tints if there are several.
  const char* fill = colour::zones[1];
};

/// Bars from zero, each crossed by a tick at `mark`.
svg::Canvas bar_chart(const std::vector<Bar>& bars, double width,
                      std::optional<double> mark = std::nullopt);

}  // namespace slipline::lesson
