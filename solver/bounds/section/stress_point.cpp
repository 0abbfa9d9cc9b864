#include <algorithm>

#include <slipline/section/stress_point.hpp>

namespace slipline::bounds {
namespace {

// The pressure on a slip line is about this share of the overburden.
constexpr double back_share = 0.8;
// The cosine of 45°, and about K_a.
constexpr double steep_face = 0.7;
constexpr double face_share = 0.3;

Stress uniaxial(Point along, double size) {
  return {size * along.x * along.x, size * along.y * along.y, size * along.x * along.y, size / 2};
}

}  // namespace

conic::Coefficients StressPoint::coefficients(Component f) const {
  if (along) {
    const double part = f.of(uniaxial(*along, 1));
    return {std::abs(part) > 2 * same_direction * std::hypot(f.xx, f.yy, f.xy) ? part * mean_scale
                                                                               : 0};
  }
  return {(f.xx + f.yy + f.zz) * mean_scale, (f.xx - f.yy) * shear_scale, f.xy * shear_scale,
          f.zz * shear_scale};
}

Stress StressPoint::value(const std::vector<double>& x) const {
  if (block < 0) return {};
  if (along) return uniaxial(*along, mean_scale * x[variables.first]);
  const auto shear = [&](int i) {
    return i < variables.size ? shear_scale * x[variables.first + i] : 0;
  };
  const double p = mean + mean_scale * x[variables.first] + back_pressure * (x[0] - 1);
  return {p + shear(1), p - shear(1), shear(2), p + shear(3)};
}

double distance_from_reinforced_face(const Domain& domain, Point place) {
  double distance = HUGE_VAL;
  if (domain.problem().sheets.empty() && domain.problem().nails.empty()) return distance;
  for (const auto& [line, soil, beyond] : domain.outline()) {
    if (beyond != nullptr && domain.kind_of(*beyond) == Zone::Kind::air &&
        line.normal().y < steep_face)
      distance = std::min(distance, line.distance(place));
  }
  return distance;
}

double back_pressure_at(const MeshedDomain& meshed, int triangle, Point place) {
  const Criterion& soil = meshed.soil(triangle, Bound::upper);
  // In soil that cracks, or against a body, the stress may have to be zero, which leaves no room.
  if (!meshed.domain.rule().divides_strength || soil.flattest().sin_phi == 0 || soil.cracks() ||
      meshed.touches_body[triangle])
    return 0;
  // Sheets and nails can hold a steep face of soil that has next to no cohesion. A back pressure
  // there would pull the face off, so it grows only with the distance from it.
  const double distance = distance_from_reinforced_face(meshed.domain, place);
  const double overburden = meshed.overburden(triangle, place);
  return back_share *
         (std::isinf(distance)
              ? overburden
              : std::min(overburden, face_share * meshed.cell(triangle).gamma * distance));
}

StressPoint add_uniaxial_point(conic::Program& program, const MeshedDomain& meshed, int triangle,
                               Point place, Point along) {
  const double most = meshed.soil(triangle, Bound::lower).compression(place.y, 0);
  const StressPoint point{{.block = program.add_block(1),
                           .variables = program.blocks.back(),
                           .mean_scale = std::min(most, meshed.stress_scale),
                           .strength = most / 2},
                          0,
                          along};
  program.add_cone(point.block, {{{1}}});
  program.add_cone(point.block, {{{-point.mean_scale / most}, 1}});
  return point;
}

StressPoint add_stress_point(conic::Program& program, const MeshedDomain& meshed, Bound bound,
                             int triangle, Point place, bool has_hoop_stress) {
  return {add_stress(program, meshed.soil(triangle, bound), meshed.expected(triangle, place),
                     has_hoop_stress ? Shears::ring : Shears::plane),
          back_pressure_at(meshed, triangle, place)};
}

int add_load(conic::Program& program, const MeshedDomain& meshed, std::optional<double> cap) {
  const int load = program.add_block(1, {-1});
  if (cap) {
    // A cone on the load itself would keep its dense column in the factor.
    const int room = program.add_block(1);
    program.add_cone(room, {{{1}}});
    const int row = program.add_row(*cap / meshed.load_scale);
    program.add_term(row, load, {1});
    program.add_term(row, room, {1});
  }
  return load;
}

std::vector<int> add_thrusts(conic::Program& program, const MeshedDomain& meshed,
                             const std::function<void(int, int, const Wrench&)>& push) {
  const Domain& domain = meshed.domain;
  std::vector<int> places;
  for (const Contact& contact : domain.contacts()) {
    std::vector<std::pair<int, Wrench>> pushes;
    for (const auto& [body, sign] : {std::pair{contact.body, -1}, {contact.other, 1}}) {
      if (body < 0) continue;
      Wrench wrench = domain.wrench(body, contact.at, sign * meshed.force_scale * contact.normal);
      for (int k = 0; k < 3; ++k)
        wrench[k] = domain.freedoms(body)[k] && std::abs(wrench[k]) > 1e-12 * meshed.force_scale
                        ? wrench[k]
                        : 0;
      if (wrench != Wrench{}) pushes.emplace_back(body, wrench);
    }
    places.push_back(-1);
    if (pushes.empty()) continue;
    const int block = program.add_block(1);
    places.back() = program.blocks.back().first;
    program.add_cone(block, {{{1}}});
    for (const auto& [body, wrench] : pushes) push(block, body, wrench);
  }
  return places;
}

}  // namespace slipline::bounds
