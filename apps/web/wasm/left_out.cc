// What the commands can reach, but a page never asks for: folders.

#include <slipline/model/input_error.hpp>
#include <slipline/results/output_folder.hpp>
#include <slipline/results/result_folder.hpp>

namespace slipline {
namespace {

[[noreturn]] void refuse() { throw InputError("this needs the slipline program"); }

}  // namespace

void results::require_writable(const std::filesystem::path&) { refuse(); }
void results::write_files(const std::filesystem::path&, const Files&, const Files&) { refuse(); }
// NOLINTNEXTLINE(performance-unnecessary-value-param): as it is declared
std::vector<std::string> results::save_result(const std::filesystem::path&, Json, Files) {
  refuse();
}

}  // namespace slipline
