#pragma once

// From the flags of `slipline pile` to what is asked.

#include <optional>
#include <string>
#include <vector>

#include <slipline/cli/command.hpp>
#include <slipline/design/pile/pile.hpp>

namespace slipline::cli {

struct PileRequest {
  design::BoringLog log;
  std::string log_file;              ///< Its name, without its folder.
  design::Pile pile;                 ///< Without a length if that is to be found.
  std::vector<std::string> methods;  ///< One, or all.
  std::string installation;          ///< Empty for each method's default.
  std::optional<double> load;
  bool finds_length = false;

  /// Throws NotApplicable if the method does not know the installation.
  [[nodiscard]] const design::PileRules& rules(const std::string& method) const;
  [[nodiscard]] bool installation_ignored_by(const design::PileRules& method) const {
    return !installation.empty() && method.installation.empty();
  }
};

std::vector<Flag> pile_flags();

PileRequest read_pile_request(const Arguments& arguments, const Console& console);

}  // namespace slipline::cli
