#pragma once

// The sections of a pile's calculation sheet.

#include <string>
#include <vector>

#include <slipline/design/pile/pile.hpp>
#include <slipline/design/pile/pile_length.hpp>
#include <slipline/design/sheet.hpp>

namespace slipline::design {

/// The log as it was understood: each layer's class and values.
void add_log(Sheet& sheet, const BoringLog& log, const std::string& file);

/// The pile, its tip, its shaft, their sum and the notes.
void add_working(Sheet& sheet, const BoringLog& log, const Pile& pile, const PileRules& rules,
                 const PileCapacity& capacity, const std::vector<Text>& notes);

/// Which lengths carry the load, which do not, and which could not be checked.
void add_length_ranges(Sheet& sheet, const std::vector<LengthRange>& ranges);

/// A sentence for every cap that bit, at the tip and on the shaft.
std::vector<Text> caps_that_bit(const PileCapacity& capacity, const PileRules& rules);

/// The method's notes, then cautions about this pile.
std::vector<Text> pile_notes(const BoringLog& log, const Pile& pile, const PileRules& rules,
                             const PileCapacity& capacity);

/// To the tenth of a kN.
Text force_text(double force);
/// The same without its unit.
Text force_cell(double force);

}  // namespace slipline::design
