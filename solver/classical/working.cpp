#include <algorithm>
#include <string_view>

#include <slipline/classical/working.hpp>
#include <slipline/mesh/clip.hpp>

namespace slipline::classical {
namespace {

std::string name_from(std::string_view alphabet, int index) {
  const auto count = static_cast<int>(alphabet.size());
  return alphabet[index % count] + (index < count ? "" : std::to_string(index / count));
}

}  // namespace

double Working::dissipation() const {
  double sum = 0;
  for (const Slip& slip : slips) sum += slip.work;
  return sum;
}

std::string Working::letter_at(Point place) const {
  const auto found = std::ranges::find(letters, place, &Letter::place);
  return found == letters.end() ? "" : found->name;
}

Slip slip_on(const Segment& line, Point jump, const proof::Criterion& soil, proof::Interface face) {
  Slip found{.line = {line.from, line.to},
             .length = line.length(),
             .slip = std::abs(cross(line.normal(), jump)),
             .opening = dot(line.normal(), jump)};
  found.work = found.length * soil.slip(found.slip, found.opening, line.at(0.5).y, face).power;
  found.dilatancy = face.roughness * soil.tan_phi();
  return found;
}

double past_yield(const Stress& stress, const proof::Criterion& soil, double y) {
  return soil.excess(stress.mean() - stress.radius(), stress.mean() + stress.radius(), y);
}

std::string point_name(int index) { return name_from("ACDEFGJKLMNPQSTUVWXYZ", index); }

std::string block_name(int index) { return name_from("abcdeghijkmnpqrstuwxyz", index); }

Point middle_of(const std::vector<Polygon>& outlines, const Box& view) {
  constexpr int samples = 9;
  const Polygon seen = within(outlines.front(), view);
  if (seen.size() < 3 || !(signed_area(seen) > 0)) return centroid(outlines.front());
  std::vector<Segment> sides = sides_of(seen);
  for (std::size_t i = 1; i < outlines.size(); ++i)
    std::ranges::copy(sides_of(outlines[i]), std::back_inserter(sides));
  const auto room_at = [&](Point place) {
    const auto holds = [&](const Polygon& outline) { return contains(outline, place); };
    double room = std::ranges::count_if(outlines, holds) == 1 ? HUGE_VAL : 0;
    for (const Segment& side : sides) room = std::min(room, side.distance(place));
    return room;
  };
  // The centroid looks best, unless another place has twice its room.
  Point best = centroid(seen);
  double most = 2 * room_at(best);
  Box box;
  box.add(seen);
  for (int i = 1; i < samples; ++i) {
    for (int j = 1; j < samples; ++j) {
      const Point place = box.low + Point{i * box.width(), j * box.height()} / samples;
      if (const double room = room_at(place); room > most) {
        most = room;
        best = place;
      }
    }
  }
  return best;
}

}  // namespace slipline::classical
