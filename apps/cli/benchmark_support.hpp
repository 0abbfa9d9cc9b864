#pragma once

// For benchmarks: runs the program in this process, against the clock.

#include <chrono>
#include <ctime>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include <slipline/cli/program.hpp>
#include <slipline/results/json.hpp>

namespace slipline::cli {

inline std::vector<std::string> words_of(const std::string& line) {
  std::istringstream words(line);
  return {std::istream_iterator<std::string>(words), {}};
}

struct Timed {
  Json result;  ///< Discarded if the command gave none.
  double seconds = 0;
  double processor_seconds = 0;
};

inline Timed timed(std::vector<std::string> words, const char* command = "bounds") {
  words.insert(words.begin(), {command, "--json"});
  std::ostringstream out;
  std::ostringstream err;
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t first_tick = std::clock();
  run_program(words, {out, err});
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return {Json::parse(out.str(), nullptr, false), elapsed.count(),
          static_cast<double>(std::clock() - first_tick) / CLOCKS_PER_SEC};
}

inline void once(benchmark::internal::Benchmark* benchmark) {
  benchmark->Iterations(1)->Unit(benchmark::kSecond)->MeasureProcessCPUTime()->UseRealTime();
}

}  // namespace slipline::cli
