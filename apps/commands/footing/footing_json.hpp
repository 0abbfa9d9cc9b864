#pragma once

// A footing's study as JSON, and as the rows of a batch.

#include <string>

#include <slipline/results/json.hpp>
#include <slipline/studies/footing_study.hpp>

namespace slipline::commands {

/// Those that are not about one method.
std::vector<std::string> footing_notes(const studies::FootingStudy& study, Units units);

Json footing_json(const studies::FootingStudy& study);
Json footing_input_json(const studies::FootingRequest& request);
/// A row for each method, with every note that a reader of its numbers alone would miss.
Json footing_batch_rows(const studies::FootingStudy& study);

/// What keeps the study from being all that was asked; empty if nothing does.
std::string missing_from(const studies::FootingStudy& study);

}  // namespace slipline::commands
