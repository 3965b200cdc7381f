// The loop that fuses a source's pixels with source-over, so that they never leave registers.
#if defined(LIMN_PAINT_WRITE_SPANS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_WRITE_SPANS_INL
#undef LIMN_PAINT_WRITE_SPANS_INL
#else
#define LIMN_PAINT_WRITE_SPANS_INL
#endif

#include "paint/kernels.hpp"
#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

/// A Shader has `startRow(y)`, then `pixelsAt(x, remaining)`: a vector of pixels from column x in
/// the target's channel order, of which the first `remaining` are wanted.
template <typename Shader>
HWY_INLINE void writeSpans(const Surface& target, std::span<const CoverageSpan> spans,
                           Shader& shader, Write write) {
  const Surface surface = target;  // A copy stays in registers while pixels are stored.
  for (const CoverageSpan span : spans) {
    shader.startRow(span.y);
    std::uint32_t* row = surface.pixelAt(span.x, span.y);
    const bool isPartial = write == Write::Over && (span.mask != nullptr || span.coverage != 255);
    for (int i = 0; i < span.length; i += lanes) {
      const int remaining = span.length - i;
      VecU32 pixels = shader.pixelsAt(span.x + i, remaining);
      if (isPartial) {
        pixels =
            sourceOver(scaled(widen(pixels), coverageAt(span, i)), loadUpTo(row + i, remaining));
      } else if (write == Write::Over && !allOpaque(pixels)) {
        pixels = sourceOver(widen(pixels), loadUpTo(row + i, remaining));
      }
      storeUpTo(pixels, row + i, remaining);
    }
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
