#pragma once

#include <string>

#include <slipline/viz/reports/lecture.hpp>

namespace slipline::viz {

std::string derivation_text(const Lecture& lecture);

}  // namespace slipline::viz
