#pragma once

// One edit of a document. Whatever it is, the rest of the problem stays as it was: level lines keep
// their level, and a force stays on its body. Anything else that must change is said in a notice.

#include <string>
#include <vector>

#include <slipline/document/reading.hpp>
#include <slipline/document/schema.hpp>

namespace slipline::document {

/// Choices that stand for a way of writing the ground or the load, and are no keys of a case.
inline constexpr const char* surface_choice = "/ground/surface_form";
inline constexpr const char* water_choice = "/ground/water_form";
inline constexpr const char* load_choice = "/load/form";
/// The choice of code that stands for a table [code].
inline constexpr const char* own_code = "own";
/// In a layer's table.
inline constexpr const char* drawn_tick = "drawn";
/// In any soil's.
inline constexpr const char* strength_choice = "strength_form";

struct Notice {
  Path path;
  std::string text;
};

// NOLINTNEXTLINE(bugprone-exception-escape): moving a Json throws nothing
struct Edited {
  Document document;
  std::vector<Notice> notices;
};

class Editor {
 public:
  Editor(const Document& start, const Key& given_schema);

  /// A value as it was typed, ticked or chosen. No text takes the key out.
  void set(const Path& path, const std::string& text);
  /// A "layer", "region", "void", "body", "wall", "pressure", "action" or one of support_kinds,
  /// where it is valid. Any other list of tables gets an empty one.
  void add(const std::string& kind);
  /// A table of a list, or a point.
  void remove(const Path& path);
  /// Halfway to the next point, or beyond the end of a line.
  void add_point_after(const Path& point);
  /// On the line or outline, nearest to this place. A line in a short form is drawn first.
  void add_point_near(const Path& points, Point place);

  Edited finish() &&;

  /// Throws an InputError if the edit would lose a value there that cannot be read.
  void require_read(const std::vector<Path>& paths) const;
  /// What was done, if it is more than was asked.
  void tell(const Path& path, const std::string& text);

  const Key& schema;
  const Document before;
  const Reading reading{before};
  Document now;
  /// Where the origin of `before` lies in `now`, if the whole section has been moved.
  Point shift;

 private:
  void set_shape(const std::string& shape);
  void set_code(const std::string& name);
  void set_strength(const Path& soil, const std::string& curve);
  void set_value(const Path& path, const Key& key, const std::string& text);
  void require_read_point(const Path& point) const;
  void add_curve_point_after(const Path& point);
  void keep_levels();
  void carry_forces();
  void drop_meaningless();

  std::vector<Notice> notices_;
};

/// With what a case leaves unsaid written out, where a form must show it.
Document completed(Document document, const Key& schema);
/// If so, the document always says which factor is bracketed.
bool needs_named_factor(const Problem& problem);

}  // namespace slipline::document
