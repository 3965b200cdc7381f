// Paints one colour over spans and boxes.
#include "core/simd.hpp"
#include "paint/kernels.hpp"
#define HWY_TARGET_INCLUDE "paint/solid_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/solid_blender_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

void paintColorOverSpans(const Surface& target, std::span<const CoverageSpan> spans,
                         std::uint32_t color) {
  const SolidBlender blender(color);
  const Surface surface = target;  // A copy stays in registers while pixels are stored.
  for (const CoverageSpan span : spans) {
    std::uint32_t* pixels = surface.pixelAt(span.x, span.y);
    if (span.mask == nullptr) {
      blender.blendRun(pixels, span.length, span.coverage);
      continue;
    }
    for (int i = 0; i < span.length; i += lanes) {
      const VecU32 destination = loadUpTo(pixels + i, span.length - i);
      storeUpTo(blender.blend(destination, loadBytes(span.mask + i)), pixels + i, span.length - i);
    }
  }
}

void paintColorOverBox(const Surface& target, IntBox box, std::uint32_t color) {
  const SolidBlender blender(color);
  const Surface surface = target;
  for (int y = box.top; y < box.bottom; ++y) {
    blender.blendRun(surface.pixelAt(box.left, y), box.width(), 255);
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void paintColorOver(const Surface& target, std::span<const CoverageSpan> spans,
                    std::uint32_t color) {
  LIMN_KERNEL(paintColorOverSpans)(target, spans, color);
}

void paintColorOver(const Surface& target, const IntBox& box, std::uint32_t color) {
  LIMN_KERNEL(paintColorOverBox)(target, box, color);
}

}  // namespace limn
#endif
