#include <algorithm>
#include <cmath>
#include <numeric>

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
constexpr double rounding = 1e-13;

Values values_of(const Vector& vector) { return {vector.data(), vector.data() + vector.size()}; }

/// The sum of the parts, each times the product of its way with the change.
Values combined(const std::vector<Values>& parts, std::size_t size, const std::vector<Values>& ways,
                const Values& change) {
  Values sum(size);
  for (std::size_t k = 0; k < ways.size(); ++k) {
    const double share = std::inner_product(change.begin(), change.end(), ways[k].begin(), 0.0);
    for (std::size_t i = 0; i < size; ++i) sum[i] += share * parts[k][i];
  }
  return sum;
}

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
    if (rank_ > 0 && columns.size() > 0)
      columns.applyOnTheLeft(factors_.householderQ().setLength(rank_));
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
    const double left =
        (zeros.slopes * z + zeros.constants).lpNorm<Eigen::Infinity>() / (1 + z.norm());
    if (left > repetition_) {
      weakest = std::min(weakest, left);
      return false;
    }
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
      image << slopes_of(span), cones_.constants.segment(span.first, span.size);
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
    const auto is_broken = [&](const Span& span) { return is_constant(span) && !holds(span, z); };
    if (std::ranges::any_of(spans_, is_broken)) return {};
    const auto all_hold = [&] {
      return std::ranges::all_of(spans_, [&](const Span& span) { return holds(span, z); });
    };
    const std::vector<Part> parts = parts_to_solve();
    const Vector slopes = basis_.transpose() * cost;
    const double scale = std::max(slopes.norm(), 1.0);
    conic::Solution dual;
    // Rounding can end a solve before so small a gap is reached. It is then asked for less.
    for (const double gap : {1e-11, 1e-9, 1e-7, 1e-5}) {
      if (parts.empty()) break;
      dual = conic::solve(dual_program(parts, slopes / scale),
                          {.gap = gap, .primal = 100 * gap, .dual = 1e-11});
      if (dual.status == conic::Status::infeasible)
        return {Solution::Status::unbounded, {}, -HUGE_VAL};
      if (dual.status == conic::Status::unbounded) return {};
      z = -Eigen::Map<const Vector>(dual.y.data(), z.size());
      const double reached = std::abs(dual.primal_objective - dual.dual_objective);
      if (all_hold() && reached <= 100 * gap * (1 + std::abs(dual.dual_objective))) break;
    }
    if (!all_hold()) return {};
    if (is_endless) return {Solution::Status::unbounded, {}, -HUGE_VAL};
    Solution solution{Solution::Status::found, values_of(origin_ + basis_ * z)};
    for (const Span& span : spans_) solution.prices.emplace_back(span.size);
    const double* next = dual.x.data();
    for (const auto& [cone, mix] : parts) {
      Eigen::Map<Vector>(solution.prices[cone].data(), mix.cols()) +=
          scale * mix.transpose() * Eigen::Map<const Vector>(next, mix.rows());
      next += mix.rows();
    }
    return solution;
  }

  double weakest = HUGE_VAL;

 private:
  struct Span {
    Index first;
    Index size;
  };

  /// A cone of the solver's, whose sums are a mix of those of one of ours.
  struct Part {
    std::size_t cone;
    Matrix mix;
  };

  void restrict_to(const Matrix& directions) {
    basis_ *= directions;
    cones_.slopes *= directions;
  }

  // A matrix with no columns has no storage in which to find rows.
  [[nodiscard]] Matrix slopes_of(const Span& span) const {
    if (cones_.slopes.size() == 0) return Matrix::Zero(span.size, cones_.slopes.cols());
    return cones_.slopes.middleRows(span.first, span.size);
  }

  [[nodiscard]] bool is_constant(const Span& span) const {
    return slopes_of(span).norm() <= exact_repetition;
  }

  [[nodiscard]] bool holds(const Span& span, const Vector& z) const {
    if (span.size == 0) return true;
    const Vector values = slopes_of(span) * z + cones_.constants.segment(span.first, span.size);
    return values.tail(span.size - 1).norm() <= values[0] + std::max(cone_tolerance, repetition_);
  }

  // A cone that has only one side, as where there is no shear, is two inequalities. Those can be
  // solved to more digits.
  [[nodiscard]] std::vector<Part> parts_to_solve() const {
    std::vector<Part> parts;
    for (std::size_t cone = 0; cone < spans_.size(); ++cone) {
      const auto [first, size] = spans_[cone];
      if (is_constant(spans_[cone])) continue;
      std::vector<Index> sides;
      for (Index i = 1; i < size; ++i) {
        if (cones_.slopes.row(first + i).norm() + std::abs(cones_.constants[first + i]) > rounding)
          sides.push_back(i);
      }
      if (sides.size() != 1) {
        parts.push_back({cone, Matrix::Identity(sides.empty() ? 1 : size, size)});
        continue;
      }
      for (const double sign : {-1, 1})
        parts.emplace_back(Part{cone, Matrix::Identity(1, size)}).mix(0, sides[0]) = sign;
    }
    return parts;
  }

  /// Its rows' multipliers are −z.
  [[nodiscard]] conic::Program dual_program(const std::vector<Part>& parts,
                                            const Vector& cost) const {
    conic::Program program;
    for (const double value : cost) program.add_row(value);
    for (const auto& [cone, mix] : parts) {
      const Matrix slopes = mix * cones_.slopes.middleRows(spans_[cone].first, mix.cols());
      const Vector constants = mix * cones_.constants.segment(spans_[cone].first, mix.cols());
      conic::Coefficients values{};
      std::vector<conic::Affine> identity(mix.rows());
      for (Index i = 0; i < mix.rows(); ++i) {
        values[i] = constants[i];
        identity[i].g[i] = 1;
      }
      const int block = program.add_block(static_cast<int>(mix.rows()), values);
      program.add_cone(block, identity);
      for (Index row = 0; row < cost.size(); ++row) {
        for (Index i = 0; i < mix.rows(); ++i) values[i] = slopes(i, row);
        program.add_term(static_cast<int>(row), block, values);
      }
    }
    return program;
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

// By the envelope theorem, that is the slope of the cost less the prices times the cones.
Sensitivity::Sensitivity(const Conditions& linear, const Solution& solution,
                         const std::vector<Sum>& coordinates) {
  Sum lagrangian = linear.cost;
  std::vector<Sum> zeros = linear.zeros;
  for (std::size_t i = 0; i < solution.prices.size(); ++i) {
    const Values& prices = solution.prices[i];
    for (std::size_t k = 0; k < prices.size(); ++k) lagrangian += -prices[k] * linear.cones[i][k];
    if (prices.empty()) zeros.insert(zeros.end(), linear.cones[i].begin(), linear.cones[i].end());
  }
  const Matrix free =
      Independent(rows_of(zeros, linear.unknowns).slopes, differenced_repetition).unseen();
  const Matrix moves = rows_of(coordinates, linear.unknowns).slopes * free;
  const Independent rows(moves, differenced_repetition);
  const Matrix ways = Independent(moves.transpose(), differenced_repetition).seen();
  const Vector slopes = rows_of({lagrangian}, linear.unknowns).slopes.transpose();
  Vector sum = Vector::Zero(moves.rows());
  for (Index k = 0; k < ways.cols(); ++k) {
    const Vector lift = free * rows.shortest(ways.col(k));
    sum += slopes.dot(lift) * ways.col(k);
    ways_.push_back(values_of(ways.col(k)));
    lifts_.push_back(values_of(lift));
  }
  gradient = values_of(sum);
}

Values Sensitivity::allowed(const Values& change) const {
  return combined(ways_, change.size(), ways_, change);
}

Values Sensitivity::lifted(const Values& change) const {
  return combined(lifts_, lifts_.at(0).size(), ways_, change);
}

std::optional<Values> nearest_root(const Conditions& linear, Values x,
                                   const std::function<Values(const Values&)>& residuals) {
  constexpr int most_iterations = 40;

  const Independent slopes(rows_of(linear.zeros, linear.unknowns).slopes, differenced_repetition);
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
