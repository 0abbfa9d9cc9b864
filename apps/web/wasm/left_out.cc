// What the commands can reach, but a page never asks for: folders and three dimensions.

#include <cmath>

#include <slipline/commands/operating_system.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/proof/verify.hpp>
#include <slipline/results/output_folder.hpp>
#include <slipline/results/result_folder.hpp>
#include <slipline/solid/mixed_estimate.hpp>
#include <slipline/solid/solid_stage.hpp>
#include <slipline/viz/figures/solid_figure.hpp>
#include <slipline/viz/scenes/solid_scene.hpp>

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
double commands::free_memory() { return HUGE_VAL; }

viz::Scene viz::solid_scene(const Problem&, const bounds::Result&) { refuse(); }
std::string viz::solid_figure(const Problem&, const bounds::Result&, Units) { refuse(); }
std::unique_ptr<bounds::Stage> bounds::first_solid_stage(const Problem&, const Options&,
                                                         const solid::Guide&, int) {
  refuse();
}
std::optional<bounds::Estimate> bounds::mixed_estimate(const Problem&, const Options&,
                                                       const solid::Guide&) {
  refuse();
}
proof::Work proof::work_of(const Problem&, const SolidVelocity&) { refuse(); }
// The desk refuses the search that this is for, and says why.
double bounds::usual_solid_gap(const Problem&) { return Options{}.gap; }

}  // namespace slipline
