#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include <slipline/conic/cholesky.hpp>
#include <slipline/conic/supernodes.hpp>

namespace slipline::conic {
namespace {

// From this width on, BLAS repays the copies that it makes.
constexpr int least_blas_width = 32;
// A panel should stay in the cache from one right-hand side to the next.
constexpr int widest_panel = 48;

}  // namespace

Cholesky::Cholesky(Pattern pattern, const Factoring& factoring)
    : pattern_(std::move(pattern)), local_(pattern_.size()), work_(pattern_.size()) {
  const std::vector<Supernode> nodes = supernodes_of(pattern_);
  for (const Supernode& node : nodes) rows_.insert(rows_.end(), node.rows.begin(), node.rows.end());
  const int* rows = rows_.data();
  for (const Supernode& node : nodes) {
    steps_.push_back({{node.width, node.height()}, {rows, node.rows.size()}});
    rows += node.height();
  }
  link_steps();
  allocate(factoring);
  for (const Step& step : steps_) {
    const Front& front = step.front;
    for (int j = 0; j < front.width; j += widest_panel)
      panels_.push_back({step.rows.subspan(j), std::min(widest_panel, front.width - j),
                         front.column(j) + j, front.height});
  }
}

void Cholesky::link_steps() {
  std::vector<int> owner;
  for (int s = 0; s < std::ssize(steps_); ++s) owner.insert(owner.end(), steps_[s].front.width, s);
  places_.reserve(rows_.size());  // so that the steps' pointers stay valid
  for (int s = 0; s < std::ssize(steps_); ++s) {
    Step& step = steps_[s];
    if (step.front.left() == 0) continue;
    Step& parent = steps_[owner[step.rows[step.front.width]]];
    step.next_sibling = std::exchange(parent.first_child, s);
    step.places = places_.data() + places_.size();
    int place = 0;
    for (const int row : step.rows.subspan(step.front.width)) {
      while (parent.rows[place] != row) ++place;
      places_.push_back(place);
    }
  }
}

// The updates wait on two stacks, one for each other level of the tree. A parent then writes its
// own beside its children's, and none is ever moved.
void Cholesky::allocate(const Factoring& factoring) {
  std::vector<int> stack(steps_.size());
  for (std::size_t s = steps_.size(); s-- > 0;) {
    for (int child = steps_[s].first_child; child >= 0; child = steps_[child].next_sibling)
      stack[child] = 1 - stack[s];
  }
  std::vector<std::size_t> starts(steps_.size());
  std::array<std::size_t, 2> tops{};
  std::array<std::size_t, 2> peaks{};
  std::size_t factor = Front::tile;  // for the last front to read beyond its end
  for (std::size_t s = 0; s < steps_.size(); ++s) {
    const Front& front = steps_[s].front;
    factor += front.height * static_cast<std::size_t>(front.width);
    starts[s] = tops[stack[s]];
    tops[stack[s]] += front.update_stride() * static_cast<std::size_t>(front.update_stride());
    peaks[stack[s]] = std::max(peaks[stack[s]], tops[stack[s]]);
    for (int child = steps_[s].first_child; child >= 0; child = steps_[child].next_sibling)
      tops[stack[child]] = starts[child];
  }
  const std::size_t count = factor + peaks[0] + peaks[1];
  factor_size_ = static_cast<double>(sizeof(double) * count);
  if (factor_size_ > factoring.largest_factor) throw std::bad_alloc();
  values_.resize(count);
  double* columns = values_.data();
  for (std::size_t s = 0; s < steps_.size(); ++s) {
    Front& front = steps_[s].front;
    front.columns = columns;
    front.update = values_.data() + factor + (stack[s] == 0 ? 0 : peaks[0]) + starts[s];
    columns = front.column(front.width);
  }
}

void Cholesky::gather_columns(const Step& step, std::span<const double> values) {
  const Front& front = step.front;
  std::fill(front.columns, front.column(front.width), 0.0);
  for (int i = 0; i < front.height; ++i) local_[step.rows[i]] = i;
  for (int j = 0; j < front.width; ++j) {
    double* column = front.column(j);
    for (int k = pattern_.starts[step.rows[j]]; k < pattern_.starts[step.rows[j] + 1]; ++k)
      column[local_[pattern_.rows[k]]] = values[k];
  }
}

/// The children's, as far as they fall in the step's own columns; or else the rest of them.
void Cholesky::add_updates(const Step& step, bool to_columns) const {
  const Front& front = step.front;
  for (int c = step.first_child; c >= 0; c = steps_[c].next_sibling) {
    const Front& child = steps_[c].front;
    const int* places = steps_[c].places;
    const int size = child.left();
    const auto own =
        static_cast<int>(std::lower_bound(places, places + size, front.width) - places);
    const int above = to_columns ? 0 : front.width;
    for (int j = to_columns ? 0 : own; j < (to_columns ? own : size); ++j) {
      double* to = to_columns ? front.column(places[j]) : front.update_column(places[j] - above);
      const double* from = child.update_column(j);
#pragma GCC unroll 4
      for (int i = j; i < size; ++i) to[places[i] - above] += from[i];
    }
  }
}

bool Cholesky::factorise(std::span<const double> values) {
  const NoOpenMpWorkers alone;
  for (const Step& step : steps_) {
    gather_columns(step, values);
    add_updates(step, true);
    if (!(step.front.width < least_blas_width ? eliminate(step.front)
                                              : eliminate_with_blas(step.front)))
      return false;
    add_updates(step, false);
  }
  return true;
}

void Cholesky::solve_together(std::initializer_list<double*> vectors) {
  for (const Panel& panel : panels_) {
    for (double* vector : vectors) panel.forward(vector, work_.data());
  }
  for (std::size_t i = panels_.size(); i-- > 0;) {
    for (double* vector : vectors) panels_[i].backward(vector, work_.data());
  }
}

}  // namespace slipline::conic
