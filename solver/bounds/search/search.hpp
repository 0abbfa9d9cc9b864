#pragma once

// The adaptive search: bound, verify, refine where the gap is, and repeat. Its caller steps it.

#include <chrono>
#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include <slipline/search/stage.hpp>

namespace slipline::bounds {

using Clock = std::chrono::steady_clock;

struct Spent {
  int elements = 0;  ///< In the last mesh.
  double share_of_time = 0;
};

/// Asked after each mesh that leaves the gap open. True ends the search, as `stalled`.
using Enough = std::function<bool(const Result&, const Spent&)>;

/// One bracket to be found. A search is shown it at each step, and keeps none of it.
struct Task {
  const Problem& problem;
  Options options;
  /// With a cap, `converged` means that some load up to it is carried, and `fails_unloaded` that
  /// the cap is not.
  std::optional<double> load_cap;
  Enough enough;
};

/// For a silent search beside the main one, in the time that is left since `start`.
Options for_side_search(Options options, Clock::time_point start);

/// Does the work, and says if the memory or the cone solver failed it.
std::optional<Ending> guarded(const std::function<void()>& work);

/// Some callers can notice an interrupt only on their own thread, so it is asked for meanwhile.
template <class Value>
Value awaited(std::future<Value>& future, const Options& options) {
  while (future.wait_for(std::chrono::milliseconds(50)) == std::future_status::timeout) {
    if (options.interrupted) options.interrupted();
  }
  return future.get();
}

class Search {
 public:
  explicit Search(std::unique_ptr<Stage> first, Clock::time_point start = Clock::now());

  [[nodiscard]] bool is_finished() const { return is_finished_; }
  [[nodiscard]] const Result& best() const { return outcome_.result; }

  /// Seeks one bound on the present mesh. The two may be sought at once, from two threads.
  Attempt attempt(const Task& task, Bound bound, const ConeSolver& solve = conic::solve);
  /// Keeps what the two attempts proved, and then finishes or makes the next mesh.
  void advance(const Task& task, const Attempt& lower, const Attempt& upper);
  /// Both attempts, on two threads, and the advance.
  void step(const Task& task);

  /// Takes any steps that are left. Every status rests on a verified field, and `never_fails` shows
  /// only that more weight does no harm. A result with no collapse load keeps any mechanism, to
  /// show where the failure is.
  Outcome finish(const Task& task) &&;

 private:
  struct Best {
    std::optional<double> load;
    std::shared_ptr<const Stage> stage;
    int elements = 0;
  };

  void end(Status status, Diagnosis diagnosis = {});
  bool keep_best(const Attempt& lower, const Attempt& upper);
  void judge(const Task& task, const Attempt& lower);
  void choose_mesh(const Options& options, std::optional<double> mesh_gap);

  [[nodiscard]] double elapsed() const;
  [[nodiscard]] double gap() const { return best().bracket.gap().value_or(HUGE_VAL); }
  [[nodiscard]] std::optional<Status> reason_to_stop(const Options& options) const;
  [[nodiscard]] double load_scale() const;
  [[nodiscard]] int most_elements(const Options& options) const;
  [[nodiscard]] double rate() const;
  [[nodiscard]] double next_growth(const Options& options, std::optional<double> mesh_gap,
                                   double affordable) const;

  std::shared_ptr<Stage> stage_;
  Range range_ = stage_->range();
  Clock::time_point start_;
  bool is_first_ = true;
  double mesh_started_ = 0;                         ///< Seconds.
  double previous_gap_ = 1;                         ///< Of the mesh before this one.
  std::vector<std::pair<double, double>> history_;  ///< Size and log(1 + gap) in this region.
  int idle_ = 0;                                    ///< Meshes in a row that improved nothing.
  int unlimited_ = 0;   ///< Meshes on which the load seemed to have no limit.
  Diagnosis obstacle_;  ///< To the last stress field that was sought in vain.
  bool is_finished_ = false;
  Best lower_;
  Best upper_;
  Outcome outcome_;
};

}  // namespace slipline::bounds
