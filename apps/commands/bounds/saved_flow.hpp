#pragma once

#include <memory>

#include <slipline/commands/bounds/audit.hpp>

namespace slipline::commands {

/// The heads that a bracket was saved with; null if it has no seepage. The flow is solved again,
/// and what differs from it by more than its error is a fault.
std::shared_ptr<const Heads> audit_flow(results::SavedFiles& files, const Json& saved,
                                        Findings& findings);

}  // namespace slipline::commands
