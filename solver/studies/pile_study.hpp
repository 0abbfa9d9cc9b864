#pragma once

// Each method's answer for a pile, with checks and the search for a length.

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <slipline/design/pile/pile.hpp>
#include <slipline/design/pile/pile_length.hpp>

namespace slipline::studies {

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

struct PileAnswer {
  const design::PileRules* rules = nullptr;
  design::Pile pile;
  std::optional<design::PileCapacity> capacity;  ///< Absent if no length carries the load.
  std::vector<design::LengthTrial> trials;       ///< Only when the length was searched for.
  std::vector<Text> notes;
  bool passed = true;
};

struct PileStudy {
  PileRequest request;
  std::vector<PileAnswer> answers;                           ///< Never empty.
  std::vector<std::pair<std::string, Text>> not_applicable;  ///< Method and reason.

  [[nodiscard]] bool compares() const { return request.methods.size() > 1; }
  [[nodiscard]] bool passed() const;
};

PileStudy study_pile(PileRequest request);

}  // namespace slipline::studies
