#pragma once

// An envelope in a result's folder, with the fields that prove it.

#include <slipline/commands/answer.hpp>
#include <slipline/commands/bounds/audit.hpp>
#include <slipline/studies/envelope_study.hpp>

namespace slipline::commands {

inline const std::vector<std::string> plane_names{"VH", "VM", "HM"};

/// The problem whose envelope stands for that of the one that was given.
Problem as_solved(const Problem& given, bounds::Plane plane);

Json polygons_json(const bounds::Envelope& envelope);
Json envelope_json(const studies::EnvelopeStudy& study);
/// What verify needs beside that and the files.
Json envelope_proof(const studies::EnvelopeStudy& study);
viz::Files envelope_fields(const bounds::Envelope& envelope);

bool has_fields(const Json& saved);
/// The envelope that the saved fields prove. Whatever more was claimed is a fault.
studies::EnvelopeStudy audit_envelope(results::SavedFiles& files, const Json& saved,
                                      Findings& findings);

}  // namespace slipline::commands
