#pragma once

#include <string>

#include <slipline/model/input_error.hpp>

namespace slipline::design {

/// The case is valid, but this method has no formula for it. Another method or size may.
class NotApplicable : public InputError {
 public:
  using InputError::InputError;
  /// `reason` is the same for every size that fails in the same way.
  NotApplicable(const std::string& reason, const std::string& remedy)
      : InputError(reason + "; " + remedy), reason_length_(reason.size()) {}

  /// The message without its remedy.
  [[nodiscard]] std::string reason() const { return std::string(what()).substr(0, reason_length_); }

 private:
  std::size_t reason_length_ = std::string::npos;
};

}  // namespace slipline::design
