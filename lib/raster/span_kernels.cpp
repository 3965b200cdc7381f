// Sweeps cells and rectangles into coverage spans.
#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "raster/span_kernels.cpp"
#include <hwy/foreach_target.h>

#include "raster/kernels.hpp"
#include "raster/sweep_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

/// A sink that joins neighbouring vectors into one masked span.
class SpanWriter {
 public:
  HWY_INLINE SpanWriter(const IntBox& area, SpanStorage storage)
      : left_(area.left),
        width_(area.width()),
        first_(storage.spans),
        next_(storage.spans),
        mask_(storage.masks) {}

  HWY_INLINE void beginRow(int y) {
    y_ = y;
    maskedUpTo_ = -1;
  }

  HWY_INLINE void vector(int x, VecU32 coverage) {
    const int length = std::min(lanes, width_ - x);
    if (x == maskedUpTo_) {
      next_[-1].length += length;
    } else {
      *next_++ = {left_ + x, y_, length, 0, mask_};
    }
    hn::StoreU(hn::TruncateTo(bytePerLane, coverage), bytePerLane, mask_);
    mask_ += length;
    maskedUpTo_ = x + lanes;
  }

  HWY_INLINE void run(int x, int length, std::uint32_t coverage) {
    *next_++ = {left_ + x, y_, length, static_cast<std::uint8_t>(coverage), nullptr};
  }

  [[nodiscard]] HWY_INLINE std::span<const CoverageSpan> spans() const { return {first_, next_}; }

 private:
  int left_;
  int width_;
  CoverageSpan* first_;
  CoverageSpan* next_;
  std::uint8_t* mask_;
  int y_ = 0;
  int maskedUpTo_ = -1;
};

std::span<const CoverageSpan> sweepToSpans(const Cells& cells, FillRule rule, SpanStorage storage) {
  SpanWriter writer(cells.area, storage);
  sweepCells(cells, rule, writer);
  return writer.spans();
}

std::span<const CoverageSpan> boxToSpans(const BoxOutline& box, int top, int bottom,
                                         SpanStorage storage) {
  SpanWriter writer(box.bounds, storage);
  sweepBox(box, top, bottom, writer);
  return writer.spans();
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

std::span<const CoverageSpan> sweepToSpans(const Cells& cells, FillRule rule, SpanStorage storage) {
  return LIMN_KERNEL(sweepToSpans)(cells, rule, storage);
}

std::span<const CoverageSpan> boxToSpans(const BoxOutline& box, int top, int bottom,
                                         SpanStorage storage) {
  return LIMN_KERNEL(boxToSpans)(box, top, bottom, storage);
}

}  // namespace limn
#endif
