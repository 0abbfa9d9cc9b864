#pragma once

// What a command gives. Whatever takes time to make is made only when it is asked for.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <slipline/commands/request.hpp>
#include <slipline/design/sheet.hpp>
#include <slipline/results/json.hpp>
#include <slipline/viz/files.hpp>
#include <slipline/viz/scenes/scene.hpp>

namespace slipline::commands {

/// The values are the program's exit statuses.
enum class Status { done = 0, check_failed = 1, bad_input = 2, not_reached = 3 };

struct Answer {
  std::string command;
  Json result;                        ///< The object that --json prints.
  std::function<Json()> input;        ///< What was asked, for result.json.
  std::function<std::string()> text;  ///< For people, with units and the kind of each number.
  std::function<viz::Files()> files;  ///< figure.svg and any other figures and reports.
  std::function<std::vector<viz::Scene>()> scenes;  ///< The fields; none if there is no net.
  Json proof = Json::object();  ///< Further keys that only a saved result needs.
  Status status = Status::done;
  std::string shortfall;  ///< With `not_reached`: what is missing.
  bool has_gaps = false;  ///< Values were left out, rather than being less accurate.
  /// The result's, in the units that were asked for, from the commands that the workbench runs.
  std::vector<std::string> notes;
  /// That of a footing's sheet.
  std::function<std::optional<design::Sheet::Verdict>()> verdict;
  std::shared_ptr<const bounds::Result> governing;  ///< Of a design check's brackets.
};

/// There is no answer that may be printed, but a program may want to see how far the work came.
class Unfinished : public NotReached {
 public:
  Unfinished(const std::string& message, Answer answer)
      : NotReached(message), best(std::make_shared<Answer>(std::move(answer))) {}

  std::shared_ptr<const Answer> best;
};

/// Writes all the files, and result.json with the result's keys and "format", "version", "command",
/// "input" and "files".
void save(const Answer& answer, const std::string& folder, const Monitor& monitor);

/// The same files, as a zip archive.
std::string zipped(const Answer& answer, const Monitor& monitor);

/// Adds to the end of its "notes", its text and any report.html.
void add_notes(Answer& answer, const std::vector<std::string>& notes);

/// What ties a sheet to its job and to its input.
struct Stamp {
  std::string project;
  std::string reference;
  std::string checksum;
  bool has_proof = false;  ///< The fields are saved beside it.
};

/// Of the case as the program understands it, however it was spelt.
std::string input_checksum(const Problem& problem, const std::optional<DesignCode>& code);
Stamp stamp_of(const Request& request, const Problem& problem, bool has_proof = false);

/// report.html, which names the program and its version.
std::string report_page(design::Sheet sheet, const std::string& sketch,
                        const std::vector<std::string>& figures, const Stamp& stamp = {});

/// The figures, and a report.html that ends with them.
viz::Files with_report(const design::Sheet& sheet, viz::Files figures);

std::string_view version();

}  // namespace slipline::commands
