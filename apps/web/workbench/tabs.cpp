#include <algorithm>
#include <vector>

#include <slipline/document/relevance.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {

const commands::Command* command_of(const std::string& tab) {
  static const std::vector<commands::Command> all{
      commands::solve_command(), commands::envelope_command(), commands::settle_command(),
      commands::earth_pressure_command(), commands::audit_command()};
  const auto found = std::ranges::find(all, tab, &commands::Command::name);
  return found == all.end() ? nullptr : &*found;
}

bool uses_option(const std::string& tab, const std::string& option) {
  if (option == "units" || option == "load" || document::is_force_option(option)) return true;
  if (const commands::Command* command = command_of(tab)) return has_flag(*command, option);
  static const commands::Command footing = commands::footing_command();
  static const commands::Command bounds = commands::bounds_command();
  return has_flag(footing, option) || has_flag(bounds, option);
}

}  // namespace slipline::workbench
