#include <cmath>
#include <cstring>
#include <stdexcept>

#include <slipline/workbench/relay.hpp>

namespace slipline::workbench {
namespace {

// A parcel is a mark, and then four lists of numbers for each solution, each after its length.
void pack(const conic::Solution& solution, std::string& parcel) {
  const std::vector<double> head{static_cast<double>(solution.status), solution.primal_objective,
                                 solution.dual_objective};
  for (const std::vector<double>* numbers : {&head, &solution.x, &solution.y, &solution.z}) {
    const std::size_t count = numbers->size();
    parcel.append(reinterpret_cast<const char*>(&count), sizeof count);
    parcel.append(reinterpret_cast<const char*>(numbers->data()), count * sizeof(double));
  }
}

conic::Solution unpack(std::string_view& parcel) {
  const auto take = [&](void* to, std::size_t bytes) {
    if (bytes > parcel.size()) throw std::logic_error("the two bounds are out of step");
    if (bytes > 0) std::memcpy(to, parcel.data(), bytes);
    parcel.remove_prefix(bytes);
  };
  conic::Solution solution;
  std::vector<double> head;
  for (std::vector<double>* numbers : {&head, &solution.x, &solution.y, &solution.z}) {
    std::size_t count = 0;
    take(&count, sizeof count);
    numbers->resize(count);
    take(numbers->data(), count * sizeof(double));
  }
  solution.status = static_cast<conic::Status>(static_cast<int>(head.at(0)));
  solution.primal_objective = head.at(1);
  solution.dual_objective = head.at(2);
  return solution;
}

}  // namespace

bounds::Result Relay::solve(const Problem& problem, const bounds::Options& options) {
  std::size_t next = 0;
  const Problem flowing = bounds::with_flow(in_setting(problem, flow_));
  flow_.heads = flowing.ground.heads;
  bounds::Result result = bounds::solve(flowing, options, [&](bounds::Task task) {
    if (next < finished_.size()) return finished_[next++];
    task.options.time_limit = HUGE_VAL;
    if (!running_) running_ = std::make_shared<bounds::Search>(start(task));
    if (task.options.on_progress) watched_ = running_;
    push(task);
    if (!running_->is_finished()) throw Pause{};
    ++next;
    return finished_.emplace_back(bounds::Search(*std::exchange(running_, {})).finish(task));
  });
  finished_.clear();
  flow_ = {};
  return result;
}

void Relay::push(const bounds::Task& task) {
  if (!attempt_) {
    outbox_ = "P";
    attempt_ =
        running_->attempt(task, own_, [&](conic::Program program, const conic::Options& options) {
          conic::Solution solution = conic::solve(std::move(program), options);
          pack(solution, outbox_);
          return solution;
        });
    return;
  }
  if (inbox_.empty()) return;
  std::string_view parcel = std::string_view(inbox_.front()).substr(1);
  const bool is_lower = own_ == bounds::Bound::lower;
  const bounds::Attempt other =
      running_->attempt(task, is_lower ? bounds::Bound::upper : bounds::Bound::lower,
                        [&](const conic::Program&, const auto&) { return unpack(parcel); });
  const bounds::Attempt own = std::exchange(attempt_, std::nullopt).value();
  inbox_.pop_front();
  running_->advance(task, is_lower ? own : other, is_lower ? other : own);
}

}  // namespace slipline::workbench
