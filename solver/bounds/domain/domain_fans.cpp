// Where a Domain's first mesh radiates from: the places at which the stress may have many values.

#include <algorithm>
#include <cmath>

#include <slipline/domain/domain.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::bounds {
namespace {

constexpr double spoke_angle = radians(22.5);
constexpr std::size_t most_fans = 40;
// So many of the gentler bends get a fan too.
constexpr std::size_t least_fans = 3;
constexpr double sharp_bend = radians(25);

/// Whether a sheet or a nail ends there, and no wall passes.
bool ends_bare_tie(const Section& section, Point place) {
  bool has_tie = false;
  for (const Support& support : section.supports.all) {
    if (!support.line || !support.line->passes(place, section.tolerance)) continue;
    if (support.kind == Support::Kind::wall) return false;
    has_tie = true;
  }
  return has_tie;
}

struct Candidate {
  Fan fan;
  double urgency = 0;  ///< As an angle.
};

}  // namespace

void Domain::add_fans() {
  const double height = section_->relief > 0
                            ? std::min(section_->relief, section_->extent.high.y - box_.low.y)
                            : length();
  std::vector<Candidate> candidates;
  const auto add = [&](Point centre, double radius, double reach, double urgency) {
    if (std::ranges::none_of(candidates,
                             [&](const Candidate& other) { return other.fan.centre == centre; }))
      candidates.push_back({{centre, radius, reach, spoke_angle}, urgency});
  };
  const auto body_at = [&](const Border& border) {
    const int body = section_->body_of(border.right->zone);
    return body >= 0 ? &section_->bodies[body] : nullptr;
  };
  // Where a heavy pressure ends, frictional soil may fail in a fan so small that its weight plays
  // no part.
  const auto edge_radius = [&](const Border& in, const Border& out, double radius) {
    const Burden one = in.right->load();
    const Burden other = out.right->load();
    const Line& soil = soil_of(*in.left).steepest();
    const double c = soil.cohesion(in.line.to.y);
    const bool is_heavy = one.live != other.live ||
                          std::abs(one.surcharge + one.dead - other.surcharge - other.dead) > 4 * c;
    const double least = std::max(0.003 * c / in.left->gamma, drawing_tolerance * length());
    while (is_heavy && c > 0 && soil.sin_phi > 0 && radius > least) radius /= 2;
    return radius;
  };
  // Of the lines as they are traced, since rounding may have moved their ends.
  for (const Support& support : section_->supports.all) {
    if (support.kind != Support::Kind::wall && support.kind != Support::Kind::crack) continue;
    const double size = support.whole.length();
    const auto add_ends = [&](const Segment& line) {
      for (const Point end : {line.from, line.to}) {
        if (std::min(norm(end - support.whole.from), norm(end - support.whole.to)) <=
            section_->tolerance)
          add(end, size / 8, size, pi);
      }
    };
    std::ranges::for_each(inner_lines_, add_ends);
    for (const Border& border : outline_) add_ends(border.line);
  }
  for (const Border& in : outline_) {
    const Point corner = in.line.to;
    const auto out =
        std::ranges::find(outline_, corner, [](const Border& border) { return border.line.from; });
    if (out == outline_.end() || in.right == nullptr || out->right == nullptr) continue;
    const Point before = corner - in.line.from;
    const Point after = out->line.to - corner;
    const double bend = std::atan2(cross(before, after), dot(before, after));
    const Block* body = body_at(in) != nullptr ? body_at(in) : body_at(*out);
    const bool changes = kind_of(*in.right) != kind_of(*out->right) || body_at(in) != body_at(*out);
    if (body == nullptr && ends_bare_tie(*section_, corner)) {
      add(corner, length() / 32, length() / 8, pi / 2);
    } else if (body != nullptr && body->is_footing()) {
      if (std::abs(corner.y - body->centre.y) > section_->tolerance || (!changes && bend == 0))
        continue;
      const bool loaded = (corner.x - body->centre.x) * problem_.load.eccentricity > 0;
      const double share =
          loaded ? std::exp2(std::floor(std::log2(effective_width(problem_) / length()) + 0.5)) : 1;
      add(corner, share * length() / 8, 1.5 * length(), 10);
    } else if (body != nullptr) {
      add(corner, body->size / 8, body->size, changes ? pi : std::abs(bend));
    } else if (!changes && in.right->load() != out->right->load() && std::abs(bend) < 1e-6) {
      add(corner, edge_radius(in, *out, length() / 8), length(), pi / 2);
    } else if (kind_of(*in.right) == Zone::Kind::air || kind_of(*out->right) == Zone::Kind::air) {
      const bool is_crest = bend > 0 && !changes;
      // Without tension, the smallest change along a bare face needs spokes to turn the stress.
      const bool is_delicate =
          (soil_of(*in.left).is_loose() || soil_of(*out->left).is_loose()) && is_drawn(problem_);
      const double urgency =
          std::abs(bend) + (is_delicate ? sharp_bend : 0) +
          (in.right->load() != out->right->load() && is_drawn(problem_) ? pi / 2 : 0);
      add(corner, edge_radius(in, *out, height / (is_crest ? 2 : 4)), (is_crest ? 1 : 1.5) * height,
          changes ? pi / 2 : urgency);
    }
  }
  if (problem_.footing && (section_->bodies.back().outline.size() > 4 || !skin_levels().empty()) &&
      symmetric_)
    add({0, section_->extent.low.y}, length() / 4, length() / 2, 9);

  std::ranges::stable_sort(candidates, std::greater{}, &Candidate::urgency);
  for (const auto& [fan, urgency] : candidates) {
    const std::size_t count = sketch_.fans.size();
    if (count < most_fans && (urgency > sharp_bend || (count < least_fans && urgency > 1e-6)))
      sketch_.fans.push_back(fan);
  }
  // Adaptation soon gives a hub more spokes, if it needs them.
  for (std::size_t i = problem_.footing ? 2 : 0; sketch_.fans.size() > 4 && i < sketch_.fans.size();
       ++i)
    sketch_.fans[i].angle *= 2;
  const double middle = (section_->extent.low.x + section_->extent.high.x) / 2;
  if (sketch_.fans.empty())
    sketch_.fans.push_back(
        {{middle, height_at(section_->surface, middle)}, length() / 2, length(), spoke_angle});
}

}  // namespace slipline::bounds
