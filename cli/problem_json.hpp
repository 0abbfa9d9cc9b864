#pragma once

#include <slipline/cli/json.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::cli {

/// The problem under the keys of a case file, in the program's units.
Json problem_json(const Problem& problem);

/// The inverse. Throws an InputError if the JSON is not a valid problem.
Problem problem_from_json(const Json& json);

}  // namespace slipline::cli
