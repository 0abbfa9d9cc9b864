#pragma once

// A derivation of any problem, ready to be written as text, slides, LaTeX and figures.

#include <memory>
#include <string>
#include <vector>

#include <slipline/classical/blackboard.hpp>
#include <slipline/classical/derive.hpp>
#include <slipline/studies/earth_steps.hpp>

namespace slipline::viz {

struct Lecture {
  struct Page {
    std::string id;
    std::string title;
    Text outcome;  ///< Its number, and what kind of number that is.
    std::shared_ptr<const classical::Blackboard> board;
  };

  std::string title;
  std::vector<std::string> setting;  ///< The case in words.
  std::vector<Text> notes;
  std::vector<Page> pages;
  std::string assurance;  ///< How the steps were checked.
  Units units = Units::si;
};

Lecture::Page page_of(const classical::Step& step, const classical::Setting& setting);
/// `height` is that of the wall, or of the cut if one was given.
Lecture::Page page_of(const studies::EarthStep& step, const classical::Setting& setting,
                      std::optional<double> height);

}  // namespace slipline::viz
