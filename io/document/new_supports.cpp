#include <algorithm>

#include <slipline/document/new_supports.hpp>
#include <slipline/document/placings.hpp>
#include <slipline/document/short_forms.hpp>
#include <slipline/model/section.hpp>

namespace slipline::document {
namespace {

// The heights at which an item is tried, as shares of the face's.
constexpr std::array tried_heights{0.5,    0.75,   0.25,   0.875,  0.625,  0.375,  0.125, 0.9375,
                                   0.8125, 0.6875, 0.5625, 0.4375, 0.3125, 0.1875, 0.0625};
constexpr double nail_fall = 0.25;  // for each metre, about 15°

std::string table_of(const std::string& kind) {
  return kind == "thin wall" ? "wall" : kind == "line load" ? "line_load" : kind;
}

class Face {
 public:
  explicit Face(const Editor& editor) : section(drawable_before(editor)), size(usual_size(editor)) {
    const Point middle = section.surface.front();
    line = {middle - Point{0, size}, middle};
    double steepest = 0;
    for (const Segment& piece : segments_of(section.surface)) {
      const double rise = piece.to.y - piece.from.y;
      if (rise * rise / piece.length() <= steepest) continue;
      steepest = rise * rise / piece.length();
      line = rise > 0 ? piece : Segment{piece.to, piece.from};
      inward = std::copysign(1, rise);
    }
  }

  [[nodiscard]] double height() const { return line.to.y - line.from.y; }

  Section section;
  double size;
  Segment line;  ///< From its foot. In level ground it is an upright in the soil.
  double inward = 1;
};

Placing line_item(const std::string& kind, const Json& keys, const Polyline& line) {
  return [=](Document& document) {
    const Path path = next_in(document, '/' + table_of(kind));
    document.set(path, keys);
    document.set_points(path + "/line", line);
  };
}

Placing point_item(const std::string& kind, const Json& keys, Point at) {
  return [=](Document& document) {
    const Path path = next_in(document, '/' + table_of(kind));
    document.set(path, keys);
    document.set_point(path + "/at", at);
  };
}

/// Down from the top of what can be propped.
Segment side_to_prop(const Section& section) {
  for (const Support& wall : section.supports.all) {
    if (wall.kind != Support::Kind::wall || wall.is_plate) continue;
    return wall.whole.from.y > wall.whole.to.y ? wall.whole
                                               : Segment{wall.whole.to, wall.whole.from};
  }
  if (section.bodies.empty()) throw InputError("a prop needs a thin wall or a body to hold");
  const Block& body = section.bodies.front();
  return {std::ranges::max(body.outline, {}, &Point::y), centroid(body.outline)};
}

Placing placing_of(const std::string& kind, const Face& face, double share, std::size_t earlier) {
  const Point start = face.line.at(share);
  const Point along{face.inward * face.height(), 0};
  const Point behind = face.line.to + 2 * (share - tried_heights[0]) * along;
  const Point top{behind.x, height_at(face.section.surface, behind.x)};
  if (kind == "sheet") return line_item(kind, {{"strength", "30"}}, {start, start + along});
  if (kind == "nail")
    return line_item(kind, {{"strength", "150"}, {"pullout", "20"}, {"spacing", "1.5"}},
                     {start, start + along - Point{0, nail_fall * face.height()}});
  if (kind == "thin wall") {
    const Point crest = share == tried_heights[0] ? face.line.to : top;
    return line_item(kind, Json::object(), {crest, crest - Point{0, 2 * face.height()}});
  }
  if (kind == "drain")
    return line_item(kind, Json::object(), {face.line.from, face.line.from + along});
  if (kind == "line load")
    return point_item(kind, {{"force", {"0", "-50"}}, {"dead", "true"}}, top);
  return point_item(
      kind, Json::object(),
      side_to_prop(face.section).at(std::min(0.125 * static_cast<double>(earlier + 1), 1.0)));
}

}  // namespace

bool is_support_table(const std::string& name) {
  return std::ranges::any_of(support_kinds,
                             [&](const char* kind) { return table_of(kind) == name; });
}

void add_support(Editor& editor, const std::string& kind) {
  const Face face(editor);
  Document& now = editor.now;
  if (kind == "crack") return now.set_length("/crack/depth", now.round_length(face.height() / 5));
  if (kind == "drain" && !now.is_on("/ground/seepage")) {
    if (face.section.water_table.empty()) throw InputError("a drain needs a water table");
    now.set("/ground/seepage", "true");
    editor.tell("/ground/seepage", "A drain acts through the flow, so the seepage is now solved.");
  }
  const std::size_t earlier = now.count('/' + table_of(kind));
  std::vector<Placing> placings;
  for (std::size_t i = 0; i < tried_heights.size(); ++i)
    placings.push_back(
        placing_of(kind, face, tried_heights.at((earlier + i) % tried_heights.size()), earlier));
  take_best(editor, placings);
}

}  // namespace slipline::document
