#pragma once

// A footing's actions and its own weight, on a sheet.

#include <vector>

#include <slipline/footing/working.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::viz {

/// The lines that give W, if the footing has a thickness.
void write_own_weight(const Problem& problem, footing::Working& working);

/// A row for each, with a column for each force that any of them has.
design::Sheet::Table actions_table(const std::vector<Action>& actions, const Footing& footing);

/// What is assumed of the weight and the actions, when they make a working load.
std::vector<Text> working_load_notes(const Problem& problem, bool tries_patterns);
/// The same when its settlement is asked.
std::vector<Text> service_load_notes(const Problem& problem);
/// The same when a code factors them.
std::vector<Text> design_load_notes(const Problem& problem);

}  // namespace slipline::viz
