// PNG's row filters, a vector of bytes at a time.
#include "codec/png_filter.hpp"

#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "codec/png_filter_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/simd_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

static_assert(4 * lanes <= filterMargin);

HWY_INLINE VecU8 distance(VecU8 a, VecU8 b) {
  return hn::SaturatedSub(a, b) | hn::SaturatedSub(b, a);
}

/// Whichever of the three is nearest to left + above - corner, in bytes throughout.
HWY_INLINE VecU8 paeth(VecU8 left, VecU8 above, VecU8 corner) {
  const VecU8 toLeft = distance(above, corner);
  const VecU8 toAbove = distance(left, corner);
  // Where both lie on one side of the corner, it is the farthest, by the sum of the two distances.
  const auto onOppositeSides = hn::Xor(hn::Lt(left, corner), hn::Lt(above, corner));
  const VecU8 toCorner =
      hn::IfThenElse(onOppositeSides, distance(toLeft, toAbove), hn::Set(u8, 255));
  const VecU8 nearer = hn::IfThenElse(hn::Lt(toAbove, toLeft), above, left);
  return hn::IfThenElse(hn::Lt(toCorner, hn::Min(toLeft, toAbove)), corner, nearer);
}

template <RowFilter Filter>
HWY_INLINE void filterWith(RowPair rows, std::uint8_t* output) {
  for (int at = 0; at < rows.bytes; at += 4 * lanes) {
    const VecU8 left = hn::LoadU(u8, rows.row + at - rows.pixelBytes);
    const VecU8 above = hn::LoadU(u8, rows.above + at);
    VecU8 prediction = hn::Zero(u8);
    if constexpr (Filter == RowFilter::Sub) {
      prediction = left;
    } else if constexpr (Filter == RowFilter::Up) {
      prediction = above;
    } else if constexpr (Filter == RowFilter::Average) {
      prediction = hn::AverageRound(left, above) - ((left ^ above) & hn::Set(u8, 1));
    } else if constexpr (Filter == RowFilter::Paeth) {
      prediction = paeth(left, above, hn::LoadU(u8, rows.above + at - rows.pixelBytes));
    }
    hn::StoreU(hn::LoadU(u8, rows.row + at) - prediction, u8, output + at);
  }
}

void filterBytes(RowFilter filter, const RowPair& rows, std::uint8_t* output) {
  switch (filter) {
    case RowFilter::None:
      return filterWith<RowFilter::None>(rows, output);
    case RowFilter::Sub:
      return filterWith<RowFilter::Sub>(rows, output);
    case RowFilter::Up:
      return filterWith<RowFilter::Up>(rows, output);
    case RowFilter::Average:
      return filterWith<RowFilter::Average>(rows, output);
    case RowFilter::Paeth:
      return filterWith<RowFilter::Paeth>(rows, output);
  }
}

HWY_INLINE void addSteps(VecU32 pixels, VecU32 toTheLeft, PixelSteps& steps) {
  const auto countNonZero = [](VecU32 values) HWY_ATTR {
    return static_cast<int>(hn::CountTrue(u32, hn::Ne(values, hn::Zero(u32))));
  };
  const VecU32 step =
      hn::BitCast(u32, distance(hn::BitCast(u8, pixels), hn::BitCast(u8, toTheLeft)));
  steps.all += countNonZero(step);
  steps.steep += countNonZero(step & hn::Set(u32, 0xFCFCFCFC));
}

void countRowSteps(const std::uint32_t* pixels, int count, PixelSteps& steps) {
  int x = 1;
  for (; x + lanes <= count; x += lanes) {
    addSteps(hn::LoadU(u32, pixels + x), hn::LoadU(u32, pixels + x - 1), steps);
  }
  if (x < count) {
    addSteps(loadPixels(pixels + x, count - x), loadPixels(pixels + x - 1, count - x), steps);
  }
}

}  // namespace
}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void filterRow(RowFilter filter, const RowPair& rows, std::uint8_t* output) {
  LIMN_KERNEL(filterBytes)(filter, rows, output);
}

void countSteps(const std::uint32_t* pixels, int count, PixelSteps& steps) {
  LIMN_KERNEL(countRowSteps)(pixels, count, steps);
}

}  // namespace limn
#endif
