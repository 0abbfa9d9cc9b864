#pragma once

#include <functional>

#include <slipline/commands/request.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::commands {

/// The one value of a case that --find varies.
struct SupportSize {
  std::string what;
  std::string whose;
  std::string unit;
  double least = 0;
  double first = 0;  ///< To try.
  double most = 0;
  std::function<Problem(double)> with;
};

/// From --find and --support.
SupportSize support_size(const Problem& problem, const Request& request);

}  // namespace slipline::commands
