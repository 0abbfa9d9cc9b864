// The property test of random cross-sections, a thousand times over. It takes about half an hour.

#include <benchmark/benchmark.h>

#include <slipline/bounds/tests/random_section.hpp>

namespace slipline::bounds {
namespace {

void thousand_sections(benchmark::State& state) {
  for ([[maybe_unused]] auto pass : state) {
    for (unsigned seed = 0; seed < 1000; ++seed) {
      RandomSection section(seed);
      const std::string fault = section.fault({.gap = 0.25, .time_limit = 30, .degree = 0});
      if (!fault.empty()) fmt::print("seed {}: {}\n", seed, fault);
      const Status status = section.result.status;
      state.counters[!fault.empty()                 ? "faults"
                     : status == Status::converged  ? "closed"
                     : has_no_collapse_load(status) ? "reasons"
                                                    : "open"] += 1;
    }
  }
}
BENCHMARK(thousand_sections)->Iterations(1)->Unit(benchmark::kSecond)->UseRealTime();

}  // namespace
}  // namespace slipline::bounds
