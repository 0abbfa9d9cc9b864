#pragma once

// The parts of a form, as page/controls.ts takes them. Each is made from a key's description.

#include <string>
#include <vector>

#include <slipline/workbench/review.hpp>

namespace slipline::workbench {

Json group(const Path& path, const std::string& label, const Json& items);
/// Folded away, unless it holds a value.
Json fold(const Path& path, const std::string& label, const Json& items, bool holds_value);
/// `style` names its class.
Json row(const char* style, const Json& items);
Json words(const std::string& text);
Json figure(const std::string& svg);
Json choice(const Path& path, const Look& look, const std::string& value);
Json text_area(const Document& document, const Path& path, const std::string& label,
               const std::string& blank, int lines);
Json tick(const Path& path, const std::string& label, const std::string& name, bool is_on);
/// The edit is the desk's, and `name` is what a screen reader says.
Json button(const std::string& label, const std::string& name, const Json& edit);
Json add_button(const std::string& kind);
Json remove_button(const std::string& label, const Path& path);

/// The unit of a bare number.
std::string unit_of(const document::Key& key, Dimension dimension);

/// Whether the form shows the key: it is there, or is offered.
bool is_shown(const Document& document, const Path& path, const document::Key& key);
/// For any key but a table's.
Json control(const Document& document, const Path& path, const document::Key& key);

/// The controls of some keys, with those that are seldom needed in a fold at the end.
class Controls {
 public:
  explicit Controls(const Document& document) : document_(document) {}

  void add(const Json& item) { usual_.push_back(item); }
  /// If it is shown, and not yet added. A table brings its keys.
  void add_key(const Path& path);
  void add_keys(const Path& table);
  /// In the fold, whatever else is there.
  void add_further(const Json& item) { further_.push_back(item); }
  void leave_out(const Path& path) { done_.push_back(path); }
  [[nodiscard]] Json items(const Path& table) const;

 private:
  const Document& document_;
  std::vector<Path> done_;
  Json usual_ = Json::array();
  Json further_ = Json::array();
  bool has_further_value_ = false;
};

}  // namespace slipline::workbench
