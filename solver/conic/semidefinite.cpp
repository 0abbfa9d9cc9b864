#include <numbers>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <slipline/conic/semidefinite.hpp>

namespace slipline::conic {
namespace {

using Matrix = Eigen::Matrix3d;
using std::numbers::sqrt2;

[[gnu::always_inline]] inline Matrix matrix_of(const Symmetric& v) {
  const double xy = v[3] * (sqrt2 / 2);
  const double yz = v[4] * (sqrt2 / 2);
  const double xz = v[5] * (sqrt2 / 2);
  return Matrix{{v[0], xy, xz}, {xy, v[1], yz}, {xz, yz, v[2]}};
}

/// Of its symmetric part.
Symmetric vector_of(const Matrix& m) {
  return {{m(0, 0), m(1, 1), m(2, 2), (m(0, 1) + m(1, 0)) * (sqrt2 / 2),
           (m(1, 2) + m(2, 1)) * (sqrt2 / 2), (m(0, 2) + m(2, 0)) * (sqrt2 / 2)}};
}

bool is_positive_definite(const Matrix& m) {
  const double yy = m(0, 0) * m(1, 1) - m(0, 1) * m(0, 1);
  const double zz = m(0, 0) * m(2, 2) - m(0, 2) * m(0, 2);
  const double yz = m(0, 0) * m(1, 2) - m(0, 1) * m(0, 2);
  return m(0, 0) > 0 && yy > 0 && yy * zz > yz * yz;
}

}  // namespace

Symmetric product(const Symmetric& u, const Symmetric& v) {
  return vector_of(matrix_of(u) * matrix_of(v));
}

Symmetric with_eigenvalues(const Symmetric& v, const std::function<double(double)>& f) {
  Eigen::SelfAdjointEigenSolver<Matrix> parts;
  parts.computeDirect(matrix_of(v));
  Eigen::Vector3d values = parts.eigenvalues();
  for (double& value : values) value = f(value);
  return vector_of(parts.eigenvectors() * values.asDiagonal() * parts.eigenvectors().transpose());
}

// With S = L Lᵀ, Z = M Mᵀ and Mᵀ L = U Λ Vᵀ: R = L V Λ^−½ and R⁻¹ = Λ^−½ Uᵀ Mᵀ. Near the central
// path Λ is close to a multiple of the identity, so squaring it to find V loses nothing.
[[gnu::flatten]] Scaling<semidefinite_size>::Scaling(const V& s, const V& z) {
  const Eigen::LLT<Matrix> of_s(matrix_of(s));
  const Eigen::LLT<Matrix> of_z(matrix_of(z));
  if (of_s.info() != Eigen::Success || of_z.info() != Eigen::Success) return;
  const Matrix l = of_s.matrixL();
  const Matrix m_transposed = of_z.matrixU();
  const Matrix both = m_transposed * l;
  Eigen::SelfAdjointEigenSolver<Matrix> square;
  square.computeDirect(both.transpose() * both);
  if (!(square.eigenvalues()[0] > 0 && square.eigenvalues().allFinite())) return;
  Eigen::Map<Eigen::Vector3d> lambda(lambda_.data());
  Eigen::Map<Eigen::Vector3d> inverse_roots(inverse_roots_.data());
  lambda = square.eigenvalues().cwiseSqrt();
  inverse_roots = lambda.cwiseSqrt().cwiseInverse();
  const Matrix v = square.eigenvectors() * inverse_roots.asDiagonal();
  Eigen::Map<Matrix>(r_.data()) = l * v;
  Eigen::Map<Matrix>(inverse_r_.data()) =
      lambda.cwiseInverse().asDiagonal() * (both * v).transpose() * m_transposed;
}

Symmetric Scaling<semidefinite_size>::divide(const V& v) const {
  const auto& [x, y, z] = lambda_;
  return {
      {v[0] / x, v[1] / y, v[2] / z, 2 * v[3] / (x + y), 2 * v[4] / (y + z), 2 * v[5] / (x + z)}};
}

// Few cones are the first in the way, and a test of signs passes over the others.
double Scaling<semidefinite_size>::inverse_step(const V& d, double at_least) const {
  const Eigen::Map<const Eigen::Vector3d> inverse_roots(inverse_roots_.data());
  const Matrix seen = inverse_roots.asDiagonal() * matrix_of(d) * inverse_roots.asDiagonal();
  if (std::isfinite(at_least) && is_positive_definite(seen + at_least * Matrix::Identity()))
    return at_least;
  Eigen::SelfAdjointEigenSolver<Matrix> parts;
  parts.computeDirect(seen, Eigen::EigenvaluesOnly);
  return std::max(at_least, -parts.eigenvalues()[0]);
}

}  // namespace slipline::conic
