#pragma once

// A drawing laid on the ground: triangles that follow every line of both, and the pieces that the
// lines cut out.

#include <string>
#include <vector>

#include <slipline/classical/working.hpp>
#include <slipline/marking/site.hpp>
#include <slipline/section/meshed_domain.hpp>

namespace slipline::marking {

/// A block may lie in several soils. A zone ends wherever the ground changes.
enum class Pieces { blocks, zones };

/// The straight part of a drawn line between two of its points.
struct Stroke {
  int from = 0;  ///< Among the mesh's points.
  int to = 0;
  std::vector<int> vertices;  ///< Of the mesh, on it.
  bool is_endless = false;
};

struct Pattern {
  /// The triangles follow the guides too, which part no pieces. Zones need a site_for_rays.
  Pattern(const bounds::Domain& site, const std::vector<Polyline>& drawn, Pieces kind,
          const std::vector<Segment>& guides = {});

  [[nodiscard]] const bounds::Domain& site() const { return meshed.domain; }
  [[nodiscard]] Point point(int index) const { return meshed.mesh.points[index]; }
  [[nodiscard]] std::vector<Polyline> drawn_lines() const;
  [[nodiscard]] Point heading(const Stroke& stroke) const {
    return unit(point(stroke.to) - point(stroke.from));
  }
  [[nodiscard]] int left_of(int edge) const { return piece_of[meshed.edges[edge].left]; }
  /// −1 on the soil's boundary.
  [[nodiscard]] int right_of(int edge) const {
    const int triangle = meshed.edges[edge].right;
    return triangle < 0 ? -1 : piece_of[triangle];
  }
  /// The outer one is first.
  [[nodiscard]] std::vector<Polygon> outlines_of(int piece) const;

  /// Its points go on with those of the drawing that are in no triangle.
  bounds::MeshedDomain meshed;
  Pieces kind;
  std::vector<std::vector<int>> lines;  ///< As they were drawn.
  std::vector<Stroke> strokes;
  std::vector<int> stroke_of;     ///< By edge; −1 for one that was not drawn.
  std::vector<int> piece_of;      ///< By triangle. Pieces are in order from left to right.
  std::vector<bool> reaches_far;  ///< By piece.

 private:
  void find_strokes(const std::vector<Polyline>& drawn, const std::vector<Segment>& reaches);
  void find_pieces();
};

/// A place at which a slip line runs through bedrock or a body. A stress discontinuity just ends
/// there.
std::optional<Point> trespass(const Pattern& pattern);

/// Letters the drawing's points, and then the other corners of its pieces.
class Lettering {
 public:
  /// The many strokes of an arc get none.
  explicit Lettering(const Pattern& pattern, bool letters_strokes = true);

  /// Gives it the next letter, unless it has one or is far away.
  std::string add(int point);
  /// "AC", or "A∞" for one that goes on for ever.
  [[nodiscard]] std::string name_of(int edge) const;

  std::vector<classical::Letter> letters;

 private:
  const Pattern& pattern_;
  std::vector<std::string> names_;  ///< By point.
};

}  // namespace slipline::marking
