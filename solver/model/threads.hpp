#pragma once

#include <future>

namespace slipline {

/// For std::async: on a thread of its own. A page has no threads, so there the work is done when
/// its result is asked for.
#ifdef __EMSCRIPTEN__
inline constexpr std::launch alongside = std::launch::deferred;
#else
inline constexpr std::launch alongside = std::launch::async;
#endif

}  // namespace slipline
