#include <map>

#include <slipline/model/angle.hpp>
#include <slipline/model/softening.hpp>
#include <slipline/settlement/slip_gauge.hpp>

namespace slipline::settlement {
namespace {

// The width of the bell that smooths, over that of the bell that gauges slip. Soil that dilates
// less than φ is unstable to ripples of mean stress, and a smoother passes those as long as a band
// is wide unless its bell is the wider. They then grow from rounding until they choose the band.
constexpr double smoothing_ratio = 2;

}  // namespace

SlipGauge::SlipGauge(const Site& site, const Elements& elements, double spread) {
  std::vector<Sample> samples;
  std::map<std::size_t, std::vector<int>> points_by_layer;
  for (const Element& element : elements.all) {
    for (int k = 0; k < element_points; ++k) {
      if (softens(site.soil(element.layer)))
        points_by_layer[element.layer].push_back(static_cast<int>(samples.size()));
      const Point at = element.at(point_place(k));
      samples.push_back(
          {at - site.edge(), element.volumes.at(k) / (site.is_axisymmetric() ? at.x : 1)});
    }
  }
  if (points_by_layer.empty()) return;
  const Bell whole(samples, spread);
  for (const auto& [layer, points] : points_by_layer) {
    std::vector<Sample> own;
    for (const int point : points) own.push_back(samples[point]);
    Bell bell(own, spread);
    // Strain in other layers counts as none.
    Eigen::ArrayXd lengths = bell.totals() / whole.totals()(points);
    for (Eigen::Index i = 0; i < lengths.size(); ++i)
      lengths[i] *= std::sqrt(2 * pi) * spread * norm(own[i].from_edge);
    strata_.push_back({points, std::move(bell), lengths, Smoother(own, smoothing_ratio * spread)});
  }
}

Eigen::VectorXd SlipGauge::slips(const Eigen::VectorXd& shears) const {
  Eigen::VectorXd slips = Eigen::VectorXd::Zero(shears.size());
  for (const Stratum& stratum : strata_)
    slips(stratum.points) = stratum.lengths * stratum.bell.means(shears(stratum.points));
  return slips;
}

Eigen::VectorXd SlipGauge::smoothed(const Eigen::VectorXd& values) const {
  Eigen::VectorXd smooth = values;
  for (const Stratum& stratum : strata_)
    smooth(stratum.points) = stratum.smoother.smoothed(values(stratum.points));
  return smooth;
}

}  // namespace slipline::settlement
