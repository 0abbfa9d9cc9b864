#include <cmath>
#include <cstring>
#include <stdexcept>

#include <slipline/workbench/relay.hpp>

namespace slipline::workbench {
namespace {

using bounds::Bound;

// A parcel names its bound in one letter. Then it has this one, or four lists of numbers for each
// solution, each after its length.
constexpr char lower_letter = 'L';
constexpr char upper_letter = 'U';
constexpr std::string_view memory_failed = "M";

std::size_t index_of(Bound bound) { return bound == Bound::lower ? 0 : 1; }

void pack(const conic::Solution& solution, std::string& parcel) {
  const std::vector<double> head{static_cast<double>(solution.status), solution.primal_objective,
                                 solution.dual_objective, solution.factor_size};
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
  solution.factor_size = head.at(3);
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
    task.options.interrupted = [this] { return is_interrupted_; };
    if (!running_) {
      running_ = std::make_shared<bounds::Search>(start(task));
      meshes_ = 0;
    }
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

void Relay::receive(std::string parcel) {
  const Bound bound = parcel.at(0) == lower_letter ? Bound::lower : Bound::upper;
  inboxes_.at(index_of(bound)).push_back(std::move(parcel));
}

bool Relay::lacks_parcel() const {
  if (!own_) return inboxes_[0].empty() || inboxes_[1].empty();
  return attempt_ && inboxes_.at(1 - index_of(*own_)).empty();
}

void Relay::push(const bounds::Task& task) {
  if (own_ && !attempt_ && !is_interrupted_) return attempt_own(task, *own_);
  if (is_waiting()) return;
  is_interrupted_ = is_interrupted_ || lacks_parcel();
  if (is_interrupted_) return running_->advance(task, {}, {});
  const bounds::Attempt lower = attempt_of(task, Bound::lower);
  running_->advance(task, lower, attempt_of(task, Bound::upper));
  ++meshes_;
}

void Relay::attempt_own(const bounds::Task& task, Bound bound) {
  outbox_ = bound == Bound::lower ? lower_letter : upper_letter;
  attempt_ =
      running_->attempt(task, bound, [&](conic::Program program, const conic::Options& options) {
        conic::Solution solution = conic::solve(std::move(program), options);
        pack(solution, outbox_);
        return solution;
      });
  if (attempt_->ending && attempt_->ending->status == bounds::Status::out_of_memory)
    outbox_.replace(1, std::string::npos, memory_failed);
}

bounds::Attempt Relay::attempt_of(const bounds::Task& task, Bound bound) {
  if (bound == own_) return std::exchange(attempt_, std::nullopt).value();
  std::deque<std::string>& inbox = inboxes_.at(index_of(bound));
  const std::string whole = std::move(inbox.front());
  inbox.pop_front();
  std::string_view parcel = std::string_view(whole).substr(1);
  if (parcel == memory_failed)
    return {.ending = bounds::Ending{bounds::Status::out_of_memory, bounds::cause::OutOfMemory{}}};
  return running_->attempt(task, bound,
                           [&](const conic::Program&, const auto&) { return unpack(parcel); });
}

}  // namespace slipline::workbench
