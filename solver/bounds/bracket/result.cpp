#include <algorithm>
#include <array>

#include <slipline/bracket/outcome.hpp>

namespace slipline::bounds {

std::optional<double> Bracket::gap() const {
  if (!lower || !upper || !(*lower > 0 || *upper < 0)) return std::nullopt;
  return (*upper - *lower) / (*lower > 0 ? *lower : -*upper);
}

const Variant* Result::variant(Variant::Kind kind) const {
  const auto found = std::ranges::find(variants, kind, &Variant::kind);
  return found != variants.end() ? &*found : nullptr;
}

const Result& Result::deepest() const {
  const Variant* deep = variant(Variant::Kind::deep);
  return deep != nullptr ? *deep->result : *this;
}

std::string_view name(Variant::Kind kind) {
  constexpr std::array names{"deep", "reversed_earthquake", "without_tension"};
  return names.at(static_cast<std::size_t>(kind));
}

}  // namespace slipline::bounds
