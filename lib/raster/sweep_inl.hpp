// Sweeps cells, or a rectangle, into coverage, for any kind of sink. A sink has
//
//   void beginRow(int y);
//   void vector(int x, VecU32 coverage);          // `lanes` pixels, some perhaps past the width
//   void run(int x, int length, std::uint32_t coverage);
//
// where x counts from the left of the swept area, rises along a row, and is less than the width.
// Coverage runs from 0 to 255. Included once for each instruction set.
#if defined(LIMN_RASTER_SWEEP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_RASTER_SWEEP_INL
#undef LIMN_RASTER_SWEEP_INL
#else
#define LIMN_RASTER_SWEEP_INL
#endif

#include <bit>

#include "core/simd_inl.hpp"
#include "raster/cells.hpp"
#include "raster/outline.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

/// A bit for each lane of `mask`.
template <typename Tag>
HWY_INLINE std::uint64_t bitsOf(Tag tag, hn::Mask<Tag> mask) {
  std::uint64_t bits = 0;
  hn::StoreMaskBits(tag, mask, reinterpret_cast<std::uint8_t*>(&bits));
  return bits;
}

/// Each lane plus all the lanes before it.
HWY_INLINE VecI32 prefixSums(VecI32 values) {
  values = hn::Add(values, hn::ShiftLeftLanes<1>(i32, values));  // These stay in fours.
  values = hn::Add(values, hn::ShiftLeftLanes<2>(i32, values));
  const VecI32 lane = hn::Iota(i32, 0);
  for (int half = 4; half < lanes; half *= 2) {
    const VecI32 endOfLowerHalf =
        hn::Or(hn::And(lane, hn::Set(i32, -2 * half)), hn::Set(i32, half - 1));
    const VecI32 lowerSum = hn::TableLookupLanes(values, hn::IndicesFromVec(i32, endOfLowerHalf));
    values = hn::Add(values, hn::IfThenElseZero(hn::TestBit(lane, hn::Set(i32, half)), lowerSum));
  }
  return values;
}

template <FillRule rule>
HWY_INLINE VecU32 coverageOf(VecI32 signedArea) {
  VecU32 area;
  if constexpr (rule == FillRule::NonZero) {
    area = hn::Min(hn::BitCast(u32, hn::Abs(signedArea)), hn::Set(u32, fullCell));
  } else {
    area = hn::And(hn::BitCast(u32, signedArea), hn::Set(u32, 2 * fullCell - 1));
    area = hn::Min(area, hn::Sub(hn::Set(u32, 2 * fullCell), area));
  }
  const VecU32 times255 = hn::Sub(hn::ShiftLeft<8>(area), area);
  return hn::ShiftRight<cellBits>(hn::Add(times255, hn::Set(u32, fullCell / 2)));
}

/// Takes the prefix sum over touched cells only; between them, coverage is constant.
template <FillRule rule, typename Sink>
class CellSweep {
 public:
  HWY_INLINE CellSweep(const Cells& cells, Sink& sink)
      : cells_(cells), width_(cells.area.width()), sink_(sink), sum_(hn::Zero(i32)) {}

  HWY_INLINE void sweep() {
    std::int32_t* row = cells_.changes;
    if (cells_.usesFlags()) {
      const std::uint8_t* flags = cells_.touched;
      for (int y = cells_.area.top; y < cells_.area.bottom; ++y, row += cells_.stride) {
        sink_.beginRow(y);
        sweepTouched(row, flags);
        flags += cells_.stride / cellsPerFlag;
      }
      std::memset(cells_.touched, 0, static_cast<std::size_t>(flags - cells_.touched) + 1);
    } else {
      for (int y = cells_.area.top; y < cells_.area.bottom; ++y, row += cells_.stride) {
        sink_.beginRow(y);
        for (int x = 0; x < cells_.stride; x += lanes) {
          sweepVector(row, x);
        }
      }
    }
    *row = 0;
  }

 private:
  /// The cells that are swept together: a vector, or all that share a flag.
  static constexpr int blockWidth = std::max(lanes, cellsPerFlag);
  using BlockFlags = std::conditional_t<(blockWidth > cellsPerFlag), std::uint16_t, std::uint8_t>;

  HWY_INLINE void sweepTouched(std::int32_t* row, const std::uint8_t* flags) {
    const hn::ScalableTag<BlockFlags> tag;
    constexpr int blocksPerLoad = static_cast<int>(hn::MaxLanes(tag));
    const int blocks = cells_.stride / blockWidth;
    int done = 0;
    for (int first = 0; first < blocks; first += blocksPerLoad) {
      const auto values = hn::LoadU(tag, reinterpret_cast<const BlockFlags*>(flags) + first);
      std::uint64_t bits = bitsOf(tag, hn::Ne(values, hn::Zero(tag)));
      bits &= (std::uint64_t{1} << std::min(blocks - first, blocksPerLoad)) - 1;
      for (; bits != 0; bits &= bits - 1) {
        const int x = (first + std::countr_zero(bits)) * blockWidth;
        emitRun(done, x);
        for (int offset = 0; offset < blockWidth; offset += lanes) {
          sweepVector(row, x + offset);
        }
        done = x + blockWidth;
      }
    }
    emitRun(done, width_);
  }

  HWY_INLINE void sweepVector(std::int32_t* row, int x) {
    const VecI32 sums = prefixSums(hn::Load(i32, row + x));
    hn::Store(hn::Zero(i32), i32, row + x);
    if (lanes == 16 || x < width_) {
      sink_.vector(x, coverageOf<rule>(hn::Add(sum_, sums)));
    }
    const auto lastLane = hn::IndicesFromVec(i32, hn::Set(i32, lanes - 1));
    sum_ = hn::Add(sum_, hn::TableLookupLanes(sums, lastLane));
  }

  HWY_INLINE void emitRun(int from, int to) {
    if (from < to && hn::GetLane(sum_) != 0) {
      if (const std::uint32_t coverage = hn::GetLane(coverageOf<rule>(sum_)); coverage != 0) {
        sink_.run(from, std::min(to, width_) - from, coverage);
      }
    }
  }

  Cells cells_;
  int width_;
  Sink& sink_;
  VecI32 sum_;  ///< Of all cells so far, in every lane.
};

template <typename Sink>
HWY_INLINE void sweepCells(const Cells& cells, FillRule rule, Sink& sink) {
  if (rule == FillRule::NonZero) {
    CellSweep<FillRule::NonZero, Sink>(cells, sink).sweep();
  } else {
    CellSweep<FillRule::EvenOdd, Sink>(cells, sink).sweep();
  }
}

/// The coverage of `lanes` pixels from column `x` by a slice of `box`, rounded as cells round it.
HWY_INLINE VecU32 boxCoverage(const BoxOutline& box, int x, std::int32_t height) {
  const VecI32 pixelRight = hn::ShiftLeft<subpixelBits>(hn::Iota(i32, x + 1));
  const VecI32 whole = hn::Set(i32, subpixelsPerPixel);
  const VecI32 fromLeft = hn::Sub(pixelRight, hn::Set(i32, box.topLeft.x));
  const VecI32 fromRight = hn::Sub(pixelRight, hn::Set(i32, box.bottomRight.x));
  const VecF32 scale =
      hn::Set(f32, static_cast<float>(height) / (1 << (2 * subpixelBits - cellBits)));
  const VecF32 entered = hn::ConvertTo(f32, hn::Clamp(fromLeft, hn::Zero(i32), whole));
  const VecF32 exited = hn::ConvertTo(f32, hn::Clamp(fromRight, hn::Zero(i32), whole));
  return coverageOf<FillRule::NonZero>(
      hn::Sub(hn::NearestInt(hn::Mul(entered, scale)), hn::NearestInt(hn::Mul(exited, scale))));
}

/// Sweeps the rows of `box` from `top` to `bottom`. Only its first and last row differ from the
/// rest.
template <typename Sink>
HWY_INLINE void sweepBox(const BoxOutline& box, int top, int bottom, Sink& sink) {
  const int lastX = (box.bounds.width() - 1) / lanes * lanes;
  for (int y = top; y < bottom;) {
    const std::int32_t rowTop = (y - box.bounds.top) << subpixelBits;
    const std::int32_t height =
        std::min(rowTop + subpixelsPerPixel, box.bottomRight.y) - std::max(rowTop, box.topLeft.y);
    const int lastWholeRow = box.bounds.top + (box.bottomRight.y >> subpixelBits);
    const int end = height == subpixelsPerPixel ? std::min(lastWholeRow, bottom) : y + 1;
    const VecU32 first = boxCoverage(box, 0, height);
    if (lastX == 0) {
      for (; y < end; ++y) {
        sink.beginRow(y);
        sink.vector(0, first);
      }
      continue;
    }
    const VecU32 last = boxCoverage(box, lastX, height);
    const auto middle =
        static_cast<std::uint32_t>(height * 255 + subpixelsPerPixel / 2) >> subpixelBits;
    for (; y < end; ++y) {
      sink.beginRow(y);
      sink.vector(0, first);
      if (lastX > lanes && middle != 0) {
        sink.run(lanes, lastX - lanes, middle);
      }
      sink.vector(lastX, last);
    }
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
