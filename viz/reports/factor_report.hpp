#pragma once

#include <string>

#include <slipline/studies/factor_table.hpp>

namespace slipline::viz {

std::string factors_text(const studies::FactorTable& table, Units units);

}  // namespace slipline::viz
