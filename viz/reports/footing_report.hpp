#pragma once

#include <string>
#include <vector>

#include <slipline/studies/footing_study.hpp>

namespace slipline::viz {

/// One method's working, or the table of all.
design::Sheet footing_report(const studies::FootingStudy& study);

/// What holds for every method.
std::vector<Text> footing_assumptions(const studies::FootingStudy& study);

}  // namespace slipline::viz
