#pragma once

// A reader's drawing beside the truth.

#include <functional>
#include <memory>
#include <optional>

#include <slipline/bounds/bounds.hpp>
#include <slipline/marking/mark.hpp>

namespace slipline::studies {

struct Truth {
  bounds::Bracket range;  ///< Its ends are equal if it is exact. Either may be missing.
  /// The search that found it. Null if slip lines proved it exact.
  std::shared_ptr<const bounds::Result> search;
};

/// By slip lines where they prove it, and otherwise by `bracket`.
Truth truth_of(const Problem& problem, const std::function<bounds::Result()>& bracket);

/// One mechanism or one stress field.
struct Attempt {
  bool is_mechanism = true;
  marking::Mark drawn;
  std::optional<marking::Mark> improved;

  [[nodiscard]] const marking::Mark& best() const { return improved ? *improved : drawn; }
  /// Rounded outward.
  [[nodiscard]] std::optional<double> bound_of(const marking::Mark& mark) const;
};

struct MarkingStudy {
  Problem problem;
  bounds::Factor factor = bounds::Factor::load;
  std::vector<Attempt> attempts;  ///< Any stress field is first.
  Truth truth;
  std::optional<double> target;

  /// What the drawings prove at their best, or as they were drawn.
  [[nodiscard]] bounds::Bracket proved(bool as_drawn = false) const;
  /// Whether its best bound is as good as the target, to the digits that are printed.
  [[nodiscard]] bool meets_target(const Attempt& attempt) const;
  /// Every drawing has a bound, and with a target, one of them meets it.
  [[nodiscard]] bool passes() const;
};

/// Throws an InputError unless a drawing on this problem can bound that factor.
void require_drawable(const Problem& problem, std::optional<bounds::Factor> factor);

/// With no truth yet.
MarkingStudy mark_drawing(const Problem& problem, std::optional<bounds::Factor> factor,
                          const HandDrawing& drawing, bool improves);

}  // namespace slipline::studies
