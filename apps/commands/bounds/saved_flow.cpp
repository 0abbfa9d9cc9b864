#include <fmt/format.h>

#include <slipline/bounds/driver.hpp>
#include <slipline/commands/bounds/saved_flow.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/section_rules.hpp>
#include <slipline/results/ground_findings.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/viz/scenes/bounds_dataset.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::commands {
namespace {

// Another computer may draw other meshes. Two flows may then differ by so many times the estimated
// error, and beside a corner by this share of the fall.
constexpr double errors_allowed = 4;
constexpr double share_at_corners = 0.05;
constexpr double least_allowed = 1e-4;
// The same for the level that parts the two unit weights, in lengths of the section.
constexpr double level_allowed = 0.02;
constexpr int level_samples = 100;

bool is_same_level(const Polyline& saved, const Polyline& found, const Section& section) {
  double sum = 0;
  for (int i = 0; i < level_samples; ++i) {
    const double x = section.extent.low.x - section.length +
                     (section.extent.width() + 2 * section.length) * (i + 0.5) / level_samples;
    sum += std::abs(height_at(saved, x) - height_at(found, x));
  }
  return saved.front().y == found.front().y && saved.back().y == found.back().y &&
         sum / level_samples <= level_allowed * section.length;
}

}  // namespace

std::shared_ptr<const Heads> audit_flow(results::SavedFiles& files, const Json& saved,
                                        Findings& findings) {
  const Problem problem = results::problem_from_json(saved.at("input"));
  if (!problem.ground.seepage) return nullptr;
  const Polyline level = results::points_from(saved.at("wet_level"));
  require_places("the saved wet level", level);
  if (level.empty() || level.size() > most_points || !std::ranges::is_sorted(level, {}, &Point::x))
    throw InputError("the saved wet level must run from left to right");
  const std::string path = files.path_of(viz::heads_file);
  Heads heads(viz::head_cells(
                  vtk::from_vtu(files.read(viz::heads_file, input::largest_data_file), path), path),
              level);
  const std::shared_ptr<const Heads> again = bounds::with_flow(problem).ground.heads;
  const Seepage& flow = heads.summary = again->summary;
  const Section section(problem);
  const double least = least_allowed * std::max(flow.fall, section.length);
  for (const auto [typical, greatest] :
       {head_difference(heads, *again), head_difference(*again, heads)}) {
    if (typical <= errors_allowed * flow.head_error + least &&
        greatest <= share_at_corners * flow.fall + least)
      continue;
    findings.faults.push_back(fmt::format(
        "the saved heads are not those of the flow: they differ by up to {:.3g} m", greatest));
    break;
  }
  if (!is_same_level(level, again->free_surface, section))
    findings.faults.emplace_back("the saved wet level is not that of the flow");
  const Json found = results::seepage_json(flow);
  for (const char* key : {"flow", "exit_gradient", "boiling_factor"})
    findings.compare(
        saved.at("seepage"), key, found.at(key),
        errors_allowed * std::max(flow.flow_error, flow.gradient_error) + least_allowed);
  return std::make_shared<const Heads>(std::move(heads));
}

}  // namespace slipline::commands
