#pragma once

// The two polygons that follow from verified brackets along some directions of load. The search for
// an envelope and the check of a saved one both build them so.

#include <slipline/bounds/envelope/envelope.hpp>

namespace slipline::bounds {

class Evidence {
 public:
  /// `vertical` is for HM.
  Evidence(const Problem& problem, Plane plane, double vertical);

  /// Under the plane's middle ray.
  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] Problem along(const Load& load) const;
  /// Whether each load is carried as its mirror image is.
  [[nodiscard]] bool is_symmetric() const { return is_symmetric_; }

  /// The ray's fields must have been verified.
  void take(const Ray& ray);
  void take_light_load(const Ray& ray);
  /// Draws the polygons of all that has been taken.
  void draw();

  Sandwich sandwich;
  Envelope envelope;

 private:
  void add(Point3 load);
  void add(Point3 motion, double resistance);
  void add_stress_field(const Ray& ray);
  template <class Field>
  void add_mechanism(const Field& field, Point3 load);

  Problem problem_;
  bool is_symmetric_;
  bool has_rigid_limits_ = false;
};

}  // namespace slipline::bounds
