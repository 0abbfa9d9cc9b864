#include <algorithm>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/hand_section.hpp>
#include <slipline/viz/figures/labeller.hpp>

namespace slipline::viz {
namespace {

namespace colour = svg::colour;
using classical::Picture;

constexpr std::array piece_tints{"#f9dcae", "#c9e6f7", "#c6e9db"};
// With more pieces than this, their lines are drawn thin.
constexpr std::size_t crowd = 40;

/// With room for the loads above the ground.
Box framed(Box view, const Format& format) {
  const double wider = std::max(format.flatness * view.height() - view.width(), 0.0) / 2;
  view = {view.low - Point{wider, 0}, view.high + Point{wider, 0}};
  const double letter = format.letter * view.width() / format.width;
  return {view.low - Point{0, letter}, view.high + Point{0, 3.6 * letter}};
}

class HandSection {
 public:
  HandSection(const Picture& picture, const Format& format, const std::vector<Polyline>& ghost)
      : panel(framed(picture.working.view, format), format.width),
        picture_(picture),
        working_(picture.working),
        size_(format.letter),
        parts_(picture.problem, panel.box, format.units),
        labels_(panel.canvas, size_) {
    panel.add_soils(parts_);
    draw_pieces();
    const std::vector<Label> values = std::exchange(parts_.values, {});
    panel.add_ground(parts_);
    for (const auto& [place, text] : values) {
      const double x = std::max(view_(place).x, svg::text_width(text, size_) / 2);
      labels_.at({x, view_(place).y - size_ / 4}, text);
    }
    if (working_.zones.empty()) panel.add_labels(parts_.names);
    for (const Polyline& border : parts_.borders) labels_.avoid(view_(border));
    for (const auto& [tail, head] : parts_.arrows) labels_.avoid(view_({tail, head}));
    for (const Polyline& line : ghost) draw_line(line, {colour::muted, 1.6, "none", "2 5"});
    for (const classical::Letter& letter : working_.letters) {
      Polyline ring;
      for (int i = 0; i <= 8; ++i)
        ring.push_back(view_(letter.place) + format.dot * direction(pi * i / 4));
      labels_.avoid(ring);
    }
    for (const Polyline& line : working_.lines)
      draw_line(line, {.width = working_.lines.size() > 2 * crowd ? 0.5 : size_ / 9});
    draw_footing();
  }

  void draw_line(const Polyline& line, const svg::Style& style) {
    canvas_.line(view_(line), style);
    labels_.avoid(view_(line));
  }

  void draw_fault(const marking::Fault& fault, std::size_t number) {
    if (fault.shape.empty()) return;
    const Polyline shape = view_(fault.shape);
    const std::string name = fmt::format("✗{}", number);
    if (fault.is_area) {
      const Polygon seen = view_(within(fault.shape, panel.box));
      canvas_.polygon(seen, {.stroke = "none", .fill = colour::red, .opacity = 0.3});
      canvas_.polygon(seen, {colour::red, 2, "none", "2 4"});
      crosses_.emplace_back(view_(classical::middle_of({fault.shape}, working_.view)), name);
    } else if (shape.size() == 1) {
      canvas_.circle(shape[0], size_ / 2, {colour::red, 3});
      crosses_.emplace_back(shape[0], name);
    } else {
      canvas_.line(shape, {.stroke = colour::red, .width = size_ / 2.5, .opacity = 0.7});
      const Polygon seen = within(fault.shape, working_.view);
      Box box;
      box.add(seen.empty() ? fault.shape : seen);
      crosses_.emplace_back(view_((box.low + box.high) / 2), name);
    }
  }

  // Lines first, so that the labels can keep clear of them all.
  void annotate() {
    std::vector<std::tuple<Point, std::string, Point>> loose;
    for (const Picture::Length& length : picture_.lengths) {
      const Segment line{view_(length.line.from), view_(length.line.to)};
      if (length.style == Picture::Length::Style::dashed)
        draw_line({length.line.from, length.line.to}, {.width = 1.2, .dash = "5 4"});
      if (length.style == Picture::Length::Style::dimension) {
        const Point lift{0, line.from.y == line.to.y ? -1.3 * size_ : 0};
        draw_dimension({line.from + lift, line.to + lift});
        loose.emplace_back(line.at(0.5) + lift, length.label, Point{1, -1});
      } else {
        loose.emplace_back(line.at(0.5), length.label, line.normal());
      }
    }
    for (const Picture::Force& force : picture_.forces) {
      const Point head = view_(force.at);
      const Point tail = head - 1.8 * size_ * unit(view_(force.at + force.way) - head);
      canvas_.arrow(tail, head, {.width = size_ / 8});
      labels_.avoid({tail, head});
      loose.emplace_back(tail, force.label, tail - head);
    }
    name_pieces();
    for (const Picture::Angle& angle : picture_.angles) draw_angle(angle);
    std::vector<classical::Letter> letters = working_.letters;
    if (working_.centre && working_.letter_at(*working_.centre).empty())
      letters.push_back({*working_.centre, "O"});
    for (const auto& [place, name] : letters) {
      canvas_.circle(view_(place), size_ / 6.5, {.fill = colour::ink});
      labels_.beside(view_(place), name, {0, place.y < working_.view.high.y ? 1.0 : -1.0}, true);
    }
    for (const auto& [place, text, way] : loose) labels_.beside(place, text, way);
    for (const auto& [place, text] : crosses_) labels_.beside(place, text, {0, 1}, true);
  }

  Panel panel;

 private:
  void draw_pieces() {
    std::size_t count = 0;
    const auto fill = [&](const std::vector<Polygon>& outlines, bool is_named, double line) {
      std::vector<Polygon> seen;
      seen.reserve(outlines.size());
      for (const Polygon& outline : outlines) seen.push_back(view_(within(outline, panel.box)));
      const char* tint = is_named ? piece_tints.at(count++ % piece_tints.size()) : "#e9eef1";
      canvas_.paths(seen, {.stroke = "none", .fill = tint, .opacity = 0.85}, true);
      canvas_.paths(seen, {.width = line}, true);
      for (const Polygon& outline : seen) {
        if (line > 0.5) labels_.avoid(outline);
      }
    };
    for (const Polygon& area : picture_.areas) fill({area}, true, 0.8);
    for (const classical::Mover& mover : working_.movers) {
      if (!mover.is_body) fill(mover.outlines, !mover.name.empty(), 0.3);
    }
    for (const classical::StressedZone& zone : working_.zones) {
      if (working_.movers.empty() && picture_.areas.empty())
        fill(zone.outlines, !zone.name.empty(), working_.zones.size() > crowd ? 0.3 : 1.2);
    }
  }

  void draw_footing() {
    if (!picture_.problem.footing) return;
    const Footing& footing = *picture_.problem.footing;
    Polygon outline = parts_.section.bodies.back().outline;
    const double top = height_at(parts_.section.surface, footing.x) + 0.55 * size_ / view_.scale();
    outline[2].y = outline[3].y = top;
    canvas_.polygon(view_(outline), {.fill = colour::footing});
    const Point left = view_(outline[3]);
    const Point right = view_(outline[2]);
    labels_.avoid(view_({outline[0], outline[3], outline[2], outline[1]}));
    const Point back = direction(pi / 2 + radians(picture_.problem.load.inclination));
    const Point base{footing.x + picture_.problem.load.eccentricity, outline[0].y};
    const Point head = view_(base + (top - base.y) / back.y * back);
    const Point tail = head + 2.8 * size_ * Point{back.x, -back.y};
    canvas_.arrow(tail, head, {.width = size_ / 7});
    labels_.avoid({tail, head});
    labels_.at(tail + Point{0.9 * size_, 0.4 * size_}, "q_u");
    if (right.x - left.x < 3 * size_) return;
    const Point lift{0, -0.45 * size_};
    draw_dimension({left + lift, right + lift});
    labels_.at(between(left, right, 0.25) + 2.3 * lift, "B");
  }

  void draw_dimension(const Segment& line) {
    const Point tick = size_ / 5 * line.normal();
    canvas_.paths({{line.from, line.to},
                   {line.from - tick, line.from + tick},
                   {line.to - tick, line.to + tick}},
                  {}, false);
    labels_.avoid({line.from, line.to});
  }

  void draw_angle(const Picture::Angle& angle) {
    constexpr int chords = 16;
    const Point vertex = view_(angle.vertex);
    const Point first = view_(angle.from) - vertex;
    const Point last = view_(angle.to) - vertex;
    const double start = std::atan2(first.y, first.x);
    const double sweep = std::atan2(cross(first, last), dot(first, last));
    const double radius = size_ * std::clamp(0.9 / std::abs(sweep), 1.0, 2.6);
    Polyline arc;
    for (int i = 0; i <= chords; ++i)
      arc.push_back(vertex + radius * direction(start + sweep * i / chords));
    canvas_.line(arc, {.width = 1.2});
    labels_.avoid(arc);
    // A long label has no room between the arms, and goes where it has.
    const Point middle = arc[chords / 2];
    if (svg::text_width(angle.label, 1) > 3)
      return labels_.beside(middle, angle.label, middle - vertex);
    labels_.at(middle + 0.85 * size_ * unit(middle - vertex), angle.label);
  }

  void name_pieces() {
    double fastest = 0;
    for (const classical::Mover& mover : working_.movers) {
      for (const Polygon& outline : mover.outlines)
        fastest = std::max(fastest, norm(mover.motion.at(outline.front())));
    }
    for (const classical::Mover& mover : working_.movers) {
      if (mover.name.empty() || mover.outlines.empty() ||
          (mover.is_body && picture_.problem.footing))
        continue;
      const Point place = classical::middle_of(mover.outlines, working_.view);
      const Point velocity = mover.motion.at(place);
      const Point middle = view_(place);
      const bool is_zone = !working_.zones.empty();
      if (!(norm(velocity) > 1e-4 * fastest) || is_zone) {
        if (!mover.is_body)
          is_zone ? labels_.beside(middle + Point{0, size_}, mover.name, {0, 1})
                  : labels_.at(middle, mover.name);
        continue;
      }
      const Point way = unit({velocity.x, -velocity.y});
      const Point tail = middle + (mover.is_body ? 0 : 0.45 * size_) * way;
      const Point head = tail + size_ * (0.6 + 0.8 * std::min(norm(velocity) / fastest, 1.0)) * way;
      canvas_.arrow(tail, head, {colour::blue, size_ / 11});
      labels_.avoid({tail, head});
      if (!mover.is_body) labels_.at(middle - 0.15 * size_ * way, mover.name);
    }
    for (const classical::StressedZone& zone : working_.zones) {
      if (zone.name.empty()) continue;
      canvas_.circle(view_(zone.place), 0.62 * size_, {.fill = "white"});
      labels_.at(view_(zone.place), zone.name);
    }
  }

  const Picture& picture_;
  const classical::Working& working_;
  double size_;
  SectionParts parts_;
  svg::Canvas& canvas_ = panel.canvas;
  const svg::View& view_ = panel.view;
  Labeller labels_;
  std::vector<std::pair<Point, std::string>> crosses_;
};

}  // namespace

Panel hand_section(const Picture& picture, const Format& format,
                   const std::vector<marking::Fault>& faults, const std::vector<Polyline>& ghost) {
  HandSection section(picture, format, ghost);
  for (std::size_t i = 0; i < faults.size(); ++i) section.draw_fault(faults[i], i + 1);
  section.annotate();
  return section.panel;
}

}  // namespace slipline::viz
