// What none of the lesson's cases has: seepage and three dimensions.

#include <slipline/model/input_error.hpp>
#include <slipline/seepage/steady_flow.hpp>
#include <slipline/solid/mixed_estimate.hpp>
#include <slipline/solid/solid_stage.hpp>
#include <slipline/viz/figures/solid_figure.hpp>
#include <slipline/viz/scenes/solid_scene.hpp>

namespace slipline {
namespace {

[[noreturn]] void refuse() { throw InputError("this needs the workbench or the slipline program"); }

}  // namespace

std::shared_ptr<const Heads> bounds::steady_flow(const Problem&) { refuse(); }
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
double bounds::usual_solid_gap(const Problem&) { refuse(); }

}  // namespace slipline
