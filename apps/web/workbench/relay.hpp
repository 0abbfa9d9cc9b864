#pragma once

// Drives a solve one mesh at a time, so that a page can show it, and shares it between two workers
// that share no memory.
//
// Both step the same searches. On each mesh, one solves the cone programs of the lower bound and
// the other those of the upper. They swap the solutions, and each verifies both fields, so they
// stay in step. The clock is ignored, since it would part them.
//
// A busy worker can be stopped only by ending it. A third then takes the parcels of both, solves
// nothing, and so soon reaches the bracket that they had.

#include <array>
#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <slipline/bounds/driver.hpp>

namespace slipline::workbench {

class Relay {
 public:
  /// Thrown by solve(). It is no std::exception, so that it passes through the commands.
  struct Pause {};

  /// With no bound of its own, it only follows the other two.
  explicit Relay(std::optional<bounds::Bound> own) : own_(own) {}

  /// bounds::solve. After a Pause, call it again with the same problem.
  bounds::Result solve(const Problem& problem, const bounds::Options& options);

  /// Whether it can go no further without a parcel.
  [[nodiscard]] bool is_waiting() const { return !is_closed_ && lacks_parcel(); }
  /// For the partner; empty if there is nothing new.
  std::string take_parcel() { return std::exchange(outbox_, {}); }
  void receive(std::string parcel);
  /// No more parcels will come. The search that misses one is interrupted, and so is each later
  /// one.
  void close() { is_closed_ = true; }
  [[nodiscard]] bool is_interrupted() const { return is_interrupted_; }
  /// So far, of the search that reports its progress; null before that begins.
  [[nodiscard]] const bounds::Result* best() const {
    return watched_ ? &watched_->best() : nullptr;
  }
  /// That the search at hand has finished.
  [[nodiscard]] int meshes() const { return meshes_; }

 private:
  [[nodiscard]] bool lacks_parcel() const;
  /// Takes the search half a mesh further.
  void push(const bounds::Task& task);
  void attempt_own(const bounds::Task& task, bounds::Bound bound);
  bounds::Attempt attempt_of(const bounds::Task& task, bounds::Bound bound);

  std::optional<bounds::Bound> own_;
  std::vector<bounds::Outcome> finished_;  ///< The searches of this solve, in their order.
  bounds::Setting flow_;                   ///< It too is kept while the solve is run again.
  std::shared_ptr<bounds::Search> running_;
  std::shared_ptr<bounds::Search> watched_;
  std::optional<bounds::Attempt> attempt_;  ///< Of its own bound, on this mesh.
  std::string outbox_;
  std::array<std::deque<std::string>, 2> inboxes_;  ///< By bound.
  int meshes_ = 0;
  bool is_closed_ = false;
  bool is_interrupted_ = false;
};

}  // namespace slipline::workbench
