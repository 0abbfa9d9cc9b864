#pragma once

// The part of result.json that `bounds` writes for `verify` to read.

#include <optional>
#include <string>

#include <slipline/bounds/bounds.hpp>
#include <slipline/cli/json.hpp>

namespace slipline::cli {

/// What verify needs beside the bracket and the VTK files.
Json proof_json(const bounds::Result& result);

/// What result.json says. The fields lack their elements.
struct Claim {
  Problem problem;
  std::optional<double> lower;
  std::optional<double> upper;
  std::optional<double> gap;
  bounds::StressField stress;
  bounds::VelocityField velocity;
};

/// Throws an InputError unless the file is a result of `bounds`.
Claim read_claim(const std::string& path);

}  // namespace slipline::cli
