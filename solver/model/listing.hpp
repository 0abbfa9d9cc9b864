#pragma once

#include <cstddef>
#include <vector>

namespace slipline {

/// "a, b and c", of strings or of texts.
template <class Words>
Words listed_with_and(const std::vector<Words>& items) {
  Words all;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) all += i + 1 < items.size() ? ", " : " and ";
    all += items[i];
  }
  return all;
}

}  // namespace slipline
