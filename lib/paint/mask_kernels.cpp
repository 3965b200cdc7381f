// Scales layers by their masks, and coverage by clips.
#include "core/simd.hpp"
#include "paint/painter.hpp"
#define HWY_TARGET_INCLUDE "paint/mask_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

constexpr int bytesPerVector = 4 * lanes;
static_assert(bytesPerVector <= maskPadding);

template <typename Opacity>
HWY_INLINE void applyMask(const Surface& layer, const Surface& mask, const Opacity& opacityOf) {
  const IntBox box = layer.bounds();
  for (int y = box.top; y < box.bottom; ++y) {
    std::uint32_t* pixels = layer.pixelAt(box.left, y);
    const std::uint32_t* maskPixels = mask.pixelAt(box.left, y);
    for (int i = 0; i < box.width(); i += lanes) {
      const int remaining = box.width() - i;
      const VecU16 opacity = opacityOf(widen(loadUpTo(maskPixels + i, remaining)));
      storeUpTo(narrow(scaled(widen(loadUpTo(pixels + i, remaining)), opacity)), pixels + i,
                remaining);
    }
  }
}

HWY_INLINE Channels loadCoverage(const std::uint8_t* bytes) {
  return widen(hn::BitCast(u32, hn::LoadU(u8, bytes)));
}

}  // namespace

void applyAlphaMask(const Surface& layer, const Surface& mask) {
  applyMask(layer, mask, [](const Channels& pixels) HWY_ATTR { return alphaOf(pixels); });
}

void applyLuminanceMask(const Surface& layer, const Surface& mask) {
  // The weights of CSS Masking, 0.2125, 0.7154 and 0.0721, in units of 2^-16.
  constexpr std::uint32_t red = 13926;
  constexpr std::uint32_t green = 46885;
  constexpr std::uint32_t blue = 4725;
  const bool blueFirst = mask.view.format() == PixelFormat::Bgra8Premultiplied;
  const VecU16 outerWeights =
      hn::BitCast(u16, hn::Set(u32, blueFirst ? blue | red << 16 : red | blue << 16));
  const VecU16 greenWeight = hn::BitCast(u16, hn::Set(u32, green));
  applyMask(layer, mask, [&](const Channels& pixels) HWY_ATTR {
    const VecU32 terms =
        hn::BitCast(u32, hn::MulHigh(hn::ShiftLeft<8>(pixels.redBlue), outerWeights) +
                             hn::MulHigh(hn::ShiftLeft<8>(pixels.greenAlpha), greenWeight));
    return hn::ShiftRight<8>(spread(terms + hn::ShiftRight<16>(terms)) + hn::Set(u16, 128));
  });
}

void multiplyCoverage(const std::uint8_t* a, const std::uint8_t* b, std::uint8_t* out, int count) {
  for (int i = 0; i < count; i += bytesPerVector) {
    hn::StoreU(hn::BitCast(u8, narrow(product(loadCoverage(a + i), loadCoverage(b + i)))), u8,
               out + i);
  }
}

void scaleCoverage(const std::uint8_t* a, std::uint8_t factor, std::uint8_t* out, int count) {
  for (int i = 0; i < count; i += bytesPerVector) {
    hn::StoreU(hn::BitCast(u8, narrow(scaled(loadCoverage(a + i), hn::Set(u16, factor)))), u8,
               out + i);
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void applyAlphaMask(const Surface& layer, const Surface& mask) {
  LIMN_KERNEL(applyAlphaMask)(layer, mask);
}

void applyLuminanceMask(const Surface& layer, const Surface& mask) {
  LIMN_KERNEL(applyLuminanceMask)(layer, mask);
}

void multiplyCoverage(const std::uint8_t* a, const std::uint8_t* b, std::uint8_t* out, int count) {
  LIMN_KERNEL(multiplyCoverage)(a, b, out, count);
}

void scaleCoverage(const std::uint8_t* a, std::uint8_t factor, std::uint8_t* out, int count) {
  LIMN_KERNEL(scaleCoverage)(a, factor, out, count);
}

}  // namespace limn
#endif
