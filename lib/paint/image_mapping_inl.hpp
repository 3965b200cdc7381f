// Finds where device pixels lie in an image under an affine transform.
#if defined(LIMN_PAINT_IMAGE_MAPPING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_IMAGE_MAPPING_INL
#undef LIMN_PAINT_IMAGE_MAPPING_INL
#else
#define LIMN_PAINT_IMAGE_MAPPING_INL
#endif

#include "paint/sampler_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

/// One coordinate of the texture at pixel centres, in subpixels. Each is worked out afresh from its
/// own column and row, in doubles, so no error builds up along a span or across a page.
class Coordinate {
 public:
  HWY_INLINE Coordinate(double perColumn, double perRow, double atOrigin, double bias)
      : perColumn_(perColumn * subpixels),
        perRow_(perRow * subpixels),
        atFirstPixel_((atOrigin + (perColumn + perRow) / 2) * subpixels + bias) {}

  HWY_INLINE void startRow(int y) { atRow_ = y * perRow_ + atFirstPixel_; }

  [[nodiscard]] HWY_INLINE Doubles at(int x, double shift = 0) const {
    const VecF64 low = hn::Iota(f64, 0) + hn::Set(f64, x);
    const VecF64 high = low + hn::Set(f64, lanes / 2.0);
    const VecF64 start = hn::Set(f64, atRow_ + shift);
    return {low * hn::Set(f64, perColumn_) + start, high * hn::Set(f64, perColumn_) + start};
  }

 private:
  double perColumn_;
  double perRow_;
  double atFirstPixel_;
  double atRow_ = 0;
};

/// What the shaders that resample have in common.
struct Mapping {
  HWY_INLINE Mapping(const ImageSource& source, PixelFormat format, double bias)
      : isLevel(source.deviceToImage.b == 0),
        sampler(source.texture, isLevel),
        finish(source.texture.pixels.format(), source.alpha, format),
        u(source.deviceToImage.a, source.deviceToImage.c, source.deviceToImage.e, bias),
        v(source.deviceToImage.b, source.deviceToImage.d, source.deviceToImage.f, bias) {}

  HWY_INLINE void startRow(int y) {
    u.startRow(y);
    v.startRow(y);
  }

  bool isLevel;
  Sampler sampler;
  Finisher finish;
  Coordinate u;
  Coordinate v;
};

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
