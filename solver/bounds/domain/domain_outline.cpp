// The geometry of a Domain: its outline, the lines within its soil, and where its bodies touch.

#include <algorithm>
#include <cmath>
#include <map>

#include <slipline/domain/domain.hpp>
#include <slipline/model/heads.hpp>
#include <slipline/triangulation/delaunay.hpp>

namespace slipline::bounds {
namespace {

using Kind = Zone::Kind;

bool is_within(const Box& box, Point point) {
  return point.x > box.low.x && point.x < box.high.x && point.y > box.low.y;
}

/// What must be the same on both sides of a line that a mesh may cross.
struct Filling {
  const Trapezoid* cell = nullptr;
  bool is_inside = false;   ///< The box.
  std::ptrdiff_t band = 0;  ///< Between the levels of a skin.
  bool flows = false;       ///< A flow gives its pore pressure.
  /// There the mesh follows the still water, whose pressure the far sides must have exactly.
  bool is_beside_flow = false;

  [[nodiscard]] bool matches(const Filling& other, Point place, double tolerance) const {
    const Trapezoid& a = *cell;
    const Trapezoid& b = *other.cell;
    if (flows) {
      return a.zone == b.zone && is_inside == other.is_inside && band == other.band &&
             is_beside_flow == other.is_beside_flow && a.gamma == b.gamma &&
             (a.submerged == b.submerged || !is_beside_flow);
    }
    return a.zone == b.zone && is_inside == other.is_inside && band == other.band &&
           a.submerged == b.submerged && a.load() == b.load() &&
           norm(a.pore.gradient - b.pore.gradient) <= 1e-9 * norm(a.pore.gradient) &&
           std::abs(a.pore(place) - b.pore(place)) <= 5 * tolerance;
  }
};

struct Piece {
  Segment line;
  Filling left;
  Filling right;
  std::ptrdiff_t span = -1;  ///< Of a support.
};

/// Joins each run of pieces that are in line, part the same two things, and meet no other.
std::vector<Piece> joined(std::vector<Piece> pieces, double tolerance) {
  std::map<std::pair<double, double>, std::vector<std::size_t>> ends;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (const Point end : {pieces[i].line.from, pieces[i].line.to})
      ends[{end.x, end.y}].push_back(i);
  }
  const auto reversed = [](const Piece& piece) {
    return Piece{{piece.line.to, piece.line.from}, piece.right, piece.left, piece.span};
  };
  std::vector<bool> is_gone(pieces.size());
  for (const auto& [key, meeting] : ends) {
    if (meeting.size() != 2) continue;
    const Point point{key.first, key.second};
    const std::size_t kept = meeting[0];
    const std::size_t gone = meeting[1];
    const Piece first = pieces[kept].line.to == point ? pieces[kept] : reversed(pieces[kept]);
    const Piece second = pieces[gone].line.from == point ? pieces[gone] : reversed(pieces[gone]);
    const Segment whole{first.line.from, second.line.to};
    const double rounding = tolerance / 100 + 1e-15 * norm(point);
    if (first.span != second.span || !whole.passes(point, rounding) ||
        !first.left.matches(second.left, point, tolerance) ||
        !first.right.matches(second.right, point, tolerance))
      continue;
    pieces[kept] = {whole, first.left, first.right, first.span};
    is_gone[gone] = true;
    std::ranges::replace(ends.at({whole.to.x, whole.to.y}), gone, kept);
  }
  std::vector<Piece> result;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (!is_gone[i]) result.push_back(pieces[i]);
  }
  return result;
}

}  // namespace

// Where the strength grows from almost nothing, the soil is squeezed out in a skin under the base.
std::vector<double> Domain::skin_levels() const {
  std::vector<double> levels;
  if (is_region_given_ || !problem_.footing || section_->bodies.back().outline.size() > 4)
    return levels;
  const Point base = section_->bodies.back().centre;
  const Trapezoid& cell = slabs_->at(base);
  const Line& soil = soil_of(cell).flattest();
  if (soil.sin_phi > 0) return levels;
  for (double depth = length() / 32; depth > length() / 600; depth /= 4) {
    const double y = base.y - depth;
    if (soil.cohesion(y) <= 2 * soil.cohesion(base.y)) break;
    if (&slabs_->at({base.x, y - depth}) == &cell && y - depth > box_.low.y) levels.push_back(y);
  }
  return levels;
}

// Every line is drawn, and each triangle between them takes what is at its centre. So lines that
// touch but for rounding still give one consistent picture.
std::vector<Border> Domain::borders() const {
  const double left = std::min(box_.low.x, section_->extent.low.x - length());
  const double top = box_.high.y + length();
  const double bottom = box_.low.y - length();
  std::vector<Segment> lines = section_->lines(left - length(), box_.high.x + length());
  std::erase_if(lines,
                [&](const Segment& line) { return std::max(line.from.y, line.to.y) < bottom; });
  std::vector<Segment> spans;
  for (int i = 0; i < std::ssize(section_->supports.all); ++i)
    std::ranges::copy(section_->supports.spans_of(i), std::back_inserter(spans));
  lines.insert(lines.end(), spans.begin(), spans.end());
  const std::vector<double> skin = skin_levels();
  for (const double y : skin) lines.push_back({{box_.low.x, y}, {box_.high.x, y}});
  lines.push_back({box_.low, {box_.high.x, box_.low.y}});
  for (const double x : {box_.low.x, box_.high.x}) lines.push_back({{x, bottom}, {x, top}});
  const Box flow = section_->heads ? section_->heads->box() : box_;
  for (const double x : {flow.low.x, flow.high.x}) lines.push_back({{x, bottom}, {x, top}});
  for (const double x : slabs_->stations) lines.push_back({{x, bottom}, {x, top}});
  const Triangulation mesh =
      delaunay(arrangement(lines, section_->tolerance / 8), {}, [](Point) { return true; });

  std::vector<Filling> fillings;
  for (int t = 0; t < mesh.size(); ++t) {
    const Point centre = mesh.centre(t);
    const Trapezoid& cell = slabs_->at(centre);
    fillings.push_back({&cell, kind_of(cell) == Kind::soil && is_within(box_, centre),
                        kind_of(cell) == Kind::soil
                            ? std::ranges::count_if(skin, [&](double y) { return y > centre.y; })
                            : 0,
                        flows_in(cell), centre.x < flow.low.x || centre.x > flow.high.x});
  }
  std::vector<Piece> pieces;
  for (const Edge& edge : edges_of(mesh)) {
    if (edge.on_boundary()) continue;
    Piece piece{
        {mesh.points[edge.from], mesh.points[edge.to]}, fillings[edge.left], fillings[edge.right]};
    const auto span = std::ranges::find_if(
        spans, [&](const Segment& one) { return one.covers(piece.line, section_->tolerance / 4); });
    if (span != spans.end()) piece.span = span - spans.begin();
    if ((piece.left.is_inside || piece.right.is_inside) &&
        (piece.span >= 0 ||
         !piece.left.matches(piece.right, piece.line.at(0.5), section_->tolerance)))
      pieces.push_back(piece);
  }
  std::vector<Border> all;
  for (const auto& [line, on_left, on_right, span] : joined(pieces, section_->tolerance)) {
    const auto kept = [&](const Filling& filling) {
      return kind_of(*filling.cell) == Kind::soil && !filling.is_inside ? nullptr : filling.cell;
    };
    all.push_back({line, kept(on_left), kept(on_right)});
  }
  return all;
}

void Domain::trace() {
  levels_ = skin_levels();
  for (const Stratum& stratum : strata_) levels_.push_back(stratum.top);
  std::sort(levels_.rbegin(), levels_.rend());

  const auto is = [&](const Trapezoid* cell, Kind kind) {
    return cell != nullptr && kind_of(*cell) == kind;
  };
  for (const Border& border : borders()) {
    if (is(border.left, Kind::soil) && is(border.right, Kind::soil))
      inner_lines_.push_back(border.line);
    for (const Border& side :
         {border, {{border.line.to, border.line.from}, border.right, border.left}}) {
      if (is(side.left, Kind::soil) && !is(side.right, Kind::soil)) outline_.push_back(side);
    }
  }
  if (!is_region_given_) add_fans();

  // Level lines that share their stations are divided alike, which keeps the triangles of a thin
  // layer right-angled.
  const auto add_line = [&](const Segment& line) {
    Polyline stations;
    for (const Fan& fan : sketch_.fans) {
      const Point station{fan.centre.x, line.from.y};
      const double room = std::min(norm(station - line.from), norm(station - line.to));
      const auto crowds = [&](Point other) { return norm(other - station) <= section_->tolerance; };
      if (line.from.y == line.to.y && room > 1e-3 * fan.radius + section_->tolerance &&
          std::ranges::none_of(stations, crowds))
        stations.push_back(station);
    }
    for (const Segment& piece : divided_at(line, stations, 0)) sketch_.lines.push_back(piece);
  };
  for (const Border& border : outline_) add_line(border.line);
  std::ranges::for_each(inner_lines_, add_line);
  sketch_.holds = [section = section_, slabs = slabs_, box = box_](Point point) {
    return is_within(box, point) && section->zones[slabs->at(point).zone].kind == Kind::soil;
  };
}

Domain Domain::with_lines(const std::vector<Segment>& lines) const {
  Domain lined = *this;
  for (std::vector<Segment>* all : {&lined.inner_lines_, &lined.sketch_.lines})
    all->insert(all->end(), lines.begin(), lines.end());
  lined.sketch_.lines = arrangement(lined.sketch_.lines, section_->tolerance / 8);
  return lined;
}

Domain Domain::without_lines(const std::function<bool(const Segment&)>& is_needless) const {
  Domain freed = *this;
  for (const Segment& line : inner_lines_) {
    if (!is_needless(line)) continue;
    for (std::vector<Segment>* all : {&freed.inner_lines_, &freed.sketch_.lines})
      std::erase_if(
          *all, [&](const Segment& part) { return line.covers(part, section_->tolerance / 4); });
  }
  return freed;
}

std::vector<int> Domain::lines_followed(const Triangulation& mesh) const {
  std::vector<int> lines;
  for (const Edge& edge : edges_of(mesh)) {
    const Segment side{mesh.points[edge.from], mesh.points[edge.to]};
    if (edge.on_boundary()) {
      const auto nearest = std::ranges::min_element(outline_, {}, [&](const Border& border) {
        const Point away = side.at(0.5) - border.line.at(border.line.share_nearest(side.at(0.5)));
        return dot(away, away);
      });
      lines.push_back(static_cast<int>(nearest - outline_.begin()));
      continue;
    }
    const auto found = std::ranges::find_if(inner_lines_, [&](const Segment& line) {
      return line.covers(side, section_->tolerance / 4);
    });
    lines.push_back(found == inner_lines_.end()
                        ? -1
                        : static_cast<int>(found - inner_lines_.begin() + std::ssize(outline_)));
  }
  return lines;
}

void Domain::find_faces() {
  for (const auto& [body, line] : section_->faces())
    faces_.push_back({body, line, &slabs_->at(section_->beyond(line.at(0.5), line.normal()))});
}

double Domain::friction_at(const Contact& contact) const {
  const std::vector<Block>& bodies = section_->bodies;
  return friction_between(bodies[contact.body],
                          contact.other < 0 ? nullptr : &bodies[contact.other]);
}

void Domain::find_contacts(double divisor) {
  contacts_.clear();
  for (const auto& [body, line, outside] : faces_) {
    const int other = std::max(section_->body_of(outside->zone), -1);
    if (kind_of(*outside) != Kind::rock && (other < 0 || other >= body)) continue;
    // The two ends of a straight contact stand for all of it.
    const bool goes_on = !contacts_.empty() && contacts_.back().at == line.from &&
                         contacts_.back().body == body && contacts_.back().other == other &&
                         norm(contacts_.back().normal - line.normal()) < 1e-9;
    if (goes_on) contacts_.pop_back();
    if (!goes_on) contacts_.push_back({body, other, line.from, line.normal()});
    contacts_.push_back({body, other, line.to, line.normal()});
  }
  for (std::size_t i = 0, count = contacts_.size(); i < count; ++i) {
    const auto [body, other, at, normal] = contacts_[i];
    const double friction = friction_at(contacts_[i]);
    if (friction == 0) continue;
    contacts_[i].normal = normal + friction / divisor * perpendicular(normal);
    contacts_.push_back({body, other, at, normal - friction / divisor * perpendicular(normal)});
  }
}

Beyond Domain::beyond(const Segment& side) const {
  const Point middle = side.at(0.5);
  if (middle.x == box_.low.x && symmetric_) return {Boundary::axis};
  if (middle.x == box_.low.x || middle.x == box_.high.x) return {Boundary::far_side};
  for (int step = 0; step < 5; ++step) {
    const Trapezoid& cell = slabs_->at(section_->beyond(middle, side.normal(), std::pow(8, -step)));
    if (kind_of(cell) == Kind::rock) return {Boundary::bedrock};
    if (kind_of(cell) == Kind::body) return {Boundary::body, &cell, section_->body_of(cell.zone)};
    if (kind_of(cell) == Kind::air) return {Boundary::surface, &cell};
    if (middle.y == box_.low.y) return {Boundary::far_bottom};
  }
  static const Trapezoid nothing;  // beyond the blunted tip of a wedge
  return {Boundary::surface, &nothing};
}

}  // namespace slipline::bounds
