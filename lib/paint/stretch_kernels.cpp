// Enlarges an upright image bilinearly.
//
// Every device row reads the same columns, so they are found once. And neighbouring device rows
// read the same two rows of the image, so each of those is blended across once, and kept.
#include <algorithm>
#include <utility>

#include "core/simd.hpp"
#include "paint/kernels.hpp"
#define HWY_TARGET_INCLUDE "paint/stretch_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/image_mapping_inl.hpp"
#include "paint/write_spans_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

/// A row of the image at the device's columns, as Sampler::blendAcross() gives it.
struct BlendedRow {
  /// A vector may be loaded from any column.
  static constexpr std::size_t capacity = 2 * (mostStretchedColumns + lanes);

  int row = -2;  ///< As from TextureAxis::pixelAt(), so at first it is no row.
  alignas(64) std::array<std::uint16_t, capacity> redBlue;
  alignas(64) std::array<std::uint16_t, capacity> greenAlpha;

  [[nodiscard]] HWY_INLINE Channels load(int column) const {
    return {hn::LoadU(u16, redBlue.data() + 2 * column),
            hn::LoadU(u16, greenAlpha.data() + 2 * column)};
  }
  HWY_INLINE void store(const Channels& channels, int column) {
    hn::StoreU(channels.redBlue, u16, redBlue.data() + 2 * column);
    hn::StoreU(channels.greenAlpha, u16, greenAlpha.data() + 2 * column);
  }
};

class RowCache {
 public:
  HWY_INLINE RowCache(const Mapping& map, int left, int right)
      : sampler_(map.sampler),
        vectors_(static_cast<std::size_t>((right - left + lanes - 1) / lanes)) {
    for (std::size_t i = 0; i < vectors_; ++i) {
      const VecI32 position = sampler_.x().position(map.u.at(left + static_cast<int>(i) * lanes));
      columns_[i] = sampler_.locate(sampler_.x().neighbors(position));
    }
  }

  /// It holds two rows, and will not give up `rowToKeep`.
  HWY_INLINE const BlendedRow& find(int row, int rowToKeep) {
    if (rows_[0].row == row || rows_[1].row == row) {
      return rows_[rows_[0].row == row ? 0 : 1];
    }
    BlendedRow& blended = rows_[rows_[0].row == rowToKeep ? 1 : 0];
    blend(row, blended);
    return blended;
  }

 private:
  HWY_NOINLINE void blend(int row, BlendedRow& out) const {
    const Sampler sampler = sampler_;  // A copy stays in registers while pixels are stored.
    const VecI32 rows = hn::Set(i32, row);
    int column = 0;
    for (const Sampler::ColumnPair& columns : std::span(columns_.data(), vectors_)) {
      out.store(sampler.blendAcross(columns, rows), column);
      column += lanes;
    }
    out.store({hn::Zero(u16), hn::Zero(u16)}, column);
    out.row = row;
  }

  const Sampler& sampler_;
  std::size_t vectors_;
  std::array<Sampler::ColumnPair, mostStretchedColumns / lanes> columns_;
  std::array<BlendedRow, 2> rows_;
};

class StretchShader {
 public:
  static constexpr bool isSmall = true;

  HWY_INLINE StretchShader(Mapping& map, RowCache& cache, int left)
      : map_(map), cache_(cache), finish_(map.finish), left_(left) {}

  HWY_INLINE void startRow(int y) {
    if (above_ != nullptr && y == y_) {
      return;
    }
    y_ = y;
    map_.v.startRow(y);
    const Neighbors rows = map_.sampler.y().neighbors(map_.sampler.y().position(map_.v.at(0)));
    above_ = &cache_.find(hn::GetLane(rows.before), hn::GetLane(rows.after));
    below_ = &cache_.find(hn::GetLane(rows.after), hn::GetLane(rows.before));
    share_ = rows.share;
  }

  [[nodiscard]] HWY_INLINE PremultipliedPixels pixelsAt(int x, int /*remaining*/) const {
    return {finish_(Sampler::blendDown(above_->load(x - left_), below_->load(x - left_), share_))};
  }

 private:
  VecU16 share_ = hn::Zero(u16);
  Mapping& map_;
  RowCache& cache_;
  Finisher finish_;
  int left_;
  int y_ = 0;
  const BlendedRow* above_ = nullptr;
  const BlendedRow* below_ = nullptr;
};

}  // namespace

void stretchImage(const Surface& target, std::span<const CoverageSpan> spans, int left, int right,
                  const ImageSource& source) {
  Mapping map(source, target.view.format(), 0);
  map.startRow(0);
  RowCache cache(map, left, right);
  StretchShader shader(map, cache, left);
  for (const CoverageSpan& span : spans) {
    const CoverageSpan part = partOf(span, left, right);
    if (part.length > 0) {
      writeSpans(target, {&part, 1}, shader, Write::Over);
    }
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void stretchImage(const Surface& target, std::span<const CoverageSpan> spans, int left, int right,
                  const ImageSource& source) {
  LIMN_KERNEL(stretchImage)(target, spans, left, right, source);
}

}  // namespace limn
#endif
