// Arithmetic on vectors of premultiplied 4-byte pixels with alpha last.
#if defined(LIMN_PAINT_PIXEL_MATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_PIXEL_MATH_INL
#undef LIMN_PAINT_PIXEL_MATH_INL
#else
#define LIMN_PAINT_PIXEL_MATH_INL
#endif

#include "core/simd_inl.hpp"
#include "raster/coverage_span.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

inline constexpr hn::ScalableTag<std::int16_t> i16;
using VecI16 = hn::Vec<hn::ScalableTag<std::int16_t>>;

/// Pixels with 16 bits for each channel. Each pixel stays in its own 32-bit lane of both vectors.
struct Channels {
  VecU16 redBlue;
  VecU16 greenAlpha;
};

HWY_INLINE Channels widen(VecU32 pixels) {
  const VecU16 pairs = hn::BitCast(u16, pixels);
  return {pairs & hn::Set(u16, 0xff), hn::ShiftRight<8>(pairs)};
}

/// No channel may be above 255.
HWY_INLINE VecU32 narrow(const Channels& channels) {
  return hn::BitCast(u32, channels.redBlue | hn::ShiftLeft<8>(channels.greenAlpha));
}

/// Gives each lane its own bytes A, B, C and D, in that order.
template <int A, int B, int C, int D>
HWY_INLINE VecU32 shuffleBytes(VecU32 values) {
  constexpr std::uint32_t first = A | B << 8 | C << 16 | D << 24;
  alignas(16) static constexpr std::array<std::uint32_t, 4> order{
      first, first + 0x04040404, first + 0x08080808, first + 0x0c0c0c0c};
  return hn::TableLookupBytes(values, hn::LoadDup128(u32, order.data()));
}

HWY_INLINE VecU32 swapRedAndBlue(VecU32 pixels) { return shuffleBytes<2, 1, 0, 3>(pixels); }

/// The low 16 bits of each lane in both of its halves, as a factor for Channels.
HWY_INLINE VecU16 spread(VecU32 values) {
  return hn::BitCast(u16, shuffleBytes<0, 1, 0, 1>(values));
}

/// Each pixel's alpha, as a factor for Channels.
HWY_INLINE VecU16 alphaOf(const Channels& channels) {
  return hn::BitCast(u16, shuffleBytes<2, 3, 2, 3>(hn::BitCast(u32, channels.greenAlpha)));
}

/// 255 - value.
HWY_INLINE VecU16 complement(VecU16 value) { return value ^ hn::Set(u16, 0xff); }

/// The integer nearest to value / 255, for values up to 255 * 255.
HWY_INLINE VecU16 div255(VecU16 value) {
  return hn::MulHigh(value + hn::Set(u16, 128), hn::Set(u16, 257));
}

/// The integer nearest to value * fraction / 32768, with both taken as signed.
HWY_INLINE VecU16 mulFraction(VecU16 value, VecU16 fraction) {
  return hn::BitCast(u16, hn::MulFixedPoint15(hn::BitCast(i16, value), hn::BitCast(i16, fraction)));
}

/// Rounds channels that have 7 bits of fraction.
HWY_INLINE Channels toBytes(const Channels& fine) {
  return {mulFraction(fine.redBlue, hn::Set(u16, 256)),
          mulFraction(fine.greenAlpha, hn::Set(u16, 256))};
}

/// Multiplies by factor / 255.
HWY_INLINE Channels scaled(const Channels& channels, VecU16 factor) {
  return {div255(channels.redBlue * factor), div255(channels.greenAlpha * factor)};
}

/// Multiplies channel by channel, with 255 as one.
HWY_INLINE Channels product(const Channels& a, const Channels& b) {
  return {div255(a.redBlue * b.redBlue), div255(a.greenAlpha * b.greenAlpha)};
}

/// The sum of each channel, clamped to 255.
HWY_INLINE VecU32 addPixels(VecU32 a, VecU32 b) {
  return hn::BitCast(u32, hn::SaturatedAdd(hn::BitCast(u8, a), hn::BitCast(u8, b)));
}

/// The sum is clamped for the sake of callers' pixels with a colour above their alpha.
HWY_INLINE VecU32 sourceOver(const Channels& source, VecU32 destination) {
  return addPixels(narrow(source), narrow(scaled(widen(destination), complement(alphaOf(source)))));
}

HWY_INLINE bool allOpaque(VecU32 pixels) {
  return hn::AllTrue(u32, (pixels | hn::Set(u32, 0x00ffffff)) == hn::Set(u32, 0xffffffff));
}

/// One byte into each lane. It reads `lanes` bytes.
HWY_INLINE VecU32 loadBytes(const std::uint8_t* bytes) {
  return hn::PromoteTo(u32, hn::LoadU(bytePerLane, bytes));
}

/// A span's coverage from its pixel `index` on, as a factor for Channels.
HWY_INLINE VecU16 coverageAt(const CoverageSpan& span, int index) {
  return span.mask != nullptr ? spread(loadBytes(span.mask + index)) : hn::Set(u16, span.coverage);
}

/// Loads as many of `remaining` pixels as fit a vector.
HWY_INLINE VecU32 loadUpTo(const std::uint32_t* pixels, int remaining) {
  return remaining >= lanes ? hn::LoadU(u32, pixels) : loadPixels(pixels, remaining);
}

/// Stores as many of `remaining` pixels as a vector holds.
HWY_INLINE void storeUpTo(VecU32 values, std::uint32_t* pixels, int remaining) {
  if (remaining >= lanes) {
    hn::StoreU(values, u32, pixels);
  } else {
    storePixels(values, pixels, remaining);
  }
}

/// Pixels with a float for each channel, from 0 to 255.
struct FloatChannels {
  VecF32 red;
  VecF32 green;
  VecF32 blue;
  VecF32 alpha;
};

HWY_INLINE FloatChannels toFloats(VecU32 pixels) {
  const auto convert = [](VecU32 bits) HWY_ATTR {
    return hn::ConvertTo(f32, hn::BitCast(i32, bits & hn::Set(u32, 0xff)));
  };
  return {convert(pixels), convert(hn::ShiftRight<8>(pixels)), convert(hn::ShiftRight<16>(pixels)),
          convert(hn::ShiftRight<24>(pixels))};
}

/// The nearest integer to a value from 0 to 2^22, in the low 22 bits; the bits above are junk.
/// Adding 2^23 rounds it there, without the overflow checks of a conversion.
HWY_INLINE VecU32 roundToLowBits(VecF32 value) {
  return hn::BitCast(u32, value + hn::Set(f32, 0x1p23F));
}

/// The nearest valid pixels: alpha is clamped to 255, and the colours to alpha. No NaN.
HWY_INLINE VecU32 toPixels(const FloatChannels& channels) {
  const VecF32 alpha = hn::Clamp(channels.alpha, hn::Zero(f32), hn::Set(f32, 255));
  const auto color = [&](VecF32 value) HWY_ATTR {
    return roundToLowBits(hn::Clamp(value, hn::Zero(f32), alpha));
  };
  const VecU32 redBlue =
      (color(channels.red) & hn::Set(u32, 0xff)) | hn::ShiftLeft<16>(color(channels.blue));
  return hn::Or3(redBlue, hn::ShiftLeft<8>(color(channels.green)),
                 hn::ShiftLeft<24>(roundToLowBits(alpha)));
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
