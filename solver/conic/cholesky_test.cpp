#include <cmath>
#include <future>
#include <random>
#include <set>

#include <dlfcn.h>
#include <gtest/gtest.h>

#include <slipline/conic/block_matrix.hpp>
#include <slipline/conic/cholesky.hpp>
#include <slipline/conic/minimum_degree.hpp>

namespace slipline::conic {
namespace {

/// Five rows at each point of a grid, coupled to those of the next points. A large grid has both
/// narrow supernodes and ones that BLAS gets.
Pattern grid_pattern(int side) {
  Program program;
  program.rhs.resize(5 * side * side);
  for (int point = 0; point < side * side; ++point) {
    const int block = program.add_block(3);
    for (const int other : {point, point + 1, point + side}) {
      for (int i = 0; i < 5 && other < side * side; ++i)
        program.add_term(5 * other + i, block, {1, 0, 0});
    }
  }
  return BlockMatrix(program).normal_pattern();
}

Pattern reordered(const Pattern& pattern, const std::vector<int>& order) {
  std::vector<int> step(order.size());
  for (int k = 0; k < pattern.size(); ++k) step.at(order[k]) = k;
  std::vector<std::set<int>> columns(order.size());
  for (int j = 0; j < pattern.size(); ++j) {
    for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; ++k)
      columns[std::min(step[j], step[pattern.rows[k]])].insert(
          std::max(step[j], step[pattern.rows[k]]));
  }
  Pattern result;
  for (const std::set<int>& rows : columns) {
    result.rows.insert(result.rows.end(), rows.begin(), rows.end());
    result.starts.push_back(static_cast<int>(result.rows.size()));
  }
  return result;
}

TEST(Cholesky, LeavesTheThreadsOfOpenBlasAsItFoundThem) {
  const auto threads = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "openblas_get_num_threads"));
  const auto set = reinterpret_cast<void (*)(int)>(dlsym(RTLD_DEFAULT, "openblas_set_num_threads"));
  if (threads == nullptr) GTEST_SKIP() << "this BLAS is not OpenBLAS";
  set(2);
  const int before = threads();
  {
    auto first = std::make_unique<Cholesky>(grid_pattern(3));
    const Cholesky second(grid_pattern(3));
    first.reset();
    EXPECT_EQ(threads(), 1);
  }
  EXPECT_EQ(threads(), before);
}

void expect_solutions(bool in_best_order) {
  for (const int side : {1, 3, 20}) {
    Pattern pattern = grid_pattern(side);
    if (in_best_order) pattern = reordered(pattern, minimum_degree_order(pattern));
    Cholesky cholesky(pattern);
    std::mt19937 random(side);
    std::vector<double> values(pattern.rows.size());
    std::vector<double> first(pattern.size());
    std::vector<double> second(pattern.size());
    for (int j = 0; j < pattern.size(); ++j) {
      for (int k = pattern.starts[j]; k < pattern.starts[j + 1]; ++k) {
        const int i = pattern.rows[k];
        values[k] = i == j ? 40 : std::uniform_real_distribution(-1.0, 1.0)(random);
        first[i] += values[k] * std::sin(j);
        second[i] += values[k];
        if (i == j) continue;
        first[j] += values[k] * std::sin(i);
        second[j] += values[k];
      }
    }
    for (const int row : {0, pattern.size() / 2, pattern.size() - 1}) {
      for (const double pivot : {-1.0, std::nan("")}) {
        std::vector<double> indefinite = values;
        indefinite[pattern.starts[row]] = pivot;
        EXPECT_FALSE(cholesky.factorise(indefinite));
      }
    }
    ASSERT_TRUE(cholesky.factorise(values));
    cholesky.solve_together({first.data(), second.data()});
    for (int i = 0; i < pattern.size(); ++i) {
      ASSERT_NEAR(first[i], std::sin(i), 1e-13);
      ASSERT_NEAR(second[i], 1, 1e-13);
    }
  }
}

TEST(Cholesky, SolvesAndRefusesAnIndefiniteMatrixInEitherOrder) {
  expect_solutions(false);
  expect_solutions(true);
}

// METIS has one random sequence for all threads, and a large plane mesh reaches it too.
TEST(CholeskyProperty, TheOrderDoesNotDependOnAnotherThread) {
  constexpr int side = 780;
  Pattern plane;
  for (int point = 0; point < side * side; ++point) {
    for (const int other : {point, point + 1, point + side}) {
      if (other < side * side) plane.rows.push_back(other);
    }
    plane.starts.push_back(static_cast<int>(plane.rows.size()));
  }
  const Pattern small = grid_pattern(30);
  const std::vector<int> alone = fill_reducing_order(small, {.is_solid = true});
  auto large = std::async(std::launch::async, [&] { return fill_reducing_order(plane); });
  while (large.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout)
    ASSERT_EQ(fill_reducing_order(small, {.is_solid = true}), alone);
}

TEST(Cholesky, TellsCholmodsErrorsApart) {
  EXPECT_NO_THROW(require_cholmod_ok(1));  // not positive definite, which is an outcome
  EXPECT_THROW(require_cholmod_ok(-2), std::bad_alloc);
  std::set<std::string> messages;
  for (const int status : {-1, -3, -4, -5}) {
    try {
      require_cholmod_ok(status);
    } catch (const FactorisationError& error) {
      messages.insert(error.what());
    }
  }
  EXPECT_EQ(messages.size(), 4U);
}

}  // namespace
}  // namespace slipline::conic
