#pragma once

#include <slipline/design/sheet.hpp>
#include <slipline/studies/pile_study.hpp>

namespace slipline::viz {

/// One method's working, or the table of all.
design::Sheet pile_report(const studies::PileStudy& study, Units units);

struct HoleStudy {
  std::string id;
  std::optional<studies::PileStudy> study;
  Text error;  ///< Why there is no study.
};

/// A row for each hole and method.
design::Sheet holes_report(const std::vector<HoleStudy>& holes, const studies::PileRequest& asked,
                           Units units);

}  // namespace slipline::viz
