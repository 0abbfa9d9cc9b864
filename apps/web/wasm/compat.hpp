#pragma once

// Precompiled for every source: the heavy headers, and what Emscripten 3.1.6's library lacks.

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <variant>
#include <vector>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#if _LIBCPP_VERSION < 150000
#include <range/v3/algorithm.hpp>

namespace std::ranges {
using ::ranges::adjacent_find, ::ranges::all_of, ::ranges::any_of, ::ranges::binary_search,
    ::ranges::copy, ::ranges::copy_if, ::ranges::count, ::ranges::count_if, ::ranges::fill,
    ::ranges::find, ::ranges::find_if, ::ranges::for_each, ::ranges::is_sorted,
    ::ranges::lower_bound, ::ranges::max, ::ranges::max_element, ::ranges::min,
    ::ranges::min_element, ::ranges::minmax, ::ranges::none_of, ::ranges::replace,
    ::ranges::reverse, ::ranges::sort, ::ranges::stable_sort, ::ranges::transform,
    ::ranges::upper_bound;
}
#endif
