#pragma once

#include <string>

#include <slipline/classical/derive.hpp>
#include <slipline/model/text.hpp>

namespace slipline::viz {

std::string derivation_text(const Problem& problem, const classical::Derivation& derivation,
                            Units units);

}  // namespace slipline::viz
