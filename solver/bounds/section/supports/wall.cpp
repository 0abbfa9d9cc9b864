// A wall is a beam that neither stretches nor shears. One that cannot bend either is a rigid body.

#include <algorithm>

#include <slipline/section/supports/frame.hpp>

namespace slipline::bounds {
namespace {

// The shear's scale: of the loads' forces, and in plastic moments over the wall's length.
constexpr double usual_shear = 0.1;
constexpr double moments_per_length = 8;

class Beam {
 public:
  Beam(Frame& frame, int support, Chain& chain) : frame_(frame), support_(support), chain_(chain) {}

  void assemble() {
    std::vector<double> joints{0};
    for (const Segment& span : section_.supports.spans_of(support_))
      joints.push_back(wall_.distance_to(span.to));
    places_ = joints;
    for (const Chain::Piece& piece : chain_.pieces) {
      for (int i = 0; i <= frame_.degree; ++i) places_.push_back(place_of(piece, i));
    }
    std::ranges::sort(places_);
    places_.erase(std::unique(places_.begin(), places_.end(),
                              [&](double a, double b) { return b - a <= section_.tolerance; }),
                  places_.end());
    std::isinf(wall_.strength) ? add_rigid() : add_bending();
    for (const double place : joints) chain_.joints.emplace_back(place, station_at(place));
    for (const Chain::Piece& piece : chain_.pieces) {
      for (int i = 0; i <= frame_.degree; ++i) {
        chain_.stations.push_back(station_at(place_of(piece, i)));
        frame_.add(chain_.stations.back(), load_on(piece, i));
      }
    }
  }

 private:
  [[nodiscard]] double share_of(int term, bool is_centroid) const {
    return is_centroid ? (term + 1.0) / (frame_.degree + 2) : 1.0 * term / frame_.degree;
  }
  [[nodiscard]] double place_of(const Chain::Piece& piece, int term) const {
    return piece.from + share_of(term, frame_.bound == Bound::lower) * (piece.to - piece.from);
  }
  [[nodiscard]] const Station& station_at(double place) const {
    return stations_[std::ranges::lower_bound(places_, place - section_.tolerance) -
                     places_.begin()];
  }

  void add_rigid() {
    const int across = frame_.add_equation();
    const int turning = frame_.add_equation();
    for (const double place : places_)
      stations_.push_back({{{along_, wall_.axis()},
                            {across, normal_},
                            {turning, (place / length_ - 0.5) * normal_}}});
  }

  // M is zero at both ends, and grows by V times the distance from each station to the next.
  void add_bending() {
    const double forces = frame_.meshed.force_scale;
    const double shear_scale =
        std::min(usual_shear * forces, moments_per_length * wall_.strength / length_);
    Force moment;
    for (std::size_t k = 0; k < places_.size(); ++k) {
      const int across = frame_.add_equation();
      stations_.push_back({{{along_, wall_.axis()}, {across, normal_}}});
      if (k == 0 || wall_.strength == 0) continue;
      const Force shear = frame_.add_force(-HUGE_VAL, HUGE_VAL, shear_scale);
      frame_.add(stations_[k - 1].shares.back().equation, shear, -1);
      frame_.add(across, shear, 1);
      const int turning = frame_.add_equation();
      frame_.add(turning, shear, (places_[k] - places_[k - 1]) / length_);
      frame_.add(turning, moment, 1 / length_);
      moment = k + 1 < places_.size()
                   ? frame_.add_force(-wall_.strength, wall_.strength, shear_scale * length_)
                   : Force{};
      frame_.add(turning, moment, -1 / length_);
    }
  }

  /// Its weight, and where it touches no soil the open water.
  [[nodiscard]] Scaled<Point> load_on(const Chain::Piece& piece, int term) const {
    const Domain& domain = frame_.meshed.domain;
    const Segment line{wall_.whole.at(piece.from / length_), wall_.whole.at(piece.to / length_)};
    double water = 0;
    for (const double side : {-1, 1}) {
      const Trapezoid& cell = domain.slabs().at(section_.beyond(line.at(0.5), side * normal_, 2));
      if (piece.edge < 0 && domain.kind_of(cell) == Zone::Kind::air)
        water -= side * cell.water(line.at(share_of(term, frame_.bound == Bound::upper)));
    }
    return domain.scaled([&](const Loading& loading) {
      return (piece.to - piece.from) / (frame_.degree + 1) *
             (wall_.weight * loading.weight + loading.water * water * normal_);
    });
  }

  Frame& frame_;
  int support_;
  Chain& chain_;
  const Section& section_ = frame_.meshed.domain.section();
  const Support& wall_ = section_.supports.all[support_];
  double length_ = wall_.whole.length();
  Point normal_ = perpendicular(wall_.axis());
  int along_ = frame_.add_equation();
  std::vector<double> places_;
  std::vector<Station> stations_;  ///< At those.
};

}  // namespace

void add_wall(Frame& frame, int support, Chain& chain) { Beam(frame, support, chain).assemble(); }

}  // namespace slipline::bounds
