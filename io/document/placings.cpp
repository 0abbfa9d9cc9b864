#include <slipline/diagnosis/closed_forms.hpp>
#include <slipline/document/placings.hpp>
#include <slipline/document/reading.hpp>
#include <slipline/factor/factor_rule.hpp>

namespace slipline::document {
namespace {

/// 0 if it is valid and may stand, 1 if it fails at once, and more for each fault.
std::size_t badness(const Document& document) {
  const Reading reading(document);
  if (!reading.faults.empty()) return 1 + reading.faults.size();
  const Problem& problem = reading.problem;
  return bounds::closed_form_outcome(problem, bounds::usual_factor(problem)) ? 1 : 0;
}

}  // namespace

void take_best(Editor& editor, const std::vector<Placing>& placings) {
  const Document start = editor.now;
  const std::size_t good_enough = badness(start) > 1 ? badness(start) : 0;
  std::optional<std::size_t> least;
  for (const Placing& place : placings) {
    Document trial = start;
    place(trial);
    if (const std::size_t own = badness(trial); !least || own < *least) {
      least = own;
      editor.now = trial;
    }
    if (least <= good_enough) return;
  }
}

Path next_in(const Document& document, const Path& list) {
  return item(list, document.count(list));
}

}  // namespace slipline::document
