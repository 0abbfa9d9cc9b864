#pragma once

// A saved bracket, with only what its files prove.

#include <functional>
#include <string>
#include <vector>

#include <slipline/results/saved_bracket.hpp>
#include <slipline/results/saved_files.hpp>

namespace slipline::commands {

/// An allowance for a field's errors may move a saved bound by this share.
inline constexpr double bound_tolerance = 1e-4;

/// What is wrong with a saved result.
struct Findings {
  /// Takes those of one of its parts.
  void add(std::string_view part, const Findings& found);
  /// A key that is absent claims nothing: older results lack the newer keys.
  void compare(const Json& saved, const std::string& key, const Json& found, double tolerance);

  std::vector<std::string> faults;
  double largest_error = 0;
};

class Audit : public Findings {
 public:
  /// Checks the bounds and their variants, whose files have this prefix.
  Audit(results::SavedFiles& files, results::Claim claim, std::string prefix = "");

  /// Checks all else that `bounds` saves, and works out the notes.
  void check_the_rest();

  [[nodiscard]] const Problem& given() const { return claim_.problem; }
  [[nodiscard]] const Problem& problem() const { return solved_; }

  bounds::Result result;

 private:
  std::shared_ptr<const bounds::Result> checked(results::Claim claim, const std::string& prefix,
                                                std::string_view label);
  template <class Field, class Read>
  std::optional<double> proved(const char* name, const Problem& ground, Field& field,
                               const char* file, Read elements, std::optional<double> claimed,
                               const std::function<double(double)>& printed);
  void check_fields(auto& stress, auto stress_elements, auto& velocity, auto velocity_elements);
  void check_as_it_is();
  void check_lift();
  void check_findings();

  results::SavedFiles& files_;
  results::Claim claim_;
  std::string prefix_;
  Problem solved_;
};

}  // namespace slipline::commands
