// Source-over of one colour: s' = div255(s * coverage), d' = s' + div255(d * (255 - s'.alpha)).
#if defined(LIMN_PAINT_SOLID_BLENDER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_SOLID_BLENDER_INL
#undef LIMN_PAINT_SOLID_BLENDER_INL
#else
#define LIMN_PAINT_SOLID_BLENDER_INL
#endif

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

class SolidBlender {
 public:
  /// The colour is in the destination's channel order, with none above its alpha.
  HWY_INLINE explicit SolidBlender(std::uint32_t premultiplied)
      : color_(widen(hn::Set(u32, premultiplied))), pixel_(premultiplied) {}

  /// Each lane of `coverage` is from 0 to 255.
  [[nodiscard]] HWY_INLINE VecU32 blend(VecU32 destination, VecU32 coverage) const {
    const Channels source = scaled(color_, spread(coverage));
    return over(narrow(source), complement(alphaOf(source)), destination);
  }

  /// Blends `count` pixels at one coverage.
  HWY_INLINE void blendRun(std::uint32_t* pixels, int count, std::uint32_t coverage) const {
    if ((coverage & pixel_ >> 24) == 255) {
      const VecU32 color = hn::Set(u32, pixel_);
      for (; count > lanes; count -= lanes, pixels += lanes) {
        hn::StoreU(color, u32, pixels);
      }
      storePixels(color, pixels, count);
      return;
    }
    const Channels source = scaled(color_, hn::Set(u16, static_cast<std::uint16_t>(coverage)));
    const VecU32 color = narrow(source);
    const VecU16 transparency = complement(alphaOf(source));
    for (; count > lanes; count -= lanes, pixels += lanes) {
      hn::StoreU(over(color, transparency, hn::LoadU(u32, pixels)), u32, pixels);
    }
    storePixels(over(color, transparency, loadPixels(pixels, count)), pixels, count);
  }

 private:
  static HWY_INLINE VecU32 over(VecU32 source, VecU16 transparency, VecU32 destination) {
    return source + narrow(scaled(widen(destination), transparency));
  }

  Channels color_;
  std::uint32_t pixel_;
};

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
