// What the filler gives and the painter takes: runs of pixels with their coverage.
#pragma once

#include <cstdint>

namespace limn {

/// A kernel may read this many bytes past the end of a span's mask.
inline constexpr int maskPadding = 64;

/// `length` > 0 pixels of row `y` from column `x`, in device space. 255 is full coverage.
struct CoverageSpan {
  int x;
  int y;
  int length;
  std::uint8_t coverage;     ///< Of every pixel, where there is no mask.
  const std::uint8_t* mask;  ///< The coverage of each pixel, or null.
};

}  // namespace limn
