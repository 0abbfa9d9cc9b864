#pragma once

// The tables of a hand bound.

#include <slipline/classical/blackboard.hpp>
#include <slipline/design/sheet.hpp>

namespace slipline::viz {

/// The length, slip and work of each line, and their sum. Those past `most_rows` are added up.
design::Sheet::Table slip_table(const classical::Picture& picture, std::size_t most_rows);

/// The stress of each named zone, and how near it comes to yield.
design::Sheet::Table zone_table(const classical::Working& working, std::size_t most_rows);

/// The work of each load, with q_u or the factor F beside those that it multiplies.
design::Sheet::Table load_table(const classical::Picture& picture);

/// How each block and body moves.
design::Sheet::Table mover_table(const classical::Working& working);

}  // namespace slipline::viz
