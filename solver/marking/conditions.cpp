#include <algorithm>
#include <cmath>

#include <Eigen/QR>

#include <slipline/conic/solve.hpp>
#include <slipline/marking/conditions.hpp>

namespace slipline::marking {
namespace {

using Eigen::Index;
using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

// A tenth of what the proof allows.
constexpr double cone_tolerance = 1e-9;

/// Rows of slopes × z + constants.
struct Rows {
  Matrix slopes;
  Vector constants;
};

Rows rows_of(const std::vector<Sum>& sums, int unknowns) {
  const auto count = static_cast<Index>(sums.size());
  Rows rows{Matrix::Zero(count, unknowns), Vector(count)};
  for (Index i = 0; i < count; ++i) {
    rows.constants[i] = sums[i].constant;
    for (const auto& [unknown, factor] : sums[i].terms) rows.slopes(i, unknown) += factor;
  }
  return rows;
}

/// The rows that do not repeat the others, and the directions that they see and do not see.
class Independent {
 public:
  Independent(const Matrix& slopes, double repetition) : size_(slopes.cols()) {
    if (slopes.size() == 0) return;
    factors_.compute(slopes.transpose());
    const Vector pivots = factors_.matrixQR().diagonal().cwiseAbs();
    for (; rank_ < pivots.size() && pivots[rank_] > repetition; ++rank_) weakest = pivots[rank_];
  }

  /// The shortest z for which the kept rows of slopes × z are these.
  [[nodiscard]] Vector shortest(const Vector& values) const {
    Vector z = Vector::Zero(size_);
    for (Index i = 0; i < rank_; ++i) {
      const auto column = factors_.matrixQR().col(i);
      z[i] = (values[factors_.colsPermutation().indices()[i]] - column.head(i).dot(z.head(i))) /
             column[i];
    }
    return turned(z);
  }
  [[nodiscard]] Matrix seen() const { return turned(Matrix::Identity(size_, rank_)); }
  [[nodiscard]] Matrix unseen() const {
    return turned(Matrix::Identity(size_, size_).rightCols(size_ - rank_));
  }

  double weakest = HUGE_VAL;

 private:
  [[nodiscard]] Matrix turned(Matrix columns) const {
    if (rank_ > 0) columns.applyOnTheLeft(factors_.householderQ().setLength(rank_));
    return columns;
  }

  Eigen::ColPivHouseholderQR<Matrix> factors_;
  Index size_;
  Index rank_ = 0;
};

/// The program in unknowns z that keep the equations: x = origin + basis × z.
class Reduced {
 public:
  Reduced(const Conditions& conditions, double repetition)
      : repetition_(repetition),
        origin_(Vector::Zero(conditions.unknowns)),
        basis_(Matrix::Identity(conditions.unknowns, conditions.unknowns)) {
    std::vector<Sum> all;
    for (const std::vector<Sum>& cone : conditions.cones) {
      spans_.push_back({static_cast<Index>(all.size()), static_cast<Index>(cone.size())});
      all.insert(all.end(), cone.begin(), cone.end());
    }
    cones_ = rows_of(all, conditions.unknowns);
  }

  /// False if they contradict each other.
  bool keep(const Rows& zeros) {
    const Independent kept(zeros.slopes, repetition_);
    weakest = std::min(weakest, kept.weakest);
    const Vector z = kept.shortest(-zeros.constants);
    if ((zeros.slopes * z + zeros.constants).lpNorm<Eigen::Infinity>() >
        repetition_ * (1 + z.norm()))
      return false;
    origin_ += basis_ * z;
    cones_.constants += cones_.slopes * z;
    restrict_to(kept.unseen());
    return true;
  }

  // A cone that the equations leave no inside, as at the bare surface of sand, would stall the
  // solver. If it is confined to a line through its apex, it is an equation or one inequality.
  Rows flat_cones() {
    std::vector<Index> vanishing;
    for (Span& span : spans_) {
      if (span.size < 2) continue;
      Matrix image(span.size, cones_.slopes.cols() + 1);
      image << cones_.slopes.middleRows(span.first, span.size),
          cones_.constants.segment(span.first, span.size);
      Index longest = 0;
      if (image.colwise().norm().maxCoeff(&longest) <= exact_repetition) continue;
      const Vector way = image.col(longest).normalized();
      if ((image - way * (way.transpose() * image)).norm() > exact_repetition) continue;
      const bool is_outside = way.tail(span.size - 1).norm() > std::abs(way[0]) + cone_tolerance;
      for (Index i = 0; is_outside && i < span.size; ++i) vanishing.push_back(span.first + i);
      span.size = is_outside ? 0 : 1;
    }
    return {cones_.slopes(vanishing, Eigen::all), cones_.constants(vanishing)};
  }

  Solution minimise(const Vector& cost) {
    const Independent bounded(cones_.slopes, repetition_);
    const bool is_endless = (bounded.unseen().transpose() * (basis_.transpose() * cost)).norm() >
                            std::sqrt(repetition_);
    restrict_to(bounded.seen());
    Vector z = Vector::Zero(basis_.cols());
    conic::Status status = conic::Status::optimal;
    if (z.size() > 0) {
      const conic::Solution dual = conic::solve(dual_program(basis_.transpose() * cost),
                                                {.gap = 1e-11, .primal = 1e-9, .dual = 1e-12});
      status = dual.status;
      z = -Eigen::Map<const Vector>(dual.y.data(), z.size());
    }
    if (status == conic::Status::infeasible) return {Solution::Status::unbounded, {}, -HUGE_VAL};
    if (status == conic::Status::unbounded || !is_within_cones(z)) return {};
    if (is_endless) return {Solution::Status::unbounded, {}, -HUGE_VAL};
    const Vector x = origin_ + basis_ * z;
    return {Solution::Status::found, {x.data(), x.data() + x.size()}};
  }

  double weakest = HUGE_VAL;

 private:
  struct Span {
    Index first;
    Index size;
  };

  void restrict_to(const Matrix& directions) {
    basis_ *= directions;
    cones_.slopes *= directions;
  }

  /// Its rows' multipliers are −z.
  [[nodiscard]] conic::Program dual_program(const Vector& cost) const {
    conic::Program program;
    for (const double value : cost) program.add_row(value);
    for (const auto& [first, size] : spans_) {
      if (cones_.slopes.middleRows(first, size).norm() <= exact_repetition) continue;
      conic::Coefficients values{};
      std::vector<conic::Affine> identity(size);
      for (Index i = 0; i < size; ++i) {
        values[i] = cones_.constants[first + i];
        identity[i].g[i] = 1;
      }
      const int block = program.add_block(static_cast<int>(size), values);
      program.add_cone(block, identity);
      for (Index row = 0; row < cost.size(); ++row) {
        for (Index i = 0; i < size; ++i) values[i] = cones_.slopes(first + i, row);
        program.add_term(static_cast<int>(row), block, values);
      }
    }
    return program;
  }

  [[nodiscard]] bool is_within_cones(const Vector& z) const {
    const Vector values = cones_.slopes * z + cones_.constants;
    return std::ranges::all_of(spans_, [&](const Span& span) {
      return span.size == 0 || values.segment(span.first + 1, span.size - 1).norm() <=
                                   values[span.first] + std::max(cone_tolerance, repetition_);
    });
  }

  double repetition_;
  Vector origin_;
  Matrix basis_;
  Rows cones_;
  std::vector<Span> spans_;
};

}  // namespace

Sum& Sum::operator+=(const Sum& more) {
  constant += more.constant;
  terms.insert(terms.end(), more.terms.begin(), more.terms.end());
  return *this;
}

double Sum::operator()(const Values& x) const {
  double value = constant;
  for (const auto& [unknown, factor] : terms) value += factor * x[unknown];
  return value;
}

Sum operator*(double factor, Sum sum) {
  sum.constant *= factor;
  for (auto& term : sum.terms) term.second *= factor;
  return sum;
}

Sum Conditions::unknown() {
  Sum sum;
  sum.terms = {{unknowns++, 1}};
  return sum;
}

Sum Conditions::non_negative() { return cones.emplace_back(1, unknown()).front(); }

Solution solve(const Conditions& conditions, double repetition) {
  Reduced reduced(conditions, repetition);
  bool is_possible = reduced.keep(rows_of(conditions.zeros, conditions.unknowns));
  while (is_possible) {
    const Rows zeros = reduced.flat_cones();
    if (zeros.constants.size() == 0) break;
    is_possible = reduced.keep(zeros);
  }
  Solution solution;
  if (is_possible)
    solution = reduced.minimise(rows_of({conditions.cost}, conditions.unknowns).slopes.transpose());
  if (solution.is_found()) solution.cost = conditions.cost(solution.x);
  solution.weakest_equation = reduced.weakest;
  return solution;
}

std::optional<Values> nearest_root(const Conditions& linear, Values x,
                                   const std::function<Values(const Values&)>& residuals) {
  constexpr int most_iterations = 40;
  constexpr double rounding = 1e-13;
  // The slopes are differences, which are good to so much.
  const Independent slopes(rows_of(linear.zeros, linear.unknowns).slopes, 1e-7);
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    const Values left = residuals(x);
    const Vector step = slopes.shortest(Eigen::Map<const Vector>(left.data(), std::ssize(left)));
    if (!(step.norm() < 1)) break;
    Eigen::Map<Vector>(x.data(), linear.unknowns) -= step;
    if (step.norm() < rounding) return x;
  }
  return std::nullopt;
}

}  // namespace slipline::marking
