// The SIMD kernels of the separable filters. Each treats all bytes of a slice alike.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "filter/strip.hpp"

namespace limn::filter {

struct Rows {
  std::uint8_t* first;
  std::ptrdiff_t strideBytes;
};

/// Makes the columns of `source` the rows of `target`. Pixels have 1 or 4 bytes.
void transposePixels(Rows source, Rows target, int columns, int rows, int pixelBytes);

/// The furthest that convolveSymmetric() reaches.
inline constexpr int maxSymmetricReach = Strip::margin / 2;

/// `weights` are for the distances 0, 1, ..., in units of 2^-16. All taps together sum to 1.
void convolveSymmetric(const Strip& input, Strip& output, std::span<const std::uint16_t> weights);

/// Three box filters in a row: two that are `paired` pixels wide and one of the odd width `single`.
/// 255 times the product of the three must fit an int.
struct BoxWidths {
  int paired = 1;
  int single = 1;

  [[nodiscard]] int reach() const { return paired - 1 + single / 2; }
};

/// The output may lie anywhere. The sums are exact, and rounded once.
void convolveBoxes(const Strip& input, Strip& output, BoxWidths widths);

/// The greatest or least of the input's own slices within `radius`. It overwrites the input.
void slideMaximum(Strip& input, Strip& output, int radius);
void slideMinimum(Strip& input, Strip& output, int radius);

}  // namespace limn::filter
