#pragma once

// A message may name an input. One who types flags and keys knows it by one name, and one who fills
// in a form by another. The front end says who is reading, as it would set a locale.

#include <string>

namespace slipline {

/// While it lasts, this thread's messages are for the reader of a form.
class FormWording {
 public:
  FormWording();
  FormWording(const FormWording&) = delete;
  FormWording& operator=(const FormWording&) = delete;
  ~FormWording();
};

const char* worded(const char* by_keys, const char* in_form);

/// Sends the reader to the finite elements, as in "slipline bounds can model it".
std::string bounds_tool(const std::string& does = "can model it");

/// "--gamma-sat", from gamma_sat.
std::string flag_spelling(std::string key);

}  // namespace slipline
