#pragma once

#include <slipline/conic/panel.hpp>

namespace slipline::conic {

/// As eliminate(), and faster for a wide front.
bool eliminate_with_blas(const Front& front);

// The supernodes of a mesh are too small to share between threads: OpenBLAS's and OpenMP's workers
// would only take the core from the other bound. Either library may be absent. Both settings belong
// to the program that calls us, such as Python with its NumPy, so they are put back.

/// OpenBLAS has one count for the process. It is 1 for as long as any of these lives.
class OneBlasThread {
 public:
  OneBlasThread();
  ~OneBlasThread();  // NOLINT(performance-trivially-destructible): only where there is no BLAS
  OneBlasThread(const OneBlasThread&) = delete;
  OneBlasThread& operator=(const OneBlasThread&) = delete;
};

/// OpenMP has a count for each thread. While this lives, the thread that made it starts no others.
class NoOpenMpWorkers {
 public:
  NoOpenMpWorkers();
  ~NoOpenMpWorkers();  // NOLINT(performance-trivially-destructible): only where there is no OpenMP
  NoOpenMpWorkers(const NoOpenMpWorkers&) = delete;
  NoOpenMpWorkers& operator=(const NoOpenMpWorkers&) = delete;

 private:
  int threads_;
};

}  // namespace slipline::conic
