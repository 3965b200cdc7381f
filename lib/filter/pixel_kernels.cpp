// The SIMD kernels of the filters that work on rows of 4-byte pixels.
#include "filter/pixel_kernels.hpp"

#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "filter/pixel_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

HWY_INLINE VecF32 clampedToByte(VecF32 value) {
  return hn::Clamp(value, hn::Zero(f32), hn::Set(f32, 255));
}

HWY_INLINE VecU32 straightToPixels(const FloatChannels& color) {
  const VecF32 alpha = clampedToByte(color.alpha);
  const VecF32 scale = alpha * hn::Set(f32, 1.0F / 255);
  return toPixels({color.red * scale, color.green * scale, color.blue * scale, alpha});
}

void tint(const std::uint8_t* alphas, std::uint32_t color, std::uint32_t* result, int count) {
  const Channels channels = widen(hn::Set(u32, color));
  std::array<std::uint8_t, lanes> last{};
  for (int x = 0; x < count; x += lanes) {
    const std::uint8_t* from = alphas + x;
    if (count - x < lanes) {
      std::copy(from, alphas + count, last.begin());
      from = last.data();
    }
    storeUpTo(narrow(scaled(channels, spread(loadBytes(from)))), result + x, count - x);
  }
}

HWY_INLINE VecF32 dotProduct(const float* row, const FloatChannels& color) {
  return hn::Set(f32, row[0]) * color.red + hn::Set(f32, row[1]) * color.green +
         hn::Set(f32, row[2]) * color.blue + hn::Set(f32, row[3]) * color.alpha +
         hn::Set(f32, row[4]);
}

HWY_INLINE FloatChannels alongCurve(std::span<const float> curve, const FloatChannels& color) {
  const VecF32 scale = hn::Set(f32, static_cast<float>(curve.size() - 1) / 255);
  const auto lookUp = [&](VecF32 channel) HWY_ATTR {
    return hn::GatherIndex(f32, curve.data(), hn::NearestInt(clampedToByte(channel) * scale));
  };
  return {lookUp(color.red), lookUp(color.green), lookUp(color.blue), color.alpha};
}

void multiplyColors(const std::array<float, 20>& matrix, const filter::Curves* curves,
                    std::uint32_t* pixels, int count) {
  for (int x = 0; x < count; x += lanes) {
    const FloatChannels pixel = toFloats(loadUpTo(pixels + x, count - x));
    const VecF32 scale = hn::Set(f32, 255) / hn::Max(pixel.alpha, hn::Set(f32, 1));
    FloatChannels color{pixel.red * scale, pixel.green * scale, pixel.blue * scale, pixel.alpha};
    if (curves != nullptr) {
      color = alongCurve(curves->decode, color);
    }
    color = {dotProduct(&matrix[0], color), dotProduct(&matrix[5], color),
             dotProduct(&matrix[10], color), dotProduct(&matrix[15], color)};
    if (curves != nullptr) {
      color = alongCurve(curves->encode, color);
    }
    storeUpTo(straightToPixels(color), pixels + x, count - x);
  }
}

HWY_INLINE VecF32 polynomial(const std::array<float, 4>& k, VecF32 a, VecF32 b) {
  return hn::Set(f32, k[0]) * a * b + hn::Set(f32, k[1]) * a + hn::Set(f32, k[2]) * b +
         hn::Set(f32, k[3]);
}

void arithmetic(const std::array<float, 4>& k, const std::uint32_t* a, std::uint32_t* b,
                int count) {
  for (int x = 0; x < count; x += lanes) {
    const FloatChannels first = toFloats(loadUpTo(a + x, count - x));
    const FloatChannels second = toFloats(loadUpTo(b + x, count - x));
    storeUpTo(
        toPixels({polynomial(k, first.red, second.red), polynomial(k, first.green, second.green),
                  polynomial(k, first.blue, second.blue),
                  polynomial(k, first.alpha, second.alpha)}),
        b + x, count - x);
  }
}

void convolve(const filter::Kernel& kernel, const std::uint32_t* source, std::uint32_t* result,
              int count) {
  const VecF32 bias = hn::Set(f32, kernel.bias);
  const VecF32 full = hn::Set(f32, 255);
  for (int x = 0; x < count; x += lanes) {
    FloatChannels sum{hn::Zero(f32), hn::Zero(f32), hn::Zero(f32), hn::Zero(f32)};
    for (const filter::Tap& tap : kernel.taps) {
      const FloatChannels pixel = toFloats(loadUpTo(source + x + tap.offset, count - x));
      const VecF32 weight = hn::Set(f32, tap.weight);
      sum = {sum.red + pixel.red * weight, sum.green + pixel.green * weight,
             sum.blue + pixel.blue * weight, sum.alpha + pixel.alpha * weight};
    }
    const VecF32 alpha = kernel.preserveAlpha ? toFloats(loadUpTo(source + x, count - x)).alpha
                                              : clampedToByte(sum.alpha + bias * full);
    const VecF32 added = bias * (kernel.preserveAlpha ? full : alpha);
    const FloatChannels biased{sum.red + added, sum.green + added, sum.blue + added, alpha};
    storeUpTo(kernel.preserveAlpha ? straightToPixels(biased) : toPixels(biased), result + x,
              count - x);
  }
}

}  // namespace
}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn::filter {

void tintRow(const std::uint8_t* alphas, std::uint32_t color, std::uint32_t* result, int count) {
  LIMN_KERNEL(tint)(alphas, color, result, count);
}

void multiplyColorsRow(const std::array<float, 20>& matrix, const Curves* curves,
                       std::uint32_t* pixels, int count) {
  LIMN_KERNEL(multiplyColors)(matrix, curves, pixels, count);
}

void arithmeticRow(const std::array<float, 4>& k, const std::uint32_t* a, std::uint32_t* b,
                   int count) {
  LIMN_KERNEL(arithmetic)(k, a, b, count);
}

void convolveRow(const Kernel& kernel, const std::uint32_t* source, std::uint32_t* result,
                 int count) {
  LIMN_KERNEL(convolve)(kernel, source, result, count);
}

}  // namespace limn::filter
#endif
