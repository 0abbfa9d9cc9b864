#include <slipline/cli/program.hpp>

namespace slipline::cli {

Command solve_command();
Command derive_command();
Command factors_command();
Command bounds_command();
Command verify_command();
Command footing_command();
Command pile_command();
Command fit_command();
Command validate_command();

std::vector<Command> all_commands() {
  return {solve_command(),  derive_command(), factors_command(),
          bounds_command(), verify_command(), footing_command(),
          pile_command(),   fit_command(),    validate_command()};
}

}  // namespace slipline::cli
