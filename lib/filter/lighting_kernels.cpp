// The SIMD kernel of lighting: Sobel normals and the Phong model, a vector of pixels at a time.
#include "filter/lighting_kernels.hpp"

#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "filter/lighting_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

static_assert(lanes <= filter::reliefPadding);

struct Vectors {
  VecF32 x;
  VecF32 y;
  VecF32 z;
};

HWY_INLINE VecF32 all(float value) { return hn::Set(f32, value); }

HWY_INLINE Vectors all(const filter::Vector3& vector) {
  return {all(vector.x), all(vector.y), all(vector.z)};
}

HWY_INLINE VecF32 dot(const Vectors& a, const Vectors& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// Zero stays zero.
HWY_INLINE Vectors normalized(const Vectors& vector) {
  const VecF32 scale = all(1) / hn::Sqrt(hn::Max(dot(vector, vector), all(1e-30F)));
  return {vector.x * scale, vector.y * scale, vector.z * scale};
}

/// For positive values. The mantissa m is near 1, where ln m = 2 artanh((m - 1) / (m + 1)).
HWY_INLINE VecF32 binaryLogarithm(VecF32 value) {
  constexpr std::int32_t bitsOfRootHalf = 0x3F3504F3;
  const VecI32 bits = hn::BitCast(i32, value);
  const VecI32 exponent = hn::ShiftRight<23>(bits - hn::Set(i32, bitsOfRootHalf));
  const VecF32 mantissa = hn::BitCast(f32, bits - hn::ShiftLeft<23>(exponent));
  const VecF32 t = (mantissa - all(1)) / (mantissa + all(1));
  const VecF32 series =
      all(1) + t * t * (all(1.0F / 3) + t * t * (all(0.2F) + t * t * all(1.0F / 7)));
  return hn::ConvertTo(f32, exponent) + all(2.88539008F) * t * series;
}

/// Held between 2^-30 and 2^30. The fraction goes through the Taylor series of exp.
HWY_INLINE VecF32 powerOfTwo(VecF32 value) {
  const VecF32 held = hn::Clamp(value, all(-30), all(30));
  const VecI32 whole = hn::ConvertTo(i32, held + all(30.5F)) - hn::Set(i32, 30);
  const VecF32 t = (held - hn::ConvertTo(f32, whole)) * all(0.69314718F);
  VecF32 series = all(1);
  for (const float inverse : {1.0F / 5, 1.0F / 4, 1.0F / 3, 1.0F / 2, 1.0F}) {
    series = all(1) + series * t * all(inverse);
  }
  return hn::BitCast(f32, hn::BitCast(i32, series) + hn::ShiftLeft<23>(whole));
}

/// Zero where `cosine` is not positive.
HWY_INLINE VecF32 power(VecF32 cosine, float exponent) {
  const VecF32 logarithm = binaryLogarithm(hn::Clamp(cosine, all(1e-30F), all(1)));
  return hn::IfThenElseZero(cosine > all(0), powerOfTwo(logarithm * all(exponent)));
}

HWY_INLINE VecF32 loadAlphas(const std::uint8_t* alphas) {
  return hn::ConvertTo(f32, hn::BitCast(i32, loadBytes(alphas)));
}

/// Values at three neighbouring places.
struct Triple {
  VecF32 before;
  VecF32 middle;
  VecF32 after;
};

/// 1 or 0, for whether each pixel has a neighbour on either side along one axis.
struct Neighbours {
  VecF32 before;
  VecF32 after;
};

/// A neighbour that does not exist repeats the middle.
HWY_INLINE Triple loadTriple(const std::uint8_t* middle, const Neighbours& has) {
  const VecF32 own = loadAlphas(middle);
  return {hn::IfThenElse(has.before > all(0), loadAlphas(middle - 1), own), own,
          hn::IfThenElse(has.after > all(0), loadAlphas(middle + 1), own)};
}

/// Twice the slope along one axis, from the differences along three lines that run that way. Taken
/// over the neighbours that exist, this gives all nine of SVG's Sobel kernels.
HWY_INLINE VecF32 sobel(const Triple& differences, const Neighbours& along,
                        const Neighbours& across) {
  const VecF32 sum = across.before * differences.before + all(2) * differences.middle +
                     across.after * differences.after;
  const VecF32 weight = (across.before + all(2) + across.after) * (along.before + along.after);
  return all(2) * sum / hn::Max(weight, all(1));
}

/// The share of the light that goes from `surface` to the eye.
HWY_INLINE VecF32 reflection(const filter::Scene& scene, const Vectors& surface,
                             const Vectors& normal) {
  const filter::Lamp& lamp = scene.lamp;
  Vectors light = all(lamp.direction);
  if (lamp.position) {
    const Vectors from = all(*lamp.position);
    light = normalized({from.x - surface.x, from.y - surface.y, from.z - surface.z});
  }
  const VecF32 share = scene.specularExponent
                           ? power(dot(normal, normalized({light.x, light.y, light.z + all(1)})),
                                   *scene.specularExponent)
                           : hn::Max(dot(normal, light), all(0));
  if (!lamp.spotExponent) {
    return share;
  }
  const VecF32 cosine = dot(light, normalized(all(lamp.direction)));
  return hn::IfThenZeroElse(cosine < all(lamp.leastCosine),
                            share * power(cosine, *lamp.spotExponent));
}

void light(const filter::Scene& scene, const Surface& relief, const IntBox& domain, IntPoint first,
           std::uint32_t* result, int count) {
  const int y = first.y;
  const int up = y > domain.top ? 1 : 0;
  const int down = y + 1 < domain.bottom ? 1 : 0;
  const Neighbours alongY{all(static_cast<float>(up)), all(static_cast<float>(down))};
  const VecF32 step = all(scene.heightOfStep);
  const Vectors color = all(scene.color);
  for (int i = 0; i < count; i += lanes) {
    const int x = first.x + i;
    const VecI32 columns = hn::Iota(i32, x);
    const Neighbours alongX{
        hn::IfThenElseZero(hn::RebindMask(f32, columns > hn::Set(i32, domain.left)), all(1)),
        hn::IfThenElseZero(hn::RebindMask(f32, columns < hn::Set(i32, domain.right - 1)), all(1))};
    const Triple above = loadTriple(relief.alphaAt(x, y - up), alongX);
    const Triple row = loadTriple(relief.alphaAt(x, y), alongX);
    const Triple below = loadTriple(relief.alphaAt(x, y + down), alongX);
    const VecF32 fallX =
        sobel({above.before - above.after, row.before - row.after, below.before - below.after},
              alongX, alongY);
    const VecF32 fallY =
        sobel({above.before - below.before, above.middle - below.middle, above.after - below.after},
              alongY, alongX);
    const Vectors surface{hn::ConvertTo(f32, columns) + all(0.5F),
                          all(static_cast<float>(y) + 0.5F), row.middle * step};
    const VecF32 share =
        reflection(scene, surface, normalized({fallX * step, fallY * step, all(1)}));
    FloatChannels pixels{share * color.x, share * color.y, share * color.z, all(255)};
    if (scene.specularExponent) {
      pixels.alpha = hn::Max(pixels.red, hn::Max(pixels.green, pixels.blue));
    }
    storeUpTo(toPixels(pixels), result + i, count - i);
  }
}

}  // namespace
}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn::filter {

void lightRow(const Scene& scene, const Surface& relief, const IntBox& domain, IntPoint first,
              std::uint32_t* result, int count) {
  LIMN_KERNEL(light)(scene, relief, domain, first, result, count);
}

}  // namespace limn::filter
#endif
