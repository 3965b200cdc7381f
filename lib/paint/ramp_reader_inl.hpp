// Turns a gradient's offsets into premultiplied pixels.
#if defined(LIMN_PAINT_RAMP_READER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_RAMP_READER_INL
#undef LIMN_PAINT_RAMP_READER_INL
#else
#define LIMN_PAINT_RAMP_READER_INL
#endif

#include "paint/color_ramp.hpp"
#include "paint/gradient_source.hpp"
#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

class RampReader {
 public:
  HWY_INLINE RampReader(const GradientSource& source, PixelFormat format)
      : held_(readPieces([&](ColorRamp::Column column) HWY_ATTR {
          const std::uint32_t* cells = source.ramp->column(column);
          return source.ramp->size() == 1 ? hn::Set(u32, *cells) : hn::LoadU(u32, cells);
        })),
        alpha_(hn::Set(u16, static_cast<std::uint16_t>(source.alpha * 32767))),
        ramp_(*source.ramp),
        starts_(reinterpret_cast<const float*>(ramp_.column(ColorRamp::Start))),
        size_(ramp_.size()),
        extend_(source.extend),
        isOpaque_(ramp_.isOpaque() && source.alpha == 1),
        blueFirst_(format == PixelFormat::Bgra8Premultiplied) {}

  /// Each offset is finite.
  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(VecF32 offset) const {
    const VecF32 t = extended(offset);
    const Pieces piece = piecesAt(t);
    const VecF32 along = (t - hn::BitCast(f32, piece.start)) * hn::BitCast(f32, piece.scale);
    const VecU16 fraction = spread(
        roundToLowBits(hn::Clamp(along, hn::Zero(f32), hn::Set(f32, ColorRamp::wholeChange))));
    const auto lerp = [&](VecU32 color, VecU32 change) HWY_ATTR {
      return hn::BitCast(u16, color) + mulFraction(hn::BitCast(u16, change), fraction);
    };
    VecU32 pixels = narrow(premultiplied({lerp(piece.redBlue, piece.redBlueChange),
                                          lerp(piece.greenAlpha, piece.greenAlphaChange)}));
    if (extend_ == Extend::None) {
      const auto isInside = hn::Clamp(t, hn::Zero(f32), hn::Set(f32, 1)) == t;
      pixels = hn::IfThenElseZero(hn::RebindMask(u32, isInside), pixels);
    }
    return blueFirst_ ? swapRedAndBlue(pixels) : pixels;
  }

 private:
  /// One piece of the ramp in each lane.
  struct Pieces {
    VecU32 start;
    VecU32 scale;
    VecU32 redBlue;
    VecU32 greenAlpha;
    VecU32 redBlueChange;
    VecU32 greenAlphaChange;
  };

  template <typename Read>
  static HWY_INLINE Pieces readPieces(const Read& read) {
    return {read(ColorRamp::Start),         read(ColorRamp::Scale),
            read(ColorRamp::RedBlue),       read(ColorRamp::GreenAlpha),
            read(ColorRamp::RedBlueChange), read(ColorRamp::GreenAlphaChange)};
  }

  [[nodiscard]] HWY_INLINE VecF32 extended(VecF32 t) const {
    if (extend_ == Extend::Repeat) {
      return t - hn::Floor(t);
    }
    if (extend_ == Extend::Reflect) {
      const VecF32 periods = hn::Round(t * hn::Set(f32, 0.5F));
      return hn::Abs(t - (periods + periods));
    }
    return t;
  }

  [[nodiscard]] HWY_INLINE Pieces piecesAt(VecF32 t) const {
    if (size_ == 1) {
      return held_;
    }
    if (size_ > lanes) {
      return gatherPieces(t);
    }
    const auto index = hn::IndicesFromVec(u32, indexByCounting(t));
    return {hn::TableLookupLanes(held_.start, index),
            hn::TableLookupLanes(held_.scale, index),
            hn::TableLookupLanes(held_.redBlue, index),
            hn::TableLookupLanes(held_.greenAlpha, index),
            hn::TableLookupLanes(held_.redBlueChange, index),
            hn::TableLookupLanes(held_.greenAlphaChange, index)};
  }

  [[nodiscard]] HWY_INLINE Pieces gatherPieces(VecF32 t) const {
    constexpr int mostToCount = 32;
    const VecI32 index = size_ <= mostToCount ? indexByCounting(t) : indexByBisection(t);
    return readPieces([&](ColorRamp::Column column)
                          HWY_ATTR { return hn::GatherIndex(u32, ramp_.column(column), index); });
  }

  /// There are at least two pieces.
  [[nodiscard]] HWY_INLINE VecI32 indexByCounting(VecF32 t) const {
    const auto minusOneIfPast = [&](int piece) HWY_ATTR {
      return hn::BitCast(i32, hn::VecFromMask(f32, t >= hn::Set(f32, starts_[piece])));
    };
    VecI32 index = hn::Neg(minusOneIfPast(1));
    for (int piece = 2; piece < size_; ++piece) {
      index = index - minusOneIfPast(piece);
    }
    return index;
  }

  [[nodiscard]] HWY_INLINE VecI32 indexByBisection(VecF32 t) const {
    VecI32 index = hn::Zero(i32);
    for (int candidates = size_; candidates > 1; candidates -= candidates / 2) {
      const VecI32 middle = index + hn::Set(i32, candidates / 2);
      const auto isPast = t >= hn::GatherIndex(f32, starts_, middle);
      index = hn::IfThenElse(hn::RebindMask(i32, isPast), middle, index);
    }
    return index;
  }

  /// From straight channels up to ColorRamp::fullChannel, to premultiplied ones up to 255.
  [[nodiscard]] HWY_INLINE Channels premultiplied(const Channels& straight) const {
    if (isOpaque_) {
      const VecU16 toByte = hn::Set(u16, 256);
      return {mulFraction(straight.redBlue, toByte), mulFraction(straight.greenAlpha, toByte)};
    }
    // As a fraction of 32768, this alpha is short by 255 / 256; 257 in place of 256 makes that up.
    const VecU16 alpha = mulFraction(alphaOf(straight), alpha_);
    const VecU16 toByte = hn::Set(u16, 257);
    const VecU16 greenAndOne =
        hn::OddEven(hn::Set(u16, ColorRamp::fullChannel), straight.greenAlpha);
    return {mulFraction(mulFraction(straight.redBlue, alpha), toByte),
            mulFraction(mulFraction(greenAndOne, alpha), toByte)};
  }

  /// The first pieces in order, or the only one in every lane.
  Pieces held_;
  VecU16 alpha_;
  const ColorRamp& ramp_;
  const float* starts_;
  int size_;
  Extend extend_;
  bool isOpaque_;
  bool blueFirst_;
};

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
