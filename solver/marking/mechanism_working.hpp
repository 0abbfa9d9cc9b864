#pragma once

// A motion of a pattern, as it is shown, and what is wrong with one that breaks the rules.

#include <slipline/marking/mark.hpp>
#include <slipline/marking/motion.hpp>

namespace slipline::marking {

/// With no values, the blocks alone, at rest.
classical::Working working_of(const Pattern& pattern, const Motions& motions, const Aim& aim,
                              const Values& x, const Turning* turning = nullptr);

/// What a reader should know of a working that gives a bound.
std::vector<Text> notes_on(const Pattern& pattern, const classical::Working& working);

/// Why the sliding blocks of a pattern prove nothing.
std::vector<Fault> faults_of(const Pattern& pattern);

}  // namespace slipline::marking
