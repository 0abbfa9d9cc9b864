#pragma once

// The stresses of a pattern as they are shown, and what is wrong with those that break the rules.

#include <slipline/marking/mark.hpp>
#include <slipline/marking/stresses.hpp>

namespace slipline::marking {

/// With no values, the zones alone, under no stress.
classical::Working working_of(const Pattern& pattern, const Stresses& stresses, const Aim& aim,
                              const Values& x, const std::vector<Given>& givens = {});

/// Why no stresses in these zones prove anything. The working is that of the nearest miss.
std::vector<Fault> faults_of(const Pattern& pattern, classical::Working& working);

/// Marks each given stress in the working, where `x` is the nearest field that keeps the rules.
std::vector<Fault> mark_givens(const Pattern& pattern, const Stresses& stresses, const Values& x,
                               const std::vector<Given>& givens, classical::Working& working);

}  // namespace slipline::marking
