#include <algorithm>

#include <slipline/model/angle.hpp>
#include <slipline/viz/figures/labeller.hpp>

namespace slipline::viz {
namespace {

double gap_between(const Segment& a, const Segment& b) {
  if (crossing(a, b)) return 0;
  return std::min({a.distance(b.from), a.distance(b.to), b.distance(a.from), b.distance(a.to)});
}

}  // namespace

void Labeller::avoid(const Polyline& line) {
  std::ranges::copy(segments_of(line), std::back_inserter(lines_));
}

// A label is taken as a line along its middle, with half a letter's height all round.
Segment Labeller::spine(Point middle, const std::string& text) const {
  const double letters = svg::text_width(text, size_) -
                         0.7 * size_ * static_cast<double>(std::ranges::count(text, '_'));
  const Point half{std::max(letters - 0.8 * size_, 1.0) / 2, 0};
  return {middle - half, middle + half};
}

void Labeller::beside(Point point, const std::string& text, Point way, bool is_bold) {
  constexpr int ways = 16;
  if (text.empty()) return;
  const double half = spine({}, text).to.x;
  Point best = point;
  double most = -HUGE_VAL;
  for (int i = 0; i < 2 * ways; ++i) {
    const Point heading = direction(2 * pi * i / ways);
    const double distance = (i < ways ? 0.85 : 1.35) * size_;
    const Point middle = point + distance * heading + Point{half * heading.x, 0};
    const Segment own = spine(middle, text);
    double room = std::min({0.65 * size_, own.from.x, canvas_.width() - own.to.x, middle.y,
                            canvas_.height() - middle.y});
    for (const Segment& line : lines_) {
      if (line.passes(middle, half + size_)) room = std::min(room, gap_between(own, line));
    }
    for (const Segment& other : labels_)
      room = std::min(room, gap_between(own, other) - 0.6 * size_);
    const double score = room - 0.2 * distance + 0.03 * size_ * dot(heading, unit(way));
    if (score > most) {
      most = score;
      best = middle;
    }
  }
  at(best, text, is_bold);
}

void Labeller::at(Point middle, const std::string& text, bool is_bold) {
  if (text.empty()) return;
  labels_.push_back(spine(middle, text));
  canvas_.text(middle + Point{0, 0.35 * size_}, text,
               {size_, svg::Anchor::middle, svg::colour::ink, is_bold, 0, true, true});
}

}  // namespace slipline::viz
