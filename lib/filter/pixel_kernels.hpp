// The SIMD kernels of the filters that work on rows of 4-byte pixels. Channels run from 0 to 255.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace limn::filter {

/// A coefficient that is small enough for no sum in a kernel to overflow.
constexpr float toCoefficient(double value) {
  return static_cast<float>(std::clamp(value, -1e20, 1e20));
}

/// Scales the premultiplied `color` by each of `alphas`.
void tintRow(const std::uint8_t* alphas, std::uint32_t color, std::uint32_t* result, int count);

/// The maps of a channel to another space and back, each sampled evenly from 0 to 255.
struct Curves {
  std::array<float, 256> decode;
  std::array<float, 4096> encode;
};

/// Multiplies each premultiplied pixel, made straight, by four rows of five. Its colour passes
/// through `curves` before and after, unless that is null.
void multiplyColorsRow(const std::array<float, 20>& matrix, const Curves* curves,
                       std::uint32_t* pixels, int count);

/// b = k[0] a b + k[1] a + k[2] b + k[3], kept a valid premultiplied pixel.
void arithmeticRow(const std::array<float, 4>& k, const std::uint32_t* a, std::uint32_t* b,
                   int count);

/// One weight of a convolution.
struct Tap {
  std::ptrdiff_t offset;  ///< From the pixel to its neighbour, in pixels.
  float weight;
};

struct Kernel {
  std::span<const Tap> taps;
  float bias;  ///< From 0 to 1.
  /// Whether the source is straight, and keeps its alpha. The result is premultiplied either way.
  bool preserveAlpha;
};

void convolveRow(const Kernel& kernel, const std::uint32_t* source, std::uint32_t* result,
                 int count);

}  // namespace limn::filter
