// Runs one-dimensional filters along either axis of an image. A strip of the image, 64 bytes thick,
// is laid out so that each step along the axis is one slice of whole SIMD vectors. So one kernel
// serves both axes and every pixel format, and its data lies together in the cache.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "core/surface.hpp"

namespace limn::filter {

inline constexpr int sliceBytes = 64;

struct alignas(sliceBytes) Slice {
  std::array<std::uint8_t, sliceBytes> bytes;
};

/// The slices at the positions from begin() to end(), between margins of zeros.
class Strip {
 public:
  static constexpr int margin = 24;

  Strip(int begin, int end)
      : begin_(begin), end_(end), slices_(static_cast<std::size_t>(end - begin + 2 * margin)) {}

  [[nodiscard]] int begin() const { return begin_; }
  [[nodiscard]] int end() const { return end_; }

  /// The bytes at a position in the strip or its margins. Those of the next position follow.
  [[nodiscard]] std::uint8_t* operator[](int position) {
    return reinterpret_cast<std::uint8_t*>(slices_.data() + (position - begin_ + margin));
  }
  [[nodiscard]] const std::uint8_t* operator[](int position) const {
    return reinterpret_cast<const std::uint8_t*>(slices_.data() + (position - begin_ + margin));
  }

 private:
  int begin_;
  int end_;
  std::vector<Slice> slices_;
};

/// A filter along one axis, in which no input reaches further than `reach` pixels.
struct StripFilter {
  int reach = 0;
  /// Fills the output, whose positions are all within reach of the input's. It may use the input
  /// as scratch. It is not called if the reach is 0.
  std::function<void(Strip& input, Strip& output)> run = {};
};

/// Filters the rows of `input` and then the columns, as far as they reach into `area`.
PlacedImage filterSeparably(PlacedImage input, const IntBox& area, const StripFilter& alongX,
                            const StripFilter& alongY, MemoryBudget& budget);

}  // namespace limn::filter
