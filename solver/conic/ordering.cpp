#include <algorithm>
#include <mutex>
#include <new>
#include <string>

#include <cholmod.h>

#include <slipline/conic/ordering.hpp>

namespace slipline::conic {
namespace {

// In the plane, nested dissection takes longer to find than it saves on a smaller matrix.
constexpr int least_rows_for_dissection = 600'000;

struct Common : cholmod_common {
  Common() : cholmod_common{} {
    cholmod_start(this);
    print = 0;
    nmethods = 1;
  }
  ~Common() { cholmod_finish(this); }
  Common(const Common&) = delete;
  Common& operator=(const Common&) = delete;

  void check() const { require_cholmod_ok(status); }
};

cholmod_sparse view(const Pattern& pattern) {
  cholmod_sparse matrix{};
  matrix.nrow = matrix.ncol = pattern.starts.size() - 1;
  matrix.nzmax = pattern.rows.size();
  matrix.p = const_cast<int*>(pattern.starts.data());
  matrix.i = const_cast<int*>(pattern.rows.data());
  matrix.stype = -1;
  matrix.itype = CHOLMOD_INT;
  matrix.xtype = CHOLMOD_PATTERN;
  matrix.dtype = CHOLMOD_DOUBLE;
  matrix.sorted = matrix.packed = 1;
  return matrix;
}

/// CHOLMOD's symbolic factor.
class Factor {
 public:
  Factor() = default;
  ~Factor() { cholmod_free_factor(&factor_, &common); }
  Factor(const Factor&) = delete;
  Factor& operator=(const Factor&) = delete;

  void analyse(const Pattern& pattern) {
    cholmod_sparse matrix = view(pattern);
    factor_ = cholmod_analyze(&matrix, &common);
    common.check();
  }

  [[nodiscard]] cholmod_factor* get() const { return factor_; }

  Common common;

 private:
  cholmod_factor* factor_ = nullptr;
};

}  // namespace

void require_cholmod_ok(int status) {
  if (status >= CHOLMOD_OK) return;
  switch (status) {
    case CHOLMOD_OUT_OF_MEMORY:
      throw std::bad_alloc();
    case CHOLMOD_TOO_LARGE:
      throw FactorisationError(
          "the factor is too large for CHOLMOD's indices; ask for a wider gap");
    case CHOLMOD_NOT_INSTALLED:
      throw FactorisationError("this CHOLMOD lacks its METIS module; install it");
    case CHOLMOD_INVALID:
      throw FactorisationError("CHOLMOD refused the matrix as invalid");
    default:
      throw FactorisationError("CHOLMOD failed with status " + std::to_string(status));
  }
}

std::vector<int> fill_reducing_order(const Pattern& pattern, const Factoring& factoring) {
  if (pattern.size() == 0) return {};
  Factor factor;
  factor.common.method[0].ordering = factoring.is_solid ? CHOLMOD_METIS : CHOLMOD_AMD;
  factor.common.method[1].ordering = CHOLMOD_METIS;
  factor.common.nmethods =
      pattern.size() > least_rows_for_dissection && !factoring.is_solid ? 2 : 1;
  factor.common.supernodal = CHOLMOD_SIMPLICIAL;
  // METIS draws on one random sequence for all threads, and the order must not depend on their
  // race.
  static std::mutex metis;
  std::unique_lock turn(metis, std::defer_lock);
  if (std::any_of(factor.common.method, factor.common.method + factor.common.nmethods,
                  [](const auto& method) { return method.ordering == CHOLMOD_METIS; }))
    turn.lock();
  factor.analyse(pattern);
  const int* first = static_cast<const int*>(factor.get()->Perm);
  return {first, first + pattern.size()};
}

}  // namespace slipline::conic
