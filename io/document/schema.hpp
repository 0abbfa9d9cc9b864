#pragma once

// Every key that a document may hold. It is taken from the keys that read a case, so a key that the
// parser gains is opened, checked and shown with no more said.

#include <functional>
#include <string>
#include <vector>

#include <slipline/document/document.hpp>
#include <slipline/input/case_table.hpp>

namespace slipline::document {

using input::Holds;

struct Key {
  input::Column column;
  Holds holds = Holds::table;
  Look look;
  const Field* field = nullptr;
  std::string title;
  std::vector<Key> keys;  ///< Of a table.
  bool is_of_soil = false;

  [[nodiscard]] const std::string& name() const { return column.key; }
  [[nodiscard]] const std::string& label() const {
    return look.label.empty() ? name() : look.label;
  }
  [[nodiscard]] bool is_table() const { return holds == Holds::table || holds == Holds::tables; }
  [[nodiscard]] bool is_points() const { return input::holds_points(holds); }
  /// It stands in place of c and φ.
  [[nodiscard]] bool is_curve() const { return is_of_soil && (is_table() || is_points()); }
  /// Of a tick.
  [[nodiscard]] bool is_on_by_default() const;
  /// The name of one part of a pair.
  [[nodiscard]] const char* axis(std::size_t index) const;
  /// The items that its list must keep.
  [[nodiscard]] std::size_t fewest() const;
  /// The key that the path is at, or inside. Null if there is none.
  [[nodiscard]] const Key* find(const Path& path) const;
};

/// The root, with the tables of a case and the further ones.
Key schema_with(const std::vector<input::CaseKey>& further);

/// Visits each key of each table that the document has, whether the key is there or not.
void for_each_key(const Key& schema, const Document& document,
                  const std::function<void(const Path&, const Key&)>& visit);

/// For people: "Layer 2, Thickness", or "Surface, point 3, x".
std::string label_of(const Key& schema, const Path& path);

}  // namespace slipline::document
