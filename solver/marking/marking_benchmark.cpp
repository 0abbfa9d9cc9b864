#include <benchmark/benchmark.h>

#include <slipline/marking/test_drawings.hpp>

namespace slipline::marking {
namespace {

/// Clay, or sand over clay under water.
Problem ground_of(const benchmark::State& state) {
  if (state.range(1) == 0) return strip_on({.c = 1});
  Problem problem = strip_on({.c = 2, .phi = 25, .gamma = 18}, 10);
  problem.ground.layers[0].thickness = 1;
  problem.ground.layers.push_back({{.c = 30, .phi = 10, .gamma = 18}});
  problem.ground.water_depth = 0.5;
  return problem;
}

void marking(benchmark::State& state) {
  const Problem problem = ground_of(state);
  const HandMechanism drawn = fan_of_blocks(static_cast<int>(state.range(0)), 1.3, 1.5);
  while (state.KeepRunning())
    state.counters["q_u"] = mark(problem, proof::Factor::load, drawn).bound.value();
}

void improving(benchmark::State& state) {
  const Problem problem = ground_of(state);
  const Mark drawn =
      mark(problem, proof::Factor::load, fan_of_blocks(static_cast<int>(state.range(0)), 1.3, 1.5));
  while (state.KeepRunning())
    state.counters["q_u"] = improved_mechanism(problem, proof::Factor::load, drawn).bound.value();
}

BENCHMARK(marking)
    ->ArgsProduct({{20, 100}, {0, 1}})
    ->ArgNames({"blocks", "layered"})
    ->Unit(benchmark::kMillisecond);
BENCHMARK(improving)
    ->ArgsProduct({{20}, {0, 1}})
    ->ArgNames({"blocks", "layered"})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace slipline::marking
