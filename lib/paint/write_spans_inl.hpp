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

/// What an image's shaders give.
struct PremultipliedPixels {
  Channels channels;

  [[nodiscard]] HWY_INLINE bool isOpaque() const {
    return hn::AllTrue(i32, hn::BitCast(i32, channels.greenAlpha) > hn::Set(i32, 0x00feffff));
  }
  [[nodiscard]] HWY_INLINE VecU32 packed() const { return narrow(channels); }
  [[nodiscard]] HWY_INLINE PremultipliedPixels covering(VecU16 coverage) const {
    return {scaled(channels, coverage)};
  }
  [[nodiscard]] HWY_INLINE VecU32 over(VecU32 destination) const {
    return sourceOver(channels, destination);
  }
};

/// Writes a vector of pixels at full coverage.
template <typename Pixels>
HWY_INLINE void writeWhole(const Pixels& pixels, Write write, std::uint32_t* target,
                           int remaining) {
  const bool replaces = write == Write::Replace || pixels.isOpaque();
  storeUpTo(replaces ? pixels.packed() : pixels.over(loadUpTo(target, remaining)), target,
            remaining);
}

/// A Shader has `startRow(y)`, then `pixelsAt(x, remaining)`: a vector of pixels from column x in
/// the target's channel order, of which the first `remaining` are wanted. Their type has the
/// members of PremultipliedPixels. A shader that `isSmall` gets a second, tighter loop for long
/// runs.
template <typename Shader>
HWY_INLINE void writeSpans(const Surface& target, std::span<const CoverageSpan> spans,
                           Shader& shader, Write write) {
  const Surface surface = target;  // A copy stays in registers while pixels are stored.
  for (const CoverageSpan span : spans) {
    shader.startRow(span.y);
    std::uint32_t* row = surface.pixelAt(span.x, span.y);
    const bool isPartial = write == Write::Over && (span.mask != nullptr || span.coverage != 255);
    int i = 0;
    if (Shader::isSmall && !isPartial) {
      for (; i + lanes <= span.length; i += lanes) {
        writeWhole(shader.pixelsAt(span.x + i, lanes), write, row + i, lanes);
      }
    }
    for (; i < span.length; i += lanes) {
      const int remaining = span.length - i;
      const auto pixels = shader.pixelsAt(span.x + i, remaining);
      if (isPartial) {
        storeUpTo(pixels.covering(coverageAt(span, i)).over(loadUpTo(row + i, remaining)), row + i,
                  remaining);
      } else {
        writeWhole(pixels, write, row + i, remaining);
      }
    }
  }
}

/// Each shader has a function to itself, so that its loop has all the registers.
template <typename Shader>
HWY_NOINLINE void paintWith(const Surface& target, std::span<const CoverageSpan> spans,
                            const ImageSource& source, Write write) {
  Shader shader(source, target.view.format());
  writeSpans(target, spans, shader, write);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
