#pragma once

#include <vector>

#include <slipline/cli/command.hpp>
#include <slipline/validation/suites.hpp>

namespace slipline::cli {

/// Runs the suites and prints computed, reference and error for every check.
ExitStatus report_validation(const std::vector<validation::Suite>& suites,
                             const Arguments& arguments, const Console& console);

}  // namespace slipline::cli
