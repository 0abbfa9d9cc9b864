#include <algorithm>

#include <slipline/model/wording.hpp>

namespace slipline {
namespace {

thread_local int open_forms = 0;

}  // namespace

FormWording::FormWording() { ++open_forms; }
FormWording::~FormWording() { --open_forms; }

const char* worded(const char* by_keys, const char* in_form) {
  return open_forms > 0 ? in_form : by_keys;
}

std::string bounds_tool(const std::string& does) {
  return worded("slipline bounds ", "the Section tab ") + does;
}

std::string flag_spelling(std::string key) {
  std::replace(key.begin(), key.end(), '_', '-');
  return "--" + key;
}

}  // namespace slipline
