// PNG's row filters, a vector of bytes at a time.
#include "codec/png_filter.hpp"

#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "codec/png_filter_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/simd_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

static_assert(4 * lanes <= filterPadding);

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
HWY_INLINE void filterWith(const std::uint8_t* row, const std::uint8_t* above, std::uint8_t* output,
                           int width) {
  for (int at = 0; at < 4 * width; at += 4 * lanes) {
    VecU8 prediction = hn::Zero(u8);
    if constexpr (Filter == RowFilter::Sub) {
      prediction = hn::LoadU(u8, row + at - 4);
    } else if constexpr (Filter == RowFilter::Up) {
      prediction = hn::LoadU(u8, above + at);
    } else if constexpr (Filter == RowFilter::Paeth) {
      prediction = paeth(hn::LoadU(u8, row + at - 4), hn::LoadU(u8, above + at),
                         hn::LoadU(u8, above + at - 4));
    }
    hn::StoreU(hn::LoadU(u8, row + at) - prediction, u8, output + at);
  }
}

void filterPixels(RowFilter filter, const std::uint8_t* row, const std::uint8_t* above,
                  std::uint8_t* output, int width) {
  switch (filter) {
    case RowFilter::None:
      return filterWith<RowFilter::None>(row, above, output, width);
    case RowFilter::Sub:
      return filterWith<RowFilter::Sub>(row, above, output, width);
    case RowFilter::Up:
      return filterWith<RowFilter::Up>(row, above, output, width);
    case RowFilter::Paeth:
      return filterWith<RowFilter::Paeth>(row, above, output, width);
  }
}

}  // namespace
}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void filterRow(RowFilter filter, const std::uint8_t* row, const std::uint8_t* above,
               std::uint8_t* output, int width) {
  LIMN_KERNEL(filterPixels)(filter, row, above, output, width);
}

}  // namespace limn
#endif
