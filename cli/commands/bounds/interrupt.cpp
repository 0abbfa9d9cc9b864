#include <atomic>

#include <slipline/cli/commands/bounds/interrupt.hpp>

namespace slipline::cli {
namespace {

std::atomic<bool> flag = false;

}  // namespace

Interrupt::Interrupt() {
  flag = false;
  struct sigaction action {};
  action.sa_handler = [](int) { flag = true; };
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &previous_);
}

Interrupt::~Interrupt() {
  sigaction(SIGINT, &previous_, nullptr);
  flag = false;
}

bool Interrupt::requested() { return flag; }

}  // namespace slipline::cli
