// Sweeps coverage straight into a solid colour's blend, without leaving the registers.
#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "render/solid_fill_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/solid_blender_inl.hpp"
#include "raster/sweep_inl.hpp"
#include "render/solid_fill.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

class SolidSink {
 public:
  HWY_INLINE SolidSink(const IntBox& area, std::uint32_t color, const Surface& surface)
      : blender_(color),
        nextRow_(reinterpret_cast<std::uint8_t*>(surface.pixelAt(area.left, area.top))),
        stride_(surface.view.strideBytes()),
        width_(area.width()) {}

  HWY_INLINE void beginRow(int /*y*/) {
    row_ = reinterpret_cast<std::uint32_t*>(nextRow_);
    nextRow_ += stride_;
  }

  HWY_INLINE void vector(int x, VecU32 coverage) {
    std::uint32_t* const pixels = row_ + x;
    if (const int count = width_ - x; count < lanes) {
      storePixels(blender_.blend(loadPixels(pixels, count), coverage), pixels, count);
    } else {
      hn::StoreU(blender_.blend(hn::LoadU(u32, pixels), coverage), u32, pixels);
    }
  }

  HWY_INLINE void run(int x, int length, std::uint32_t coverage) {
    blender_.blendRun(row_ + x, length, coverage);
  }

 private:
  SolidBlender blender_;
  std::uint32_t* row_ = nullptr;
  std::uint8_t* nextRow_;
  std::ptrdiff_t stride_;
  int width_;
};

void fillSolid(const Cells& cells, FillRule rule, std::uint32_t color, const Surface& surface) {
  SolidSink sink(cells.area, color, surface);
  sweepCells(cells, rule, sink);
}

void fillSolidBox(const BoxOutline& box, int top, int bottom, std::uint32_t color,
                  const Surface& surface) {
  SolidSink sink({box.bounds.left, top, box.bounds.right, bottom}, color, surface);
  sweepBox(box, top, bottom, sink);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void fillSolid(const Cells& cells, FillRule rule, std::uint32_t color, const Surface& surface) {
  LIMN_KERNEL(fillSolid)(cells, rule, color, surface);
}

void fillSolidBox(const BoxOutline& box, int top, int bottom, std::uint32_t color,
                  const Surface& surface) {
  LIMN_KERNEL(fillSolidBox)(box, top, bottom, color, surface);
}

}  // namespace limn
#endif
