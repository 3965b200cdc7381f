// Applies an operator or a blend mode to a row: lerp(destination, result, coverage).
#include "core/simd.hpp"
#include "paint/kernels.hpp"
#define HWY_TARGET_INCLUDE "paint/blend_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/blend_modes_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

/// As div255, but what only invalid pixels can make too large gives 255.
HWY_INLINE VecU16 div255Clamped(VecU16 value) {
  return div255(hn::Min(value, hn::Set(u16, 255 * 255)));
}

template <typename Operator>
HWY_NOINLINE void applyToRow(const BlendRow row, const Operator& operation) {
  const CoverageSpan span = row.span;
  const bool isPartial = span.mask != nullptr || span.coverage != 255;
  for (int i = 0; i < span.length; i += lanes) {
    const int remaining = span.length - i;
    const VecU32 destination = loadUpTo(row.destination + i, remaining);
    Channels result = operation(loadUpTo(row.source + i, remaining), destination);
    if (isPartial) {
      const VecU16 inside = coverageAt(span, i);
      const VecU16 outside = complement(inside);
      const Channels before = widen(destination);
      result = {div255(result.redBlue * inside + before.redBlue * outside),
                div255(result.greenAlpha * inside + before.greenAlpha * outside)};
    }
    storeUpTo(narrow(result), row.destination + i, remaining);
  }
}

/// What one side of a Porter-Duff operator is multiplied by: (the other's alpha & keep) ^ flip.
struct Factor {
  std::uint16_t keep;
  std::uint16_t flip;

  [[nodiscard]] HWY_INLINE VecU16 of(const Channels& other) const {
    return (alphaOf(other) & hn::Set(u16, keep)) ^ hn::Set(u16, flip);
  }
};

constexpr Factor nowhere{0, 0};
constexpr Factor everywhere{0, 255};
constexpr Factor insideOther{255, 0};
constexpr Factor outsideOther{255, 255};

struct PorterDuff {
  Factor sourceFactor;
  Factor destinationFactor;

  HWY_INLINE Channels operator()(VecU32 source, VecU32 destination) const {
    const Channels s = widen(source);
    const Channels d = widen(destination);
    const VecU16 ofSource = sourceFactor.of(d);
    const VecU16 ofDestination = destinationFactor.of(s);
    return {div255Clamped(hn::SaturatedAdd(s.redBlue * ofSource, d.redBlue * ofDestination)),
            div255Clamped(hn::SaturatedAdd(s.greenAlpha * ofSource, d.greenAlpha * ofDestination))};
  }
};

/// In the order of BlendMode.
constexpr std::array<PorterDuff, 12> porterDuffOperators{{
    {nowhere, nowhere},            // Clear
    {everywhere, nowhere},         // Source
    {nowhere, everywhere},         // Destination
    {everywhere, outsideOther},    // SourceOver
    {outsideOther, everywhere},    // DestinationOver
    {insideOther, nowhere},        // SourceIn
    {nowhere, insideOther},        // DestinationIn
    {outsideOther, nowhere},       // SourceOut
    {nowhere, outsideOther},       // DestinationOut
    {insideOther, outsideOther},   // SourceAtop
    {outsideOther, insideOther},   // DestinationAtop
    {outsideOther, outsideOther},  // Xor
}};

/// Coverage scales the source before the sum is clamped, so that abutting shapes add up exactly.
void addRow(const BlendRow row) {
  const CoverageSpan span = row.span;
  for (int i = 0; i < span.length; i += lanes) {
    const int remaining = span.length - i;
    const Channels source = scaled(widen(loadUpTo(row.source + i, remaining)), coverageAt(span, i));
    const VecU32 sum = addPixels(narrow(source), loadUpTo(row.destination + i, remaining));
    storeUpTo(sum, row.destination + i, remaining);
  }
}

template <VecU16 (*Overlap)(const Operands<VecU16>&)>
struct IntegerMode {
  HWY_INLINE Channels operator()(VecU32 source, VecU32 destination) const {
    const Channels s = widen(source);
    const Channels d = widen(destination);
    const VecU16 sa = alphaOf(s);
    const VecU16 da = alphaOf(d);
    const VecU16 redBlue = Overlap({s.redBlue, sa, d.redBlue, da});
    const VecU16 greenAlpha = hn::OddEven(sa * da, Overlap({s.greenAlpha, sa, d.greenAlpha, da}));
    return {
        div255Clamped(s.redBlue * complement(da) + d.redBlue * complement(sa) + redBlue),
        div255Clamped(s.greenAlpha * complement(da) + d.greenAlpha * complement(sa) + greenAlpha)};
  }
};

/// Adds the parts of each side that the other leaves bare.
HWY_INLINE VecU32 withOverlap(const FloatChannels& s, const FloatChannels& d, const Rgb& overlap) {
  const VecF32 sourceShare = hn::Set(f32, 255) - d.alpha;
  const VecF32 destinationShare = hn::Set(f32, 255) - s.alpha;
  const auto total = [&](VecF32 source, VecF32 destination, VecF32 both) HWY_ATTR {
    return (source * sourceShare + destination * destinationShare + both) *
           hn::Set(f32, 1.0F / 255);
  };
  return toPixels({total(s.red, d.red, overlap.red), total(s.green, d.green, overlap.green),
                   total(s.blue, d.blue, overlap.blue),
                   total(s.alpha, d.alpha, s.alpha * d.alpha)});
}

template <VecF32 (*Overlap)(const Operands<VecF32>&)>
struct DividingMode {
  HWY_INLINE Channels operator()(VecU32 source, VecU32 destination) const {
    const FloatChannels s = toFloats(source);
    const FloatChannels d = toFloats(destination);
    const Rgb overlap{Overlap({s.red, s.alpha, d.red, d.alpha}),
                      Overlap({s.green, s.alpha, d.green, d.alpha}),
                      Overlap({s.blue, s.alpha, d.blue, d.alpha})};
    return widen(withOverlap(s, d, overlap));
  }
};

template <Rgb (*Overlap)(const Rgb&, const Rgb&, VecF32)>
struct NonSeparableMode {
  bool blueFirst;

  HWY_INLINE Channels operator()(VecU32 source, VecU32 destination) const {
    const FloatChannels s = toFloats(reordered(source));
    const FloatChannels d = toFloats(reordered(destination));
    const Rgb overlap =
        Overlap({s.red * d.alpha, s.green * d.alpha, s.blue * d.alpha},
                {d.red * s.alpha, d.green * s.alpha, d.blue * s.alpha}, s.alpha * d.alpha);
    return widen(reordered(withOverlap(s, d, overlap)));
  }

  [[nodiscard]] HWY_INLINE VecU32 reordered(VecU32 pixels) const {
    return blueFirst ? swapRedAndBlue(pixels) : pixels;
  }
};

}  // namespace

void blendRow(const BlendRow& row, BlendMode mode) {
  switch (mode) {
    case BlendMode::Plus:
      return addRow(row);
    case BlendMode::Multiply:
      return applyToRow(row, IntegerMode<multiply>{});
    case BlendMode::Screen:
      return applyToRow(row, IntegerMode<screen>{});
    case BlendMode::Overlay:
      return applyToRow(row, IntegerMode<overlay>{});
    case BlendMode::Darken:
      return applyToRow(row, IntegerMode<darken>{});
    case BlendMode::Lighten:
      return applyToRow(row, IntegerMode<lighten>{});
    case BlendMode::ColorDodge:
      return applyToRow(row, DividingMode<colorDodge>{});
    case BlendMode::ColorBurn:
      return applyToRow(row, DividingMode<colorBurn>{});
    case BlendMode::HardLight:
      return applyToRow(row, IntegerMode<hardLight>{});
    case BlendMode::SoftLight:
      return applyToRow(row, DividingMode<softLight>{});
    case BlendMode::Difference:
      return applyToRow(row, IntegerMode<difference>{});
    case BlendMode::Exclusion:
      return applyToRow(row, IntegerMode<exclusion>{});
    case BlendMode::Hue:
      return applyToRow(row, NonSeparableMode<hue>{row.blueFirst});
    case BlendMode::Saturation:
      return applyToRow(row, NonSeparableMode<saturation>{row.blueFirst});
    case BlendMode::Color:
      return applyToRow(row, NonSeparableMode<color>{row.blueFirst});
    case BlendMode::Luminosity:
      return applyToRow(row, NonSeparableMode<luminosity>{row.blueFirst});
    default:
      return applyToRow(row, porterDuffOperators.at(static_cast<std::size_t>(mode)));
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void blendRow(const BlendRow& row, BlendMode mode) { LIMN_KERNEL(blendRow)(row, mode); }

}  // namespace limn
#endif
