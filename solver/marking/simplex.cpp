#include <algorithm>

#include <slipline/marking/simplex.hpp>

namespace slipline::marking {

Values least_place(const std::function<double(const Values&)>& function, int unknowns, double step,
                   double last_step) {
  constexpr int most_iterations = 200;
  using Corner = std::pair<double, Values>;
  const auto towards = [&](Values from, const Values& to, double share) {
    for (int k = 0; k < unknowns; ++k) from[k] += share * (to[k] - from[k]);
    return from;
  };
  const auto corner = [&](const Values& place) { return Corner{function(place), place}; };
  std::vector<Corner> corners;
  for (int i = 0; i <= unknowns; ++i) {
    Values place(unknowns);
    if (i > 0) place[i - 1] = step;
    corners.push_back(corner(place));
  }
  for (int iteration = 0;; ++iteration) {
    std::sort(corners.begin(), corners.end());
    const Values& best = corners.front().second;
    Corner& worst = corners.back();
    double size = 0;
    for (int k = 0; k < unknowns; ++k) size = std::max(size, std::abs(worst.second[k] - best[k]));
    if (size < last_step || iteration == most_iterations) return best;
    Values middle = best;
    for (int i = 1; i < unknowns; ++i) middle = towards(middle, corners[i].second, 1.0 / (i + 1));
    const Corner mirrored = corner(towards(middle, worst.second, -1));
    if (mirrored < corners.front()) {
      worst = std::min(mirrored, corner(towards(middle, worst.second, -2)));
    } else if (mirrored < corners[unknowns - 1]) {
      worst = mirrored;
    } else if (const Corner nearer = corner(towards(middle, std::min(mirrored, worst).second, 0.5));
               nearer.first < std::min(mirrored, worst).first) {
      worst = nearer;
    } else {
      for (int i = 1; i <= unknowns; ++i)
        corners[i] = corner(towards(best, corners[i].second, 0.5));
    }
  }
}

}  // namespace slipline::marking
