#pragma once

#include <string>

#include <slipline/studies/marking_study.hpp>

namespace slipline::viz {

/// Each drawing with its faults or its working, and beneath it any improved one.
std::string marking_figure(const studies::MarkingStudy& study, Units units);

}  // namespace slipline::viz
