#pragma once

// The cut and the wall of `derive`.

#include <slipline/commands/command.hpp>
#include <slipline/viz/reports/lecture.hpp>

namespace slipline::commands {

struct EarthProblem {
  classical::Setting setting;
  double height = 1;
  std::vector<studies::EarthStep> steps;
  viz::Lecture lecture;  ///< With a page for each step.
};

/// These refuse whatever of the request they do not model.
EarthProblem derive_cut(const Request& request, const Monitor& monitor);
EarthProblem derive_wall(const Request& request, const Monitor& monitor);

}  // namespace slipline::commands
