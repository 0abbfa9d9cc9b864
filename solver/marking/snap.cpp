#include <algorithm>

#include <slipline/marking/snap.hpp>
#include <slipline/model/phrase.hpp>

namespace slipline::marking {
namespace {

// Three digits are wrong by up to this share.
constexpr double typing_error = 0.005;
// A line that runs far out says nothing of how finely the rest was typed.
constexpr double largest_size = 4;
// Of the shortest line, so that no line collapses.
constexpr double detail_share = 0.25;
// A point may lie on a line whose own end has yet to be moved.
constexpr int most_rounds = 30;

Point foot_on(const Segment& line, Point point) { return line.at(line.share_nearest(point)); }

void move_all(std::vector<Polyline>& lines, Point from, Point to) {
  for (Polyline& line : lines) std::replace(line.begin(), line.end(), from, to);
}

}  // namespace

Snapper::Snapper(const bounds::Domain& given_site, double size, double detail)
    : site(given_site),
      reach(std::min(typing_error * std::min(size, largest_size * site.length()),
                     detail_share * detail)),
      ground_(ground_lines(site)) {
  for (const auto& [from, to] : ground_) corners_.insert(corners_.end(), {from, to});
  std::erase_if(corners_, [&](Point corner) { return is_far(site, corner); });
}

void Snapper::say(const Text& move) {
  if (std::ranges::find(moves, move) == moves.end()) moves.push_back(move);
}

void Snapper::say(Point from, Point to, const char* why) {
  const double distance = norm(to - from);
  if (distance > site.section().tolerance)
    say(phrase("{} was moved by {:.2g}, {}.", place_text(from), metres(distance), why));
}

bool Snapper::is_on_ground(Point point) const {
  return std::ranges::any_of(ground_, [&](const Segment& line) {
    return line.distance(point) <= site.section().tolerance;
  });
}

Point Snapper::snapped(Point point, const Polyline& others) {
  Polyline feet;
  for (const Segment& line : ground_) feet.push_back(foot_on(line, point));
  using Targets = std::pair<const Polyline*, const char*>;
  for (const auto& [targets, why] : {Targets{&corners_, "onto a corner of the ground or a body"},
                                     {&others, "onto a point of another line"},
                                     {&feet, "onto a boundary of the soil"}}) {
    if (targets->empty()) continue;
    const Point nearest =
        std::ranges::min(*targets, {}, [&](Point target) { return norm(target - point); });
    if (norm(nearest - point) > reach) continue;
    say(point, nearest, why);
    return nearest;
  }
  return point;
}

// A point that the ground holds stays where it is, and the line bends to it.
bool Snapper::meet_lines(std::vector<Polyline>& lines, bool says) {
  Polyline points;
  for (const bounds::Border& border : site.outline()) {
    if (!is_far(site, border.line.from)) points.push_back(border.line.from);
  }

  for (const Polyline& line : lines) points.insert(points.end(), line.begin(), line.end());
  bool has_moved = false;
  for (const Point point : points) {
    for (Polyline& line : lines) {
      for (std::size_t i = 1; i < line.size(); ++i) {
        const Point foot = foot_on({line[i - 1], line[i]}, point);
        const double distance = norm(foot - point);
        if (distance > reach || distance <= site.section().tolerance / 1000 ||
            std::min(norm(foot - line[i - 1]), norm(foot - line[i])) <= reach)
          continue;
        has_moved = true;
        if (is_on_ground(point)) {
          line.insert(line.begin() + static_cast<std::ptrdiff_t>(i++), point);
          if (says && distance > site.section().tolerance)
            say(phrase("A line was bent by {:.2g}, to pass through {}.", metres(distance),
                       place_text(point)));
        } else {
          move_all(lines, point, foot);
          if (says) say(point, foot, "onto another line");
        }
      }
    }
  }
  return has_moved;
}

std::vector<Polyline> Snapper::snapped(std::vector<Polyline> lines) {
  Polyline placed;
  for (Polyline& line : lines) {
    for (Point& point : line) placed.push_back(point = snapped(point, placed));
    line.erase(std::unique(line.begin(), line.end()), line.end());
  }
  std::erase_if(lines, [](const Polyline& line) { return line.size() < 2; });
  for (int round = 0; round < most_rounds && meet_lines(lines, round == 0);) ++round;
  return lines;
}

void Snapper::straighten_rays(std::vector<Polyline>& lines) {
  Polyline headings{{1, 0}, {-1, 0}, {0, -1}};
  const std::size_t axes = headings.size();
  for (const FreeEnd& end : free_ends(site, lines)) {
    const Segment stroke = end.stroke(lines);
    const Point own = unit(stroke.to - stroke.from);
    const auto like = std::ranges::find_if(headings, [&](Point heading) {
      return norm(heading - own) <= std::min(reach / stroke.length(), 2 * typing_error);
    });
    if (like == headings.end()) {
      headings.push_back(own);
      continue;
    }
    const Point place = stroke.from + dot(stroke.to - stroke.from, *like) * *like;
    say(stroke.to, place,
        like - headings.begin() >= static_cast<std::ptrdiff_t>(axes)
            ? "to make its line parallel to another"
        : like->y == 0 ? "to make its line level"
                       : "to make its line upright");
    lines[end.line][end.end] = place;
  }
}

}  // namespace slipline::marking
