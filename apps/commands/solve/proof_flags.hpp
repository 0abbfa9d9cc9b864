#pragma once

#include <slipline/commands/command.hpp>
#include <slipline/model/input_error.hpp>

namespace slipline::commands {

inline Flag digits_flag(const std::string& usual) {
  return of_case({"digits", "N", "Significant digits, 1 to 12 (" + usual + ")", Dimension::number},
                 {"Digits", "usual"});
}

inline Flag prove_flag(const std::string& help) {
  return of_case({"prove", "", help}, usual_look("Prove it"));
}

/// A batch asks for its proofs, since they take many times as long as the loads.
inline void prepare_proofs(Request& request, const Monitor& /*monitor*/) {
  if (request.has("prove") && request.has("no_prove"))
    throw InputError("give --prove or --no-prove, not both");
  if (request.has("batch") && !request.has("prove"))
    request.entries.try_emplace("no_prove", input::Entry{"", "--no-prove"});
}

}  // namespace slipline::commands
