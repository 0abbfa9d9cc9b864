#pragma once

// The ground at stages of its loading, from a result's film.

#include <optional>
#include <string>

#include <slipline/model/text.hpp>
#include <slipline/studies/settlement_study.hpp>

namespace slipline::viz {

/// The ground that moves in the last step, on both sides of the axis.
Box moving_ground(const settlement::Film& film, const Footing& footing);
/// Of any layer. Nothing if one has none, where mobilised friction would show nothing.
std::optional<double> highest_friction(const Problem& problem);
/// The top of the scale of shear strain.
double high_strain(const studies::SettlementStudy& study);

/// Four stages, with mobilised friction on the left and shear strain on the right.
std::string stages_figure(const studies::SettlementStudy& study, Units units);

}  // namespace slipline::viz
