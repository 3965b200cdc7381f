// The formulas of W3C Compositing and Blending Level 1, on premultiplied pixels.
//
// A blend mode gives s (1 - da) + d (1 - sa) + sa da B(d / da, s / sa). Each function here gives
// the last term, the "overlap", in units of 1 / 255^2 and rearranged so as to divide as little as
// it can.
#if defined(LIMN_PAINT_BLEND_MODES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LIMN_PAINT_BLEND_MODES_INL
#undef LIMN_PAINT_BLEND_MODES_INL
#else
#define LIMN_PAINT_BLEND_MODES_INL
#endif

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

/// One channel of the source and of the destination, with their alphas; all from 0 to 255.
template <typename Vector>
struct Operands {
  Vector s;
  Vector sa;
  Vector d;
  Vector da;
};

// Modes without a division. Their 16-bit terms may wrap round, since the totals fit.

HWY_INLINE VecU16 multiply(const Operands<VecU16>& x) { return x.s * x.d; }

HWY_INLINE VecU16 screen(const Operands<VecU16>& x) { return x.s * x.da + x.d * (x.sa - x.s); }

HWY_INLINE VecU16 hardLight(const Operands<VecU16>& x) {
  const VecU16 twice = x.s + x.s;
  const VecU16 screened = x.sa * x.da - hn::ShiftLeft<1>((x.da - x.d) * (x.sa - x.s));
  return hn::IfThenElse(twice > x.sa, screened, twice * x.d);
}

HWY_INLINE VecU16 overlay(const Operands<VecU16>& x) { return hardLight({x.d, x.da, x.s, x.sa}); }

HWY_INLINE VecU16 darken(const Operands<VecU16>& x) { return hn::Min(x.s * x.da, x.d * x.sa); }

HWY_INLINE VecU16 lighten(const Operands<VecU16>& x) { return hn::Max(x.s * x.da, x.d * x.sa); }

HWY_INLINE VecU16 difference(const Operands<VecU16>& x) { return lighten(x) - darken(x); }

HWY_INLINE VecU16 exclusion(const Operands<VecU16>& x) { return screen(x) - multiply(x); }

// Modes that divide.

/// A divisor of zero acts as a tiny one, so no lane is ever infinite or NaN.
HWY_INLINE VecF32 divide(VecF32 dividend, VecF32 divisor) {
  return dividend / hn::Max(divisor, hn::Set(f32, 1e-12F));
}

HWY_INLINE VecF32 colorDodge(const Operands<VecF32>& x) {
  return x.sa * hn::Min(x.da, divide(x.d * x.sa, x.sa - x.s));
}

HWY_INLINE VecF32 colorBurn(const Operands<VecF32>& x) {
  return x.sa * x.da - colorDodge({x.sa - x.s, x.sa, x.da - x.d, x.da});
}

HWY_INLINE VecF32 softLight(const Operands<VecF32>& x) {
  const VecF32 one = hn::Set(f32, 1);
  const VecF32 b = hn::Min(divide(x.d, x.da), one);
  const VecF32 cubic = ((hn::Set(f32, 16) * b - hn::Set(f32, 12)) * b + hn::Set(f32, 4)) * b;
  const VecF32 lightened = hn::IfThenElse(b > hn::Set(f32, 0.25F), hn::Sqrt(b), cubic);
  const VecF32 strength = x.s + x.s - x.sa;
  const VecF32 change = hn::IfThenElse(strength > hn::Zero(f32), lightened - b, b * (one - b));
  return x.d * x.sa + x.da * strength * change;
}

// Modes that act on the three colours together. Their steps commute with scaling, so they work on
// colours that are both multiplied by sa da.

struct Rgb {
  VecF32 red;
  VecF32 green;
  VecF32 blue;

  [[nodiscard]] HWY_INLINE VecF32 least() const { return hn::Min(red, hn::Min(green, blue)); }
  [[nodiscard]] HWY_INLINE VecF32 most() const { return hn::Max(red, hn::Max(green, blue)); }
  [[nodiscard]] HWY_INLINE VecF32 saturation() const { return most() - least(); }
  [[nodiscard]] HWY_INLINE VecF32 luminosity() const {
    return red * hn::Set(f32, 0.3F) + green * hn::Set(f32, 0.59F) + blue * hn::Set(f32, 0.11F);
  }
  /// (channel - from) * factor + to.
  [[nodiscard]] HWY_INLINE Rgb mapped(VecF32 from, VecF32 factor, VecF32 to) const {
    return {(red - from) * factor + to, (green - from) * factor + to, (blue - from) * factor + to};
  }
};

/// The standard's SetSat.
HWY_INLINE Rgb withSaturation(const Rgb& color, VecF32 saturation) {
  return color.mapped(color.least(), divide(saturation, color.saturation()), hn::Zero(f32));
}

/// The standard's SetLum with its ClipColor, for channels that run up to `white`.
HWY_INLINE Rgb withLuminosity(const Rgb& color, VecF32 luminosity, VecF32 white) {
  const VecF32 own = color.luminosity();
  const VecF32 roomBelow = divide(luminosity, own - color.least());
  const VecF32 roomAbove = divide(white - luminosity, color.most() - own);
  return color.mapped(own, hn::Min(hn::Set(f32, 1), hn::Min(roomBelow, roomAbove)), luminosity);
}

HWY_INLINE Rgb hue(const Rgb& source, const Rgb& backdrop, VecF32 white) {
  return withLuminosity(withSaturation(source, backdrop.saturation()), backdrop.luminosity(),
                        white);
}

HWY_INLINE Rgb saturation(const Rgb& source, const Rgb& backdrop, VecF32 white) {
  return withLuminosity(withSaturation(backdrop, source.saturation()), backdrop.luminosity(),
                        white);
}

HWY_INLINE Rgb color(const Rgb& source, const Rgb& backdrop, VecF32 white) {
  return withLuminosity(source, backdrop.luminosity(), white);
}

HWY_INLINE Rgb luminosity(const Rgb& source, const Rgb& backdrop, VecF32 white) {
  return withLuminosity(backdrop, source.luminosity(), white);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
