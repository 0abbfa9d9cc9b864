#pragma once

// A command is a function from a request to an answer, with a description of what it takes. Each
// front end builds its own interface from that description.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <slipline/commands/answer.hpp>
#include <slipline/model/look.hpp>

namespace slipline::commands {

struct Flag {
  std::string key;
  std::string value;                 ///< The value's name in the help; empty for a switch.
  std::string help;                  ///< Its last brackets hold the default, if there is one.
  std::optional<Dimension> column;   ///< If a row of a batch may set it.
  std::string group = "Options";     ///< Its heading in the help.
  std::vector<std::string> aliases;  ///< Other headings for its column.
  Look look;                         ///< With a label, a case file may hold it too, and so a form.
  bool differs_from_option = false;  ///< A case's option of this name is another command's.
  bool is_of_code = false;           ///< It is a column of a batch only under a design code.
};

struct Positional {
  std::string key;
  std::string help;
  bool required = false;
};

/// How a command answers one row of a batch.
struct Rows {
  /// To an object, or to a list of objects for several output rows. Its "notes" go into the
  /// `remark` column. What it throws goes into the `error` column, as does an object's own "error"
  /// (counted as accuracy not reached). Called from several threads at once.
  std::function<Json(const Problem&, const Request&, const Monitor&)> solve;
  /// The keys that become columns. The argument tells whether the batch gives an input.
  std::function<std::vector<std::string>(const std::function<bool(const std::string&)>&)> results;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;  ///< A whole command line that works in the project's folder.
  std::vector<Positional> positionals;
  std::vector<Flag> flags;
  std::function<Answer(const Request&, const Monitor&)> answer;
  std::optional<Rows> rows;
  /// Checks and completes the request, before one answer or a whole batch. It may be empty.
  std::function<void(Request&, const Monitor&)> prepare;
  unsigned threads = 1;            ///< That one answer keeps busy.
  bool gives_best_so_far = false;  ///< When it is cancelled.
  bool takes_drawing = false;      ///< Its case holds one, and it reads the case itself.
  bool has_own_case = false;       ///< A case may hold its flags alone. See own_case.hpp.
};

Command solve_command();
Command earth_pressure_command();
Command derive_command();
Command check_command();
Command factors_command();
Command audit_command();
Command bounds_command();
Command verify_command();
Command footing_command();
Command envelope_command();
Command settle_command();
Command pile_command();
Command log_command();
Command fit_command();
Command validate_command();

/// In the order of the help, with the flags that they share.
const std::vector<Command>& all_commands();

Flag out_flag();
Flag batch_flag();
Flag sheet_flag();
Flag units_flag();
Flag plane_flag();
Flag last_settlement_flag();
/// The same flag, which a case file may hold.
Flag of_case(Flag flag, Look look);
bool has_flag(const Command& command, const std::string& key);

/// Answers, and saves the answer if the request has "out". Throws an InputError for bad input, and
/// NotReached if there is no answer to give.
Answer run(const Command& command, Request request, const Monitor& monitor);

}  // namespace slipline::commands
