#include <cstddef>
#include <mutex>

#include <dlfcn.h>

#include <slipline/conic/blas.hpp>

// Fortran's, which takes the length of each letter last.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void dpotrf_(const char* triangle, const int* size, double* a, const int* a_stride, int* failure,
             std::size_t);
void dtrsm_(const char* side, const char* triangle, const char* transposed, const char* diagonal,
            const int* rows, const int* columns, const double* factor, const double* a,
            const int* a_stride, double* b, const int* b_stride, std::size_t, std::size_t,
            std::size_t, std::size_t);
void dsyrk_(const char* triangle, const char* transposed, const int* size, const int* rank,
            const double* factor, const double* a, const int* a_stride, const double* kept,
            double* c, const int* c_stride, std::size_t, std::size_t);
}
// NOLINTEND(readability-identifier-naming)

namespace slipline::conic {
namespace {

/// A number that a library keeps, if that library is loaded.
class LibrarySetting {
 public:
  LibrarySetting(const char* getter, const char* setter)
      : get_(reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, getter))),
        set_(reinterpret_cast<void (*)(int)>(dlsym(RTLD_DEFAULT, setter))) {}

  /// Gives what it was.
  int exchange(int value) const {
    if (get_ == nullptr || set_ == nullptr) return value;
    const int before = get_();
    if (before != value) set_(value);
    return before;
  }

 private:
  int (*get_)();
  void (*set_)(int);
};

const LibrarySetting blas_threads("openblas_get_num_threads", "openblas_set_num_threads");
const LibrarySetting openmp_threads("omp_get_max_threads", "omp_set_num_threads");

std::mutex blas_mutex;
int blas_users = 0;
int blas_threads_before = 1;

}  // namespace

bool eliminate_with_blas(const Front& front) {
  int failure = 0;
  dpotrf_("L", &front.width, front.columns, &front.height, &failure, 1);
  // OpenBLAS lets a pivot pass that is not a number, but the last one then is none either.
  if (failure != 0 || !(front.column(front.width - 1)[front.width - 1] > 0)) return false;
  const int left = front.left();
  if (left == 0) return true;
  const int stride = front.update_stride();
  const double one = 1;
  const double minus_one = -1;
  const double zero = 0;
  double* below = front.columns + front.width;
  dtrsm_("R", "L", "T", "N", &left, &front.width, &one, front.columns, &front.height, below,
         &front.height, 1, 1, 1, 1);
  dsyrk_("L", "N", &left, &front.width, &minus_one, below, &front.height, &zero, front.update,
         &stride, 1, 1);
  return true;
}

// OpenBLAS's OpenMP build sets the calling thread's OpenMP count too, which the guard puts back.
OneBlasThread::OneBlasThread() {
  const NoOpenMpWorkers guard;
  const std::lock_guard lock(blas_mutex);
  if (blas_users++ == 0) blas_threads_before = blas_threads.exchange(1);
}

OneBlasThread::~OneBlasThread() {
  const NoOpenMpWorkers guard;
  const std::lock_guard lock(blas_mutex);
  if (--blas_users == 0) blas_threads.exchange(blas_threads_before);
}

NoOpenMpWorkers::NoOpenMpWorkers() : threads_(openmp_threads.exchange(1)) {}

NoOpenMpWorkers::~NoOpenMpWorkers() { openmp_threads.exchange(threads_); }

}  // namespace slipline::conic
