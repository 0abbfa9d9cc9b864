#include <algorithm>
#include <map>
#include <numeric>

#include <boost/pending/disjoint_sets.hpp>

#include <slipline/marking/pattern.hpp>
#include <slipline/triangulation/delaunay.hpp>

namespace slipline::marking {
namespace {

/// The strokes, with those that go on for ever drawn out beyond the site.
std::vector<Segment> reaches_of(const bounds::Domain& site, std::vector<Polyline> drawn,
                                Pieces kind) {
  if (kind == Pieces::blocks) return strokes_of(drawn);
  const std::vector<Polyline> typed = drawn;
  const double far = 2 * norm(site.box().high - site.box().low);
  for (const FreeEnd& end : free_ends(site, typed)) {
    const Segment stroke = end.stroke(typed);
    drawn[end.line][end.end] = stroke.to + far * unit(stroke.to - stroke.from);
  }
  return strokes_of(drawn);
}

Triangulation triangles_on(const bounds::Domain& site, const std::vector<Segment>& drawn,
                           const std::vector<Segment>& guides) {
  std::vector<Segment> lines = site.sketch().lines;
  lines.insert(lines.end(), drawn.begin(), drawn.end());
  lines.insert(lines.end(), guides.begin(), guides.end());
  lines = arrangement(lines, site.section().tolerance / 8);
  // The proof needs a ray between the two level ones.
  const Box& box = site.box();
  const bool has_ray = std::ranges::any_of(lines, [&](const Segment& line) {
    return (line.from.y == box.low.y) != (line.to.y == box.low.y) && line.from.x != box.low.x &&
           line.from.x != box.high.x;
  });
  return delaunay(lines, has_ray ? Polyline{} : Polyline{box.low + Point{box.width() / 2, 0}},
                  site.sketch().holds);
}

}  // namespace

Pattern::Pattern(const bounds::Domain& site, const std::vector<Polyline>& drawn, Pieces given_kind,
                 const std::vector<Segment>& guides)
    : meshed(site, triangles_on(site, reaches_of(site, drawn, given_kind), guides),
             site.rough_load()),
      kind(given_kind) {
  find_strokes(drawn, reaches_of(site, drawn, kind));
  find_pieces();
}

void Pattern::find_strokes(const std::vector<Polyline>& drawn,
                           const std::vector<Segment>& reaches) {
  Polyline& points = meshed.mesh.points;
  const auto vertices = static_cast<int>(points.size());
  const double reach = site().section().tolerance / 2;
  const auto index_of = [&](Point place) {
    const auto found = std::ranges::find_if(points, [&](Point other) {
      return std::abs(other.x - place.x) <= reach && std::abs(other.y - place.y) <= reach;
    });
    const auto index = static_cast<int>(found - points.begin());
    if (found == points.end()) points.push_back(place);
    return index;
  };
  std::vector<std::vector<int>> through(vertices);
  for (const Polyline& line : drawn) {
    std::vector<int>& indices = lines.emplace_back();
    for (const Point place : line) indices.push_back(index_of(place));
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (line[i] == line[i - 1]) continue;
      const Segment& whole = reaches[strokes.size()];
      Stroke stroke{
          indices[i - 1], indices[i], {}, whole.from != line[i - 1] || whole.to != line[i]};
      for (int vertex = 0; vertex < vertices; ++vertex) {
        if (!whole.passes(points[vertex], reach)) continue;
        stroke.vertices.push_back(vertex);
        through[vertex].push_back(static_cast<int>(strokes.size()));
      }
      strokes.push_back(std::move(stroke));
    }
  }
  for (const Edge& edge : meshed.edges) {
    const std::vector<int>& first = through[edge.from];
    const std::vector<int>& second = through[edge.to];
    const auto shared =
        std::find_first_of(first.begin(), first.end(), second.begin(), second.end());
    stroke_of.push_back(shared == first.end() ? -1 : *shared);
  }
}

void Pattern::find_pieces() {
  const Triangulation& mesh = meshed.mesh;
  boost::disjoint_sets_with_storage<> sets(mesh.size());
  for (std::size_t e = 0; e < meshed.edges.size(); ++e) {
    const Edge& edge = meshed.edges[e];
    const auto holds = [&](const Segment& line) {
      return line.passes(meshed.along(edge, 0.5), site().section().tolerance) &&
             line.passes(point(edge.from), site().section().tolerance);
    };
    if (!edge.on_boundary() && stroke_of[e] < 0 &&
        (kind == Pieces::blocks || std::ranges::none_of(site().inner_lines(), holds)))
      sets.union_set(edge.left, edge.right);
  }
  struct Moments {
    Point first;
    double area = 0;
  };
  std::map<std::size_t, Moments> moments;
  for (int t = 0; t < mesh.size(); ++t) {
    Moments& sum = moments[sets.find_set(t)];
    sum = {sum.first + mesh.area(t) * mesh.centre(t), sum.area + mesh.area(t)};
  }
  std::vector<std::size_t> order;
  order.reserve(moments.size());
  for (const auto& entry : moments) order.push_back(entry.first);
  std::ranges::sort(order, {}, [&](std::size_t root) {
    const Point middle = moments[root].first / moments[root].area;
    return std::pair{std::round(middle.x / (1e3 * site().section().tolerance)), -middle.y};
  });
  for (int t = 0; t < mesh.size(); ++t)
    piece_of.push_back(
        static_cast<int>(std::ranges::find(order, sets.find_set(t)) - order.begin()));
  reaches_far.resize(order.size());
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    const bounds::Boundary beyond = meshed.beyond[e].kind;
    if (beyond == bounds::Boundary::far_side || beyond == bounds::Boundary::far_bottom)
      reaches_far[left_of(e)] = true;
  }
}

std::vector<Polyline> Pattern::drawn_lines() const {
  std::vector<Polyline> drawn;
  for (const std::vector<int>& indices : lines) {
    Polyline& line = drawn.emplace_back();
    for (const int index : indices) line.push_back(point(index));
  }
  return drawn;
}

std::vector<Polygon> Pattern::outlines_of(int piece) const {
  std::multimap<int, int> next;
  for (int e = 0; e < std::ssize(meshed.edges); ++e) {
    const Edge& edge = meshed.edges[e];
    if (left_of(e) == right_of(e)) continue;
    if (left_of(e) == piece) next.emplace(edge.from, edge.to);
    if (right_of(e) == piece) next.emplace(edge.to, edge.from);
  }
  std::vector<Polygon> outlines;
  while (!next.empty()) {
    Polygon& outline = outlines.emplace_back();
    for (auto step = next.begin(); step != next.end();) {
      outline.push_back(point(step->first));
      const int to = step->second;
      next.erase(step);
      step = next.find(to);
    }
  }
  std::ranges::sort(outlines, std::greater{},
                    [](const Polygon& outline) { return signed_area(outline); });
  return outlines;
}

std::optional<Point> trespass(const Pattern& pattern) {
  if (pattern.kind == Pieces::zones) return std::nullopt;
  const double tolerance = pattern.site().section().tolerance;
  for (const Stroke& stroke : pattern.strokes) {
    const Point heading = pattern.heading(stroke);
    Polyline stops{pattern.point(stroke.from), pattern.point(stroke.to)};
    for (const int vertex : stroke.vertices) stops.push_back(pattern.point(vertex));
    std::ranges::sort(stops, {}, [&](Point stop) { return dot(stop, heading); });
    for (std::size_t i = 1; i < stops.size(); ++i) {
      const Point middle = (stops[i - 1] + stops[i]) / 2;
      const auto is_solid = [&](double side) {
        const Zone::Kind kind =
            kind_at(pattern.site(), middle + side * tolerance * perpendicular(heading));
        return kind == Zone::Kind::rock || kind == Zone::Kind::body;
      };
      if (norm(stops[i] - stops[i - 1]) > tolerance && is_solid(1) && is_solid(-1)) return middle;
    }
  }
  return std::nullopt;
}

Lettering::Lettering(const Pattern& pattern, bool letters_strokes)
    : pattern_(pattern), names_(pattern.meshed.mesh.points.size()) {
  if (!letters_strokes) return;
  for (const Stroke& stroke : pattern.strokes) {
    for (const int end : {stroke.from, stroke.to}) {
      if (std::ranges::find(stroke.vertices, end) != stroke.vertices.end()) add(end);
    }
  }
  for (const Stroke& stroke : pattern.strokes) {
    for (const int vertex : stroke.vertices) add(vertex);
  }
}

std::string Lettering::add(int point) {
  if (names_[point].empty() && !is_far(pattern_.site(), pattern_.point(point))) {
    names_[point] = classical::point_name(static_cast<int>(letters.size()));
    letters.push_back({pattern_.point(point), names_[point]});
  }
  return names_[point];
}

std::string Lettering::name_of(int edge) const {
  std::string first = names_[pattern_.meshed.edges[edge].from];
  std::string second = names_[pattern_.meshed.edges[edge].to];
  if (first.empty() || second.empty()) return first + second + "∞";
  return std::min(first + second, second + first);
}

}  // namespace slipline::marking
