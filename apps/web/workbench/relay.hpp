#pragma once

// Drives a solve one mesh at a time, so that a page can show it, and shares it between two workers
// that share no memory.
//
// Both step the same searches. On each mesh, one solves the cone programs of the lower bound and
// the other those of the upper. They swap the solutions, and each verifies both fields, so they
// stay in step. The clock is ignored, since it would part them.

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

  explicit Relay(bounds::Bound own) : own_(own) {}

  /// bounds::solve. After a Pause, call it again with the same problem.
  bounds::Result solve(const Problem& problem, const bounds::Options& options);

  /// Whether it can go no further without its partner's parcel.
  [[nodiscard]] bool is_waiting() const { return attempt_ && inbox_.empty(); }
  /// For the partner; empty if there is nothing new.
  std::string take_parcel() { return std::exchange(outbox_, {}); }
  void receive(std::string parcel) { inbox_.push_back(std::move(parcel)); }
  /// So far, of the search that reports its progress; null before that begins.
  [[nodiscard]] const bounds::Result* best() const {
    return watched_ ? &watched_->best() : nullptr;
  }

 private:
  /// Takes the search half a mesh further.
  void push(const bounds::Task& task);

  bounds::Bound own_;
  std::vector<bounds::Outcome> finished_;  ///< The searches of this solve, in their order.
  bounds::Setting flow_;                   ///< It too is kept while the solve is run again.
  std::shared_ptr<bounds::Search> running_;
  std::shared_ptr<bounds::Search> watched_;
  std::optional<bounds::Attempt> attempt_;  ///< Of its own bound, on this mesh.
  std::string outbox_;
  std::deque<std::string> inbox_;
};

}  // namespace slipline::workbench
