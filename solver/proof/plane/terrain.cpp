#include <algorithm>
#include <cmath>

#include <slipline/model/heads.hpp>
#include <slipline/proof/plane/terrain.hpp>

namespace slipline::proof {

using Kind = Zone::Kind;

Terrain::Terrain(const Section& given_section, double divisor, const Box& box)
    : Drawing(given_section, box), divisor_(divisor) {
  for (const Zone& zone : section.zones)
    strengths_.push_back(strength_of({zone.soil, zone.top, divisor}));
  const Point margin{section.length, section.length};
  reach_.add({section.extent.low - margin, section.extent.high + margin});
  for (const double x : {stations.front() - section.length, stations.back() + section.length})
    reach_.add({x, reach_.high.y});
  // Pore pressures bend, and loads end, below and above the places where lines do.
  std::vector<Segment> all = lines;
  for (const double x : stations)
    all.push_back({{x, reach_.high.y}, {x, std::min(reach_.low.y, box.low.y)}});
  for (const Segment& line : all) {
    for (const Segment& piece : pieces_of(line)) read(piece);
  }
  for (int body = 0; body < std::ssize(section.bodies); ++body) {
    for (const Segment& side : sides_of(section.bodies[body].outline)) {
      for (const Segment& line : pieces_of(side))
        faces.push_back({line, body, at(beside(line.at(0.5), side.normal()))});
    }
  }
  std::ranges::sort(corners, {}, [](Point p) { return std::pair{p.x, p.y}; });
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
}

// Beside the flow's box the far sides need the water table.
bool Terrain::is_alike(const Spot& one, const Spot& other) const {
  const Box& box = section.heads->box();
  return one.zone == other.zone && one.weight == other.weight &&
         (one.submerged == other.submerged || std::abs(one.place.x - (box.low.x + box.high.x) / 2) <
                                                  box.width() / 2 + section.tolerance);
}

void Terrain::read(const Segment& piece) {
  corners.insert(corners.end(), {piece.from, piece.to});
  const Point middle = piece.at(0.5);
  const Spot left = at(beside(middle, -piece.normal()));
  const Spot right = at(beside(middle, piece.normal()));
  const bool is_same =
      left.flows && right.flows
          ? is_alike(left, right)
          : left.zone == right.zone && left.submerged == right.submerged &&
                norm(left.pore_slope - right.pore_slope) <= 1e-8 * norm(left.pore_slope) &&
                section.without_noise(left.pore_at(middle) - right.pore_at(middle)) == 0;
  if (!is_same && (left.kind == Kind::soil || right.kind == Kind::soil)) changes.push_back(piece);
}

Spot Terrain::at(Point point) const {
  Spot spot{.place = point, .zone = zone_of(point)};
  const Zone& zone = section.zones[spot.zone];
  const Segment table = table_over(point.x, zone);
  spot.submerged = point.y < table.y_at(point.x);
  spot.flows = section.heads && zone.kind == Kind::soil && !zone.soil.ru;
  const Soil& soil = zone.soil;
  spot.kind = zone.kind;
  spot.soil = strengths_[spot.zone].get();
  spot.weight = zone.weight(spot.submerged);
  if (spot.submerged) {
    spot.pore = spot.water = water_unit_weight * (table.y_at(point.x) - point.y);
    spot.pore_slope = spot.water_slope = water_unit_weight * Point{table.slope(), -1};
  }
  if (soil.ru && zone.kind == Kind::soil) {
    const Weight above = weight_over(point);
    spot.pore = *soil.ru * above.ground;
    spot.pore_slope = *soil.ru * above.slope;
  }
  return spot;
}

const std::vector<Terrain::Band>& Terrain::column(double x) const {
  x = std::clamp(x, reach_.low.x, reach_.high.x);
  const auto [entry, is_new] = columns_.try_emplace(x);
  std::vector<Band>& bands = entry->second;
  if (!is_new) return bands;
  // At a station a band may have no thickness, so each is told in the middle of the slab.
  const auto next = std::upper_bound(stations.begin(), stations.end(), x);
  const double inside = next == stations.begin()
                            ? x
                            : (*(next - 1) + (next == stations.end() ? reach_.high.x : *next)) / 2;
  for (const Segment& line : lines) {
    if (line.from.x <= inside && inside < line.to.x)
      bands.push_back({line.y_at(inside), line.slope()});
  }
  std::ranges::sort(bands, std::greater{}, [](const Band& band) {
    return std::pair{band.top, band.slope};
  });
  for (std::size_t i = 0; i < bands.size(); ++i) {
    const Point middle{inside, i + 1 < bands.size()
                                   ? (bands[i].top + bands[i + 1].top) / 2
                                   : 2 * std::min(bands[i].top, 0.0) - section.length};
    const Zone& ground = section.zones[zone_of(middle, false)];
    const bool submerged = middle.y < table_over(inside, ground).y_at(inside);
    bands[i].zone = zone_of(middle);
    bands[i].ground = ground.weight(submerged);
    bands[i].water = ground.kind == Kind::air && submerged ? water_unit_weight : 0;
  }
  for (Band& band : bands) band.top += (x - inside) * band.slope;
  return bands;
}

Terrain::Weight Terrain::weight_over(Point point) const {
  Weight weight;
  Band above;
  for (const Band& band : column(point.x)) {
    if (band.top < point.y) break;
    weight.ground += (band.ground - above.ground) * (band.top - point.y);
    weight.slope = weight.slope + (band.ground - above.ground) * Point{band.slope, -1};
    weight.water += (band.water - above.water) * (band.top - point.y);
    above = band;
  }
  return weight;
}

Burden Terrain::burden_on(Point point) const {
  const Burden burden = pressures_over(point.x);
  if (burden == Burden{}) return burden;
  const std::vector<Band>& bands = column(point.x);
  for (std::size_t i = 0; i < bands.size() && bands[i].top > point.y; ++i) {
    const bool is_thick =
        i + 1 == bands.size() || bands[i].top - bands[i + 1].top >= section.tolerance / 8;
    if (is_thick && section.zones[bands[i].zone].kind != Kind::air) return {};
  }
  return burden;
}

Stress Terrain::column_stress(const Spot& spot, double y, const Actions& loading) const {
  const Point point{spot.place.x, y};
  const Weight above = weight_over(point);
  const Point load = above.ground * loading.weight + loading.on(pressures_over(point.x));
  return {0, loading.water * (above.water - spot.pore_at(point)) - load.y, -load.x};
}

std::vector<double> Terrain::levels_at(double x) const {
  std::vector<double> levels;
  for (const Band& band : column(x)) levels.push_back(band.top);
  return levels;
}

double Terrain::soil_area(double left, double right, double bottom) const {
  std::vector<double> edges = stations;
  std::erase_if(edges, [&](double x) { return x <= left || x >= right; });
  edges.push_back(right);
  double area = 0;
  for (const double x : edges) {
    const std::vector<Band>& bands = column((left + x) / 2);
    for (std::size_t i = 0; i < bands.size(); ++i) {
      const double floor = std::max(i + 1 < bands.size() ? bands[i + 1].top : bottom, bottom);
      if (section.zones[bands[i].zone].kind == Kind::soil)
        area += (x - left) * std::max(bands[i].top - floor, 0.0);
    }
    left = x;
  }
  return area;
}

double Terrain::friction_on(const Face& face) const {
  const int other = section.body_of(face.outside.zone);
  return friction_between(section.bodies[face.body], other < 0 ? nullptr : &section.bodies[other]) /
         divisor_;
}

// Where water flows, its pressure comes with the soil's. A footing's load is what is left after the
// pressure of still water.
double Terrain::water_on(const Block& block, const Spot& outside, Point point) {
  if (outside.flows) return block.is_footing() ? -outside.water_at(point) : 0;
  return block.is_footing() ? 0 : outside.water_at(point);
}

Resultant Terrain::load_on(int body, const Actions& loading) const {
  const Block& block = section.bodies[body];
  Resultant sum;
  sum.add(block.at.value() - block.centre,
          (block.dead ? loading.dead : loading.live) * block.force);
  for (const PointLoad& load : section.supports.loads) {
    if (load.on == Party{Party::Kind::body, body})
      sum.add(load.at - block.centre, (load.dead ? loading.dead : loading.live) * load.force);
  }
  for (const auto& [a, b] : sides_of(block.outline)) {  // triangles from the centre
    const Point first = a - block.centre;
    const Point second = b - block.centre;
    sum.add((first + second) / 3, cross(first, second) / 2 * block.gamma * loading.weight);
  }
  for (const auto& [line, owner, outside] : faces) {
    if (owner != body) continue;
    const Point inward = perpendicular(line.to - line.from);
    for (const double share :
         {0.5 - std::sqrt(1.0 / 12), 0.5 + std::sqrt(1.0 / 12)})  // Gauss's points
      sum.add(line.at(share) - block.centre,
              loading.water * water_on(block, outside, line.at(share)) / 2 * inward);
    if (outside.kind == Kind::air && inward.y < 0 && !block.is_footing())
      sum.add(line.at(0.5) - block.centre, -inward.y * loading.on(burden_on(outside.place), true));
  }
  return sum;
}

}  // namespace slipline::proof
