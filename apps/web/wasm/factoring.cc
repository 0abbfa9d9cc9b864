// What the cone solver's factorisation takes from CHOLMOD and BLAS elsewhere.

#include <slipline/conic/blas.hpp>
#include <slipline/conic/minimum_degree.hpp>
#include <slipline/conic/ordering.hpp>

namespace slipline::conic {

std::vector<int> fill_reducing_order(const Pattern& pattern, const Factoring& /*factoring*/) {
  return minimum_degree_order(pattern);
}

bool eliminate_with_blas(const Front& front) { return eliminate(front); }

OneBlasThread::OneBlasThread() = default;
OneBlasThread::~OneBlasThread() = default;
NoOpenMpWorkers::NoOpenMpWorkers() : threads_(1) {}
NoOpenMpWorkers::~NoOpenMpWorkers() = default;

}  // namespace slipline::conic
