#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/bounds_panel.hpp>
#include <slipline/viz/figures/solid_figure.hpp>
#include <slipline/viz/figures/solid_mechanism.hpp>

namespace slipline::viz {
namespace {

constexpr double gutter = 24;
constexpr double caption_height = 30;
constexpr double tallest_panel = 420;
constexpr std::array heave_shades{"#e3eef5", "#c3ddee", "#9cc7e4", "#6dadd6",
                                  "#3a90c4", "#0072b2", "#004f7c"};

/// An upright plane through the footing's centre.
struct Cut {
  const char* name;
  Point3 along;
  double half_width = 0;  ///< Of the footing in it.
  Box box;
};

class SolidFigure {
 public:
  SolidFigure(const Problem& problem, const bounds::SolidVelocity& field)
      : problem_(problem),
        footing_(problem.footing.value()),
        mechanism_(footing_, field),
        sinking_(-field.footing_velocity.y) {
    const Point3 low = mechanism_.low;
    const Point3 high = mechanism_.high;
    const double top = 0.12 * (high.x - low.x);
    plan_ = {{low.x, -high.z}, {high.x, -low.z}};
    const Box lengthwise{{low.z, low.y}, {high.z, top}};
    cuts_ = {
        {{"A: across the width", {1, 0, 0}, footing_.width / 2, {{low.x, low.y}, {high.x, top}}},
         {"B: along the length",
          {0, 0, 1},
          footing_.length.value_or(footing_.width) / 2,
          lengthwise}}};
    if (field.mirrors.size() == 2 && footing_.shape == Shape::square) {
      cuts_[1] = {"B: through two corners", unit(Point3{1, 0, 1}), footing_.width / std::sqrt(2.0),
                  lengthwise};
      cuts_[1].box.add({{1.2 * low.z, 0}, {1.2 * high.z, 0}});
    }
    const double widest = std::max(cuts_[0].box.width(), cuts_[1].box.width());
    scale_ = std::min((sheet_width - gutter) / (plan_.width() + widest),
                      tallest_panel / cuts_[0].box.height());
  }

  [[nodiscard]] std::string document(const bounds::Result& result, Units units) const {
    const double section_height = scale_ * cuts_[0].box.height();
    const double height = std::max(scale_ * plan_.height(), 2 * section_height + caption_height);
    BoundsSheet sheet(problem_, result, units, height + 44);
    sheet.canvas.text({sheet_margin, sheet.top - 8}, "Plan: heave and level velocity");
    const SampleGrid surface = sample_grid(mechanism_, {plan_.low.x, 0, -plan_.low.y},
                                           {plan_.width(), 0, 0}, {0, 0, -plan_.height()}, 140);
    double highest = 0;
    for (const auto& row : surface) {
      for (const auto& sample : row)
        highest = std::max(highest, std::min(sample.velocity.y, 1.5 * mechanism_.typical_speed));
    }
    sheet.canvas.place({sheet_margin, sheet.top}, plan(surface, highest));
    Point corner{sheet_margin + scale_ * plan_.width() + gutter, sheet.top};
    for (const Cut& cut : cuts_) {
      sheet.canvas.text(corner - Point{0, 8}, fmt::format("Section {}", cut.name));
      sheet.canvas.place(corner, section(cut, units));
      corner.y += std::max(section_height + caption_height, height - section_height);
    }
    const double baseline = sheet.top + height + 24;
    sheet.add_scale_bar({sheet_margin, baseline - 2}, scale_);
    if (highest > 0 && sinking_ > 0) {
      sheet.add_legend({sheet_margin + 590, baseline}, "heave / settlement: 0", heave_shades,
                       fmt::format("{:.2g}", highest / sinking_));
    }
    sheet.add_dissipation_legend({sheet_margin + sheet_width, baseline});
    return sheet.document();
  }

 private:
  // Seen from above, z runs down the page.
  [[nodiscard]] svg::Canvas plan(const SampleGrid& surface, double highest) const {
    const auto flat = [](const SolidMechanism::Sample& s) {
      return Spot{{s.place.x, -s.place.z}, {s.velocity.x, -s.velocity.z}, s.velocity.y};
    };
    std::vector<Piece> pieces;
    for (const auto& [a, b, c] : triangles_of(surface))
      pieces.push_back({flat(a), flat(b), flat(c)});
    Panel panel(plan_, scale_ * plan_.width());
    panel.canvas.rectangle({}, {panel.canvas.width(), panel.canvas.height()},
                           {.stroke = "none", .fill = svg::colour::soil});
    for (std::size_t i = 0; i < heave_shades.size() && highest > 0; ++i) {
      const double level = highest * std::max(1.0 * i, 0.25) / heave_shades.size();
      panel.canvas.paths(panel.view(region_above(pieces, level)),
                         {.stroke = "none", .fill = heave_shades[i]}, true);
    }
    panel.add_arrows(pieces, mechanism_.typical_speed);
    panel.canvas.polygon(panel.view(plan_of(footing_)), {.fill = svg::colour::footing});
    for (const Cut& cut : cuts_) {
      const Point along{cut.along.x, -cut.along.z};
      const double end =
          std::min(plan_.high.x / std::abs(along.x), -plan_.low.y / std::abs(along.y));
      panel.canvas.line(
          panel.view(Polyline{-plan_.width() * along - plan_.height() * along, end * along}),
          {.stroke = svg::colour::muted, .width = 0.8, .dash = "10 4 2 4"});
      panel.canvas.text(panel.view((end - 22 / scale_) * along) + Point{3, -5},
                        std::string(1, cut.name[0]), {.bold = true, .halo = true});
    }
    panel.canvas.circle(
        panel.view(Point{problem_.load.eccentricity, -problem_.load.eccentricity_length}), 3,
        {.fill = svg::colour::ink});
    return panel.canvas;
  }

  [[nodiscard]] svg::Canvas section(const Cut& cut, Units units) const {
    const Box& box = cut.box;
    const std::vector<Piece> pieces = upright_cut(mechanism_, cut.along, box);
    Panel panel(box, scale_ * box.width());
    panel.add_dissipation(pieces, mechanism_.high_dissipation);
    panel.add_arrows(pieces, mechanism_.typical_speed);
    Problem seen = problem_;
    seen.load = {
        problem_.load.inclination * cut.along.x + problem_.load.inclination_length * cut.along.z,
        dot(Point3{problem_.load.eccentricity, 0, problem_.load.eccentricity_length}, cut.along)};
    const double edge = cut.half_width;
    const double top = std::min(edge, box.high.y) / 3;
    panel.add_ground(SectionParts(problem_, box, units));
    panel.add_footing(
        seen, {{-edge, -footing_.depth}, {edge, -footing_.depth}, {edge, top}, {-edge, top}});
    return panel.canvas;
  }

  const Problem& problem_;
  const Footing& footing_;
  SolidMechanism mechanism_;
  double sinking_;
  Box plan_;
  std::array<Cut, 2> cuts_{};
  double scale_ = 1;  ///< Pixels to a metre, in every panel.
};

}  // namespace

std::string solid_figure(const Problem& problem, const bounds::Result& result, Units units) {
  const bounds::SolidVelocity at_rest;
  return SolidFigure(problem, result.solid_velocity ? *result.solid_velocity : at_rest)
      .document(result, units);
}

}  // namespace slipline::viz
