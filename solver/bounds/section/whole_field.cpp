#include <slipline/section/pore_pressures.hpp>
#include <slipline/section/whole_field.hpp>

namespace slipline::bounds {
namespace {

void add(Point& sum, double share, Point v) { sum = sum + share * v; }
void add(Stress& sum, double share, const Stress& s) {
  sum = {sum.xx + share * s.xx, sum.yy + share * s.yy, sum.xy + share * s.xy,
         sum.zz + share * s.zz};
}

/// Each control's part in the field at a point.
Basis::Values parts_at(const MeshedDomain& meshed, const Basis& basis, int triangle,
                       const Shares& shares) {
  const auto corners = meshed.mesh.corners(triangle);
  Basis::Values parts = basis.values(shares);
  double weight = meshed.geometry.weight(at(corners, shares));
  if (weight == 0) {  // the ratio of the derivatives
    const Basis& lower = Basis::of(basis.degree() - 1);
    const Basis::Values values = lower.values(shares);
    parts = {};
    for (int i = 0; i < lower.size(); ++i) {
      for (int j = 0; j < 3; ++j)
        parts[basis.raised(lower.powers(i), j)] +=
            basis.degree() * values[i] * (1.0 / 3 - shares[j]);
    }
    weight = meshed.geometry.weight(meshed.mesh.centre(triangle));
  }
  for (int i = 0; meshed.domain.axisymmetric() && i < basis.size(); ++i)
    parts[i] *= meshed.geometry.weight(at(corners, basis.node(i))) / weight;
  return parts;
}

template <class Value>
Value value_at(const MeshedDomain& meshed, const Basis& basis, const std::vector<Value>& controls,
               int triangle, const Shares& shares) {
  const Basis::Values parts = parts_at(meshed, basis, triangle, shares);
  Value sum;
  for (int i = 0; i < basis.size(); ++i) add(sum, parts[i], controls[triangle * basis.size() + i]);
  return sum;
}

/// The elements of the meshed part, followed by any mirror images. An image has two corners
/// exchanged, to keep it anticlockwise.
template <class Element, class Value>
std::vector<Element> elements_of(const MeshedDomain& meshed, const Basis& basis,
                                 const std::vector<Value>& controls,
                                 std::array<Value, 6> Element::*six, Bound bound) {
  const int count = meshed.mesh.size();
  std::vector<Element> elements(meshed.elements());
  for (int t = 0; t < count; ++t) {
    Element& element = elements[t];
    element.corners = meshed.mesh.corners(t);
    element.pore = pore_at_corners(meshed, t, element.corners, bound);
    for (int i = 0; i < 6; ++i)
      (element.*six)[i] = value_at(meshed, basis, controls, t, Basis::of(2).node(i));
    for (int i = 0; basis.degree() > 2 && i < basis.size(); ++i)
      element.nodes.push_back(value_at(meshed, basis, controls, t, basis.node(i)));
    if (!meshed.is_mirrored()) continue;
    Element& image = elements[count + t] = element;
    const auto reflect = [](const Basis& nodes, const auto& from, auto& to) {
      for (int i = 0; i < std::ssize(from); ++i) {
        const auto [a, b, c] = nodes.powers(i);
        to[i] = mirrored(from[nodes.control({a, c, b})]);
      }
    };
    reflect(Basis::of(1), element.corners, image.corners);
    reflect(Basis::of(2), element.*six, image.*six);
    reflect(basis, element.nodes, image.nodes);
  }
  return elements;
}

}  // namespace

Stress stress_at(const MeshedDomain& meshed, const Statics& statics, int triangle,
                 const Shares& shares) {
  return value_at(meshed, *statics.basis, statics.stress, triangle, shares);
}

Point velocity_at(const MeshedDomain& meshed, const Kinematics& motion, int triangle,
                  const Shares& shares) {
  return value_at(meshed, *motion.basis, motion.velocity, triangle, shares);
}

StressField whole_field(const MeshedDomain& meshed, const Statics& statics) {
  StressField field{
      statics.load,
      elements_of(meshed, *statics.basis, statics.stress, &StressElement::stress, Bound::lower),
      statics.sectors, meshed.domain.rule().factor, statics.thrusts};
  field.links = statics.links;
  field.setting = proof::setting_of(meshed.domain.problem());
  if (!meshed.is_mirrored()) return field;
  for (const Stress& sector : statics.sectors)
    field.sectors.insert(field.sectors.begin(), mirrored(sector));
  return field;
}

VelocityField whole_field(const MeshedDomain& meshed, const Kinematics& motion) {
  VelocityField field{.elements = elements_of(meshed, *motion.basis, motion.velocity,
                                              &VelocityElement::velocity, Bound::upper),
                      .factor = meshed.domain.rule().factor,
                      .bodies = motion.bodies,
                      .supports = motion.supports,
                      .setting = proof::setting_of(meshed.domain.problem())};
  if (meshed.domain.problem().footing) {
    field.footing_velocity = field.bodies.back().velocity;
    field.footing_spin = field.bodies.back().spin;
    field.bodies.pop_back();
  }
  const std::vector<double> power = shear_power_by_triangle(motion);
  for (int i = 0; i < meshed.elements(); ++i) {
    const int t = i % meshed.mesh.size();
    field.elements[i].dissipation =
        power[t] / (meshed.mesh.area(t) * meshed.geometry.weight(meshed.mesh.centre(t)));
  }
  return field;
}

VelocityField field_at_rest(const MeshedDomain& meshed) {
  const Problem& problem = meshed.domain.problem();
  conic::Program unused;
  const Frame frame(unused, meshed, Bound::upper, 2);
  VelocityField field{.factor = meshed.domain.rule().factor,
                      .bodies = std::vector<BodyMotion>(problem.bodies.size()),
                      .supports = frame.motions(std::vector<double>(frame.equations.size())),
                      .setting = proof::setting_of(problem)};
  for (int t = 0; t < meshed.mesh.size(); ++t) {
    const auto corners = meshed.mesh.corners(t);
    field.elements.push_back(
        {.corners = corners, .pore = pore_at_corners(meshed, t, corners, Bound::upper)});
  }
  return field;
}

std::vector<double> shear_power_by_triangle(const Kinematics& motion) {
  std::vector<double> power = motion.shear_power;
  for (const Slip& slip : motion.slips) {
    const Edge& edge = slip.edge;
    power[edge.left] += slip.shear_power / 2;
    power[edge.on_boundary() ? edge.left : edge.right] += slip.shear_power / 2;
  }
  return power;
}

}  // namespace slipline::bounds
