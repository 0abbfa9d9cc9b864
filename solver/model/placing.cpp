// From the supports of a Problem to those of a Section: where each one meets the soil, and what
// holds its ends.

#include <algorithm>

#include <fmt/format.h>

#include <slipline/mesh/healer.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/passage.hpp>
#include <slipline/model/section_rules.hpp>

namespace slipline {
namespace {

using Kind = Zone::Kind;

// The plate under a nail's head is this share of the spacing high, or as high as spreads the head's
// strength to the weight of the section's height. It takes no more than the second share of the
// distance to the next head, and is halved so many times to fit the face.
constexpr double plate_share = 1.0 / 3;
constexpr double share_between_heads = 0.8;
constexpr int most_halvings = 4;
constexpr double usual_load_width = 1;                  // m
constexpr double least_plate = 10 * drawing_tolerance;  // of the section's length

Support titled(Support::Kind kind, const char* sort, const char* table, std::size_t index,
               const std::string& name) {
  return {.kind = kind,
          .label = item_label(sort, index, name),
          .name = name.empty() ? item_label(sort, index, "") : name,
          .path = fmt::format("/{}/{}", table, index)};
}

[[noreturn]] void refuse(const Support& item, const std::string& fault, Point place) {
  throw InputError::of(item.label, fault).near(place).at(item.path);
}

Point nearest_on_axis(const Segment& line, Point point) {
  const Point axis = unit(line.to - line.from);
  Point foot = line.from + dot(point - line.from, axis) * axis;
  if (axis.x == 0) foot = {line.from.x, point.y};
  return axis.y == 0 ? Point{point.x, line.from.y} : foot;
}

class Placer {
 public:
  Placer(const Problem& problem, const Section& section, Healer& healer)
      : problem_(problem), section_(section), healer_(healer) {}

  Supports place() && {
    each(problem_.walls, &Placer::add_wall);
    each(problem_.line_loads, &Placer::add_load);
    each(problem_.sheets, &Placer::add_sheet);
    each(problem_.nails, &Placer::add_nail);
    each(problem_.props, &Placer::add_prop);
    if (problem_.crack) add_crack(*problem_.crack);
    return std::move(placed_);
  }

 private:
  template <class Item>
  void each(const std::vector<Item>& items, void (Placer::*add_one)(const Item&, std::size_t)) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      try {
        (this->*add_one)(items[i], i);
      } catch (const InputError& error) {
        placed_.faults.push_back(error);
      }
    }
  }

  [[nodiscard]] const Support* along(const Segment& line) const {
    for (const Support& other : placed_.all) {
      for (const Segment& piece :
           other.line ? cut_by(line, {*other.line}, tolerance_) : std::vector<Segment>{}) {
        if (other.line->covers(piece, tolerance_)) return &other;
      }
    }
    return nullptr;
  }

  Party add(const Support& support) {
    if (const Support* other = support.line ? along(*support.line) : nullptr)
      refuse(support, fmt::format("it lies along {}; move one, or make the two one", other->label),
             support.whole.at(0.5));
    placed_.all.push_back(support);
    return {Party::Kind::support, static_cast<int>(placed_.all.size()) - 1};
  }

  [[nodiscard]] std::vector<Segment> walls() const {
    std::vector<Segment> lines;
    for (const Support& other : placed_.all) {
      if (other.kind == Support::Kind::wall && !other.is_plate) lines.push_back(other.whole);
    }
    return lines;
  }

  /// With each end moved along it onto a wall, or else any line, that is within reach.
  [[nodiscard]] Segment fitted(const Support& item, Segment line) const {
    if (line.length() < 4 * reach_)
      refuse(item, fmt::format("it is too short to mesh; make it at least {:.2g} m", 4 * reach_),
             line.from);
    const Point step = reach_ * unit(line.to - line.from);
    for (Point* end : {&line.from, &line.to}) {
      for (const std::vector<Segment>& others : {walls(), lines_around(section_, line)}) {
        const std::vector<Segment> pieces = cut_by({*end - step, *end + step}, others, tolerance_);
        if (pieces.size() < 2) continue;
        const Point cut = std::min_element(pieces.begin() + 1, pieces.end(),
                                           [&](const Segment& a, const Segment& b) {
                                             return norm(a.from - *end) < norm(b.from - *end);
                                           })
                              ->from;
        if (norm(cut - *end) > tolerance_) *end = cut;
        break;
      }
    }
    return line;
  }

  /// The wall or the body at a point, which is moved onto it.
  [[nodiscard]] std::optional<Party> holder_at(Point& point, double reach) const {
    for (int i = 0; i < std::ssize(placed_.all); ++i) {
      const Support& wall = placed_.all[i];
      if (wall.kind != Support::Kind::wall || wall.is_plate || wall.whole.distance(point) > reach)
        continue;
      point = nearest_on_axis(wall.whole, wall.whole.at(wall.whole.share_nearest(point)));
      for (const Point end : {wall.whole.from, wall.whole.to})
        point = norm(point - end) <= reach ? end : point;
      return Party{Party::Kind::support, i};
    }
    for (int i = 0; i < std::ssize(section_.bodies); ++i) {
      if (norm(nearest_in(section_.bodies[i].outline, point) - point) <= reach)
        return Party{Party::Kind::body, i};
    }
    return std::nullopt;
  }

  [[nodiscard]] bool is_bare_face(const Segment& line) const {
    return std::ranges::all_of(passages_of(section_, line), [](const Passage& passage) {
      return passage.touches(Kind::soil) && passage.touches(Kind::air);
    });
  }

  /// Centred on the bare soil that is within reach of a point, if it fits there. One of the same
  /// place and size is shared.
  std::optional<Party> add_plate(const Support& plate, Point& point, double width) {
    if (const double least = least_plate * section_.length; width < least)
      refuse(plate,
             fmt::format("its plate is too narrow to mesh; make it at least {:.2g} m", least),
             point);
    for (const Segment& face : lines_around(section_, {point, point})) {
      if (face.distance(point) > reach_) continue;
      const Point middle = nearest_on_axis(face, point);
      const Point half = width / 2 * unit(face.to - face.from);
      const Segment line{middle - half, middle + half};
      const Support* other = along(line);
      const bool is_shared = other != nullptr && other->is_plate &&
                             norm(other->whole.from - line.from) <= tolerance_ &&
                             norm(other->whole.to - line.to) <= tolerance_;
      if (!is_bare_face(line) || (other != nullptr && !is_shared)) continue;
      point = middle;
      if (is_shared)
        return Party{Party::Kind::support, static_cast<int>(other - placed_.all.data())};
      return add({.label = plate.label,
                  .name = plate.name,
                  .path = plate.path,
                  .whole = line,
                  .line = line,
                  .bonded = false,
                  .is_plate = true});
    }
    return std::nullopt;
  }

  /// On the line of a face that it was drawn along.
  [[nodiscard]] Segment aligned(const Segment& line) const {
    for (const Segment& face : lines_around(section_, line)) {
      const Segment moved{nearest_on_axis(face, line.from), nearest_on_axis(face, line.to)};
      if (std::max(norm(moved.from - line.from), norm(moved.to - line.to)) > reach_) continue;
      if (std::ranges::any_of(passages_of(section_, moved),
                              [](const Passage& passage) { return passage.left != passage.right; }))
        return moved;
    }
    return line;
  }

  void pin(Party wall, Party holder, Point at, std::initializer_list<Point> directions) {
    for (const Point way : directions) placed_.links.push_back({wall.index, wall, holder, at, way});
  }

  static Party holder_of(const Passage& passage) {
    return passage.body >= 0 ? Party{Party::Kind::body, passage.body} : Party{};
  }
  static bool is_hard(const Passage& passage) {
    return passage.touches(Kind::rock) || passage.touches(Kind::body);
  }

  // An end that enters rock or a body is clamped, by a pin and a roller. One that touches them
  // bears on them.
  void hold_end(Party wall, const Passage& last, Point entry, Point end) {
    const Point outward = unit(end - entry);
    if (is_hard(last)) {
      pin(wall, holder_of(last), entry, {outward, perpendicular(outward)});
      return pin(wall, holder_of(last), end, {perpendicular(outward)});
    }
    const Passage beyond = passages_of(section_, {end, end + reach_ * outward}).front();
    if (is_hard(beyond) && beyond.left == beyond.right)
      placed_.links.push_back({wall.index, wall, holder_of(beyond), end, -outward, 0});
  }

  void join_walls(Party wall) {
    const Segment own = placed_.all[wall.index].whole;
    for (int i = 0; i < wall.index; ++i) {
      const Segment other = placed_.all[i].whole;
      for (const Point end : {own.from, own.to, other.from, other.to}) {
        if (!own.passes(end, tolerance_) || !other.passes(end, tolerance_)) continue;
        pin(wall, {Party::Kind::support, i}, end, {{1, 0}, {0, 1}});
        break;
      }
    }
  }

  // Pressures act on the ground, so one would pass through a wall that spans the air over it.
  void require_no_pressure(const Support& wall, const Segment& bare) const {
    const Point middle = bare.at(0.5);
    if (middle.y < height_at(section_.surface, middle.x)) return;
    std::vector<Pressure> all = section_.pressures;
    all.push_back(section_.surcharge);
    for (const Pressure& pressure : all) {
      const double left =
          std::max(pressure.from.value_or(-HUGE_VAL), std::min(bare.from.x, bare.to.x));
      const double right =
          std::min(pressure.to.value_or(HUGE_VAL), std::max(bare.from.x, bare.to.x));
      if (pressure.value != 0 && right - left > reach_)
        refuse(wall,
               fmt::format("it spans the air under a pressure or a surcharge, from x = {:.6g} to "
                           "{:.6g}; give the load on it as line loads, or draw it as a body",
                           left, right),
               middle);
    }
  }

  void add_wall(const ThinWall& given, std::size_t index) {
    Support wall = titled(Support::Kind::wall, "wall", "wall", index, given.name);
    const Segment drawn{given.line.at(0), given.line.at(1)};
    wall.line = wall.whole = healer_.healed(fitted(wall, aligned(drawn)));
    wall.strength = given.moment.value_or(HUGE_VAL);
    wall.roughness = given.roughness;
    wall.bonded = given.bonded;
    wall.weight = given.weight;
    const std::vector<Passage> passages = passages_of(section_, wall.whole);
    if (std::ranges::none_of(passages, [](const Passage& one) { return one.touches(Kind::soil); }))
      refuse(wall, "it lies outside the ground: no soil touches it", wall.whole.at(0.5));
    for (const Passage& passage : passages) {
      const bool is_end = &passage == &passages.front() || &passage == &passages.back();
      if (is_hard(passage) && !(is_end && passage.left == passage.right))
        refuse(wall,
               fmt::format("it runs along or through bedrock or a body at {}; only its ends may "
                           "enter them",
                           coordinates(passage.line.at(0.5))),
               passage.line.at(0.5));
      if (passage.is_within(Kind::air)) require_no_pressure(wall, passage.line);
    }
    const Party party = add(wall);
    hold_end(party, passages.front(), passages.front().line.to, wall.whole.from);
    hold_end(party, passages.back(), passages.back().line.from, wall.whole.to);
    join_walls(party);
  }

  void add_load(const LineLoad& given, std::size_t index) {
    const Support item = titled(Support::Kind::wall, "line load", "line_load", index, given.name);
    Point at = given.at;
    std::optional<Party> holder = holder_at(at, reach_);
    const double width = given.width.value_or(usual_load_width);
    if (!holder) holder = add_plate(item, at, width);
    if (!holder)
      refuse(
          item,
          fmt::format("{} is on no wall or body, and not in the middle of {:g} m of straight, "
                      "bare soil that no other plate covers; the surface there is at y = {:.8g}. "
                      "Move it, or lessen its width",
                      coordinates(at), width, height_at(section_.surface, at.x)),
          at);
    placed_.loads.push_back({*holder, at, given.force, given.dead});
  }

  /// What a sheet or a nail passes through beyond any free length.
  struct Course {
    std::optional<Segment> in_soil;
    double rock_before = 0;
    double rock_after = 0;
  };

  [[nodiscard]] Course course_of(const Support& tie, const Segment& line, bool is_head_held,
                                 bool is_tail_held) const {
    Course course;
    for (const Passage& passage : passages_of(section_, line)) {
      const Point middle = passage.line.at(0.5);
      if (passage.left != passage.right)
        refuse(tie,
               fmt::format("it runs along the edge of the soil at {}; move it into the soil",
                           coordinates(middle)),
               middle);
      if (passage.left == Kind::air && !(course.in_soil ? is_tail_held : is_head_held))
        refuse(tie,
               fmt::format("it lies outside the ground from {} to {}",
                           coordinates(passage.line.from), coordinates(passage.line.to)),
               middle);
      if (passage.left == Kind::rock)
        (course.in_soil ? course.rock_after : course.rock_before) += passage.line.length();
      if (passage.left != Kind::soil) continue;
      if (course.in_soil)
        refuse(tie,
               fmt::format("it leaves the soil at {} and enters it again; draw it as two",
                           coordinates(course.in_soil->to)),
               middle);
      course.in_soil = passage.line;
    }
    return course;
  }

  void tie_end(Party tie, Party holder, Point at, double sign, double most, SupportLimit limit) {
    const Support& own = placed_.all[tie.index];
    placed_.links.push_back({tie.index, tie, holder, at, sign * own.axis(), 0,
                             std::min(most, own.strength),
                             most < own.strength ? limit : SupportLimit::strength});
  }

  void add_sheet(const Geosynthetic& given, std::size_t index) {
    Support sheet = titled(Support::Kind::sheet, "sheet", "sheet", index, given.name);
    sheet.whole = fitted(sheet, healer_.healed(Segment{given.line.at(0), given.line.at(1)}));
    sheet.strength = given.strength;
    sheet.roughness = given.roughness;
    std::optional<Party> head = holder_at(sheet.whole.from, tolerance_);
    std::optional<Party> tail = holder_at(sheet.whole.to, tolerance_);
    const Course course = course_of(sheet, sheet.whole, head.has_value(), tail.has_value());
    if (!course.in_soil) refuse(sheet, "it lies outside the soil", sheet.whole.at(0.5));
    sheet.line = course.in_soil;
    if (course.rock_before > 0) head = Party{};
    if (course.rock_after > 0) tail = Party{};
    if (sheet.roughness == 0 && !(head && tail)) sheet.strength = 0;
    const Party party = add(sheet);
    if (head) tie_end(party, *head, sheet.whole.from, -1, HUGE_VAL, SupportLimit::strength);
    if (tail) tie_end(party, *tail, sheet.whole.to, 1, HUGE_VAL, SupportLimit::strength);
  }

  [[nodiscard]] double plate_size(const Nail& nail) const {
    double size = plate_share * nail.spacing;
    double gamma = 0;
    for (const Zone& zone : section_.zones) gamma = std::max(gamma, zone.weight(false));
    const double force = std::min(nail.head.value_or(0), nail.strength) / nail.spacing;
    if (gamma > 0) size = std::max(size, force / (gamma * section_.length));
    for (const Nail& other : problem_.nails) {
      const double distance = norm(other.line.front() - nail.line.front());
      if (distance > reach_) size = std::min(size, share_between_heads * distance);
    }
    return size;
  }

  std::optional<Party> holder_of_head(Support& nail, const Nail& given) {
    Point& head = nail.whole.from;
    std::optional<Party> holder = holder_at(head, tolerance_);
    for (int i = 0; !holder && given.head > 0.0 && i <= most_halvings; ++i)
      holder = add_plate(nail, head, std::ldexp(plate_size(given), -i));
    if (!holder && section_.zones[section_.zone_at(head + reach_ * nail.axis())].kind == Kind::air)
      refuse(nail, fmt::format("its head at {} lies outside the ground", coordinates(head)), head);
    if (!holder && given.head > 0.0)
      refuse(
          nail,
          fmt::format("its head at {} is on no wall or body, and has no straight, bare face round "
                      "it for a plate; move it, draw a facing, or leave out its head's strength",
                      coordinates(head)),
          head);
    return holder;
  }

  void add_nail(const Nail& given, std::size_t index) {
    Support nail = titled(Support::Kind::nail, "nail", "nail", index, given.name);
    nail.whole = fitted(nail, healer_.healed(Segment{given.line.at(0), given.line.at(1)}));
    nail.spacing = given.spacing;
    nail.strength = given.strength / given.spacing;
    nail.bond = given.pullout / given.spacing;
    const std::optional<Party> head = holder_of_head(nail, given);
    std::optional<Party> tail = holder_at(nail.whole.to, tolerance_);
    const double share = given.free_length / nail.whole.length();
    Course course;
    if (nail.whole.length() - given.free_length > reach_) {
      const Point start = given.free_length > reach_ ? nail.whole.at(share) : nail.whole.from;
      course = course_of(nail, {start, nail.whole.to}, head.has_value(), tail.has_value());
    }
    const double in_rock = course.in_soil ? course.rock_after : course.rock_before;
    const double tail_holds = tail ? HUGE_VAL : nail.bond * in_rock;
    const double head_holds = given.head.value_or(HUGE_VAL) / given.spacing;
    if (in_rock > 0 && nail.bond > 0 && tail)
      refuse(
          nail,
          "it is bonded to bedrock on its way to the wall or body at its tail; draw it from that "
          "end, or give it a free length",
          nail.whole.to);
    if (in_rock > 0 && !tail) tail = Party{};
    if (!course.in_soil && !(head && tail))
      refuse(nail,
             "it holds nothing: no part of it is bonded to soil, and it does not join a wall or a "
             "body to bedrock or to another",
             nail.whole.at(0.5));
    if (nail.bond == 0 && !(head && tail_holds > 0)) nail.strength = 0;
    nail.line = course.in_soil;
    const Party party = add(nail);
    if (head) tie_end(party, *head, nail.whole.from, -1, head_holds, SupportLimit::head);
    if (nail.line && course.rock_before > 0)
      tie_end(party, {}, nail.whole.from, -1, nail.bond * course.rock_before,
              SupportLimit::pullout);
    if (nail.line && tail)
      tie_end(party, *tail, nail.whole.to, 1, tail_holds, SupportLimit::pullout);
    if (!nail.line) join_directly(tail.value(), nail.whole.to, tail_holds);
  }

  /// Makes the link of a head reach to the tail, for a nail that nothing touches between them.
  void join_directly(Party tail, Point end, double holds) {
    Link& link = placed_.links.back();
    link.on = tail;
    link.far_end = end;
    if (holds >= link.most) return;
    link.most = holds;
    link.limit = SupportLimit::pullout;
  }

  void add_prop(const Prop& given, std::size_t index) {
    Support prop = titled(Support::Kind::prop, "prop", "prop", index, given.name);
    Point at = given.at;
    const std::optional<Party> holder = holder_at(at, reach_);
    if (!holder)
      refuse(prop, fmt::format("it holds nothing: {} is on no wall or body", coordinates(at)), at);
    prop.whole = {at, at};
    prop.strength = given.strength.value_or(HUGE_VAL);
    Point way = direction(radians(given.angle));
    if (std::fmod(given.angle, 90) == 0) way = {std::round(way.x), std::round(way.y)};
    placed_.links.push_back({add(prop).index,
                             *holder,
                             {},
                             at,
                             way,
                             -prop.strength,
                             prop.strength,
                             SupportLimit::strength});
  }

  // It opens only in bare soil, and ends where that does.
  void add_crack(const Crack& given) {
    const std::optional<double> place =
        given.from && given.from == given.to ? given.from : given.at;
    if (!place) return;
    const double x = healer_.x(*place);
    const std::vector<Passage> passages =
        passages_of(section_, {{x, section_.extent.high.y + section_.length},
                               {x, section_.extent.low.y - given.depth - section_.length}});
    const Passage& soil = passages.at(1);
    Segment line{soil.line.from, {x, healer_.y(soil.line.from.y - given.depth)}};
    if (line.to.y < soil.line.to.y + reach_) line.to = soil.line.to;
    if (!soil.is_within(Kind::soil) || line.length() < reach_ || along(line) != nullptr) {
      placed_.faults.push_back(
          InputError::of("crack", fmt::format("it cannot open at x = {:.8g}, where the top of the "
                                              "ground is a step, a wall, a body or bedrock",
                                              x))
              .near(line.from)
              .at("/crack"));
      return;
    }
    const double level = line.from.y - (1 - given.water) * given.depth;
    add({.kind = Support::Kind::crack,
         .label = "the crack",
         .name = "crack",
         .path = "/crack",
         .whole = line,
         .line = line,
         .roughness = 0,
         .bonded = false,
         .water_level = healer_.y(level)});
  }

  const Problem& problem_;
  const Section& section_;
  Healer& healer_;
  double tolerance_ = section_.tolerance;
  double reach_ = support_reach * section_.length;
  Supports placed_;
};

}  // namespace

Supports place_supports(const Problem& problem, const Section& section, Healer& healer) {
  return Placer(problem, section, healer).place();
}

}  // namespace slipline
