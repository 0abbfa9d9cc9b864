#pragma once

// The marks of a drawing as JSON and files, and their recheck.

#include <slipline/commands/answer.hpp>
#include <slipline/commands/bounds/audit.hpp>
#include <slipline/studies/marking_study.hpp>

namespace slipline::commands {

/// The object that --json prints, but for its notes.
Json marks_json(const studies::MarkingStudy& study);

/// What verify needs beside the fields' files.
Json marks_proof(const studies::MarkingStudy& study);
/// The fields of the drawings, and of the bracket that gave the truth.
void add_marked_fields(const studies::MarkingStudy& study, viz::Files& files);

/// Rechecks all of those. Gives the problem, and what its drawings prove at their best.
std::pair<Problem, bounds::Bracket> audit_marks(results::SavedFiles& files, const Json& saved,
                                                Findings& findings);

}  // namespace slipline::commands
