#pragma once

#include <memory>

#include <slipline/model/input_error.hpp>
#include <slipline/model/text.hpp>

namespace slipline::design {

/// The case is valid, but this method has no formula for it. Another method or size may.
class NotApplicable : public InputError {
 public:
  using InputError::InputError;
  /// `reason` is the same for every size that fails in the same way.
  NotApplicable(const Text& reason, const Text& remedy) : NotApplicable(reason + "; " + remedy) {
    reason_ = std::make_shared<const Text>(reason);
  }
  explicit NotApplicable(const Text& message)
      : InputError(message.in(Units::si)), message_(std::make_shared<const Text>(message)) {}

  /// For a report to quote.
  [[nodiscard]] Text message() const { return message_ ? *message_ : what(); }
  /// The message without its remedy.
  [[nodiscard]] Text reason() const { return reason_ ? *reason_ : message(); }

 private:
  std::shared_ptr<const Text> message_;
  std::shared_ptr<const Text> reason_;
};

}  // namespace slipline::design
