// Gouraud shading, texture mapping and the depth test.
//
// Barycentric weights are linear in device space. Divided by w and normalised, they are those of
// the triangle before its projection, which is what makes textures right in perspective.
#include <algorithm>

#include "core/simd.hpp"
#include "geometry/vectors.hpp"
#include "paint/triangle_shading.hpp"
#define HWY_TARGET_INCLUDE "paint/triangle_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/texture_reader_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

static_assert(lanes <= ShadingTarget::padding);

using Mask = TextureReader::Mask;

/// A linear function of a pixel's column and row, counted from the triangle's origin.
struct Plane {
  float perColumn = 0;
  float perRow = 0;
  float atOrigin = 0;

  [[nodiscard]] HWY_INLINE VecF32 at(VecF32 column, VecF32 row) const {
    return column * hn::Set(f32, perColumn) + (row * hn::Set(f32, perRow) + hn::Set(f32, atOrigin));
  }
};

/// A value at the first corner, and how much more it is at the other two.
struct Attribute {
  float first;
  float toSecond;
  float toThird;

  [[nodiscard]] HWY_INLINE VecF32 changeAt(VecF32 second, VecF32 third) const {
    return second * hn::Set(f32, toSecond) + third * hn::Set(f32, toThird);
  }
  [[nodiscard]] HWY_INLINE VecF32 at(VecF32 second, VecF32 third) const {
    return changeAt(second, third) + hn::Set(f32, first);
  }
};

/// The weights of the second and third corners, and what they were multiplied by to normalise them.
struct Weights {
  VecF32 second;
  VecF32 third;
  VecF32 normalizer;
};

/// Makes planes over a triangle. Counting from its first corner keeps floats exact on a large page.
class Frame {
 public:
  /// `toSecond` and `toThird` are the gradients of those corners' weights in device space.
  HWY_INLINE Frame(MeshPoint first, Point toSecond, Point toThird)
      : origin_{static_cast<int>(first.x >> MeshPoint::gridBits),
                static_cast<int>(first.y >> MeshPoint::gridBits)},
        offset_(Point{origin_.x + 0.5, origin_.y + 0.5} - first.inPixels()),
        toSecond_(toSecond),
        toThird_(toThird) {}

  [[nodiscard]] HWY_INLINE Plane plane(const Attribute& value) const {
    const Point gradient = toSecond_ * value.toSecond + toThird_ * value.toThird;
    return {static_cast<float>(gradient.x), static_cast<float>(gradient.y),
            static_cast<float>(value.first + dot(gradient, offset_))};
  }
  [[nodiscard]] HWY_INLINE VecF32 columns(int x) const {
    return hn::ConvertTo(f32, hn::Iota(i32, 0) + hn::Set(i32, x - origin_.x));
  }
  [[nodiscard]] HWY_INLINE VecF32 row(int y) const {
    return hn::ConvertTo(f32, hn::Set(i32, y - origin_.y));
  }

 private:
  IntPoint origin_;
  Point offset_;
  Point toSecond_;
  Point toThird_;
};

class Interpolator {
 public:
  HWY_INLINE Interpolator(const std::array<ShadedVertex, 3>& corners, const Frame& frame,
                          bool isFringe)
      : shades_{corners[0].shade, corners[1].shade, corners[2].shade},
        frame_(frame),
        isFringe_(isFringe),
        normalizes_(isFringe || shades_[0]->w != shades_[1]->w || shades_[0]->w != shades_[2]->w),
        weights_{frame.plane({1, -1, -1}), frame.plane({0, 1, 0}), frame.plane({0, 0, 1})},
        depth_(frame.plane(attribute([](const VertexShade& shade) { return shade.depth; }))) {
    if (normalizes_) {
      const float least = std::min({shades_[0]->w, shades_[1]->w, shades_[2]->w});
      for (std::size_t i = 0; i < 3; ++i) {
        const float factor = least / shades_[i]->w;
        weights_[i] = {weights_[i].perColumn * factor, weights_[i].perRow * factor,
                       weights_[i].atOrigin * factor};
      }
    }
  }

  [[nodiscard]] HWY_INLINE const Frame& frame() const { return frame_; }
  [[nodiscard]] HWY_INLINE bool isFringe() const { return isFringe_; }
  [[nodiscard]] HWY_INLINE const Plane& depth() const { return depth_; }

  template <typename Getter>
  [[nodiscard]] HWY_INLINE Attribute attribute(const Getter& get) const {
    const float first = get(*shades_[0]);
    return {first, get(*shades_[1]) - first, get(*shades_[2]) - first};
  }

  [[nodiscard]] HWY_INLINE Weights weightsAt(VecF32 column, VecF32 row) const {
    if (!normalizes_) {
      return {weights_[1].at(column, row), weights_[2].at(column, row), hn::Set(f32, 1)};
    }
    const VecF32 first = hn::Max(weights_[0].at(column, row), hn::Zero(f32));
    const VecF32 second = hn::Max(weights_[1].at(column, row), hn::Zero(f32));
    const VecF32 third = hn::Max(weights_[2].at(column, row), hn::Zero(f32));
    const VecF32 normalizer =
        hn::Set(f32, 1) / hn::Max(first + second + third, hn::Set(f32, 1e-30F));
    return {second * normalizer, third * normalizer, normalizer};
  }

  /// A texture coordinate, and the length of its gradient by the quotient rule.
  [[nodiscard]] HWY_INLINE Footprints footprints(const Attribute& coordinate,
                                                 const Weights& weights) const {
    const VecF32 change = coordinate.changeAt(weights.second, weights.third);
    const auto derivative = [&](float Plane::* slope) HWY_ATTR {
      const float ofChange =
          weights_[1].*slope * coordinate.toSecond + weights_[2].*slope * coordinate.toThird;
      const float ofSum = weights_[0].*slope + weights_[1].*slope + weights_[2].*slope;
      return (hn::Set(f32, ofChange) - change * hn::Set(f32, ofSum)) * weights.normalizer;
    };
    const VecF32 across = derivative(&Plane::perColumn);
    const VecF32 down = derivative(&Plane::perRow);
    return {change + hn::Set(f32, coordinate.first), hn::Sqrt(across * across + down * down)};
  }

 private:
  std::array<const VertexShade*, 3> shades_;
  Frame frame_;
  bool isFringe_;
  bool normalizes_;
  std::array<Plane, 3> weights_;
  Plane depth_;
};

class ColorShader {
 public:
  HWY_INLINE explicit ColorShader(const Interpolator& triangle)
      : red_(triangle.attribute([](const VertexShade& shade) { return shade.color.r; })),
        green_(triangle.attribute([](const VertexShade& shade) { return shade.color.g; })),
        blue_(triangle.attribute([](const VertexShade& shade) { return shade.color.b; })),
        alpha_(triangle.attribute([](const VertexShade& shade) { return shade.color.a * 255; })) {}

  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(const Weights& at, Mask /*wanted*/) const {
    const VecF32 alpha = alpha_.at(at.second, at.third);
    return toPixels({red_.at(at.second, at.third) * alpha, green_.at(at.second, at.third) * alpha,
                     blue_.at(at.second, at.third) * alpha, alpha});
  }

 private:
  Attribute red_;
  Attribute green_;
  Attribute blue_;
  Attribute alpha_;
};

class TextureShader {
 public:
  HWY_INLINE TextureShader(const Interpolator& triangle, const Pattern& texture)
      : triangle_(triangle),
        reader_(texture),
        tint_(triangle),
        x_(triangle.attribute([](const VertexShade& shade) { return shade.textureX; })),
        y_(triangle.attribute([](const VertexShade& shade) { return shade.textureY; })) {}

  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(const Weights& at, Mask wanted) const {
    const Channels texel =
        reader_.read(triangle_.footprints(x_, at), triangle_.footprints(y_, at), wanted);
    return narrow(product(texel, widen(tint_.pixelsAt(at, wanted))));
  }

 private:
  const Interpolator& triangle_;
  TextureReader reader_;
  ColorShader tint_;
  Attribute x_;
  Attribute y_;
};

template <typename Shader>
HWY_INLINE void shadeSpans(const ShadingTarget target, const Interpolator& triangle,
                           const Shader& shader, std::span<const CoverageSpan> spans) {
  const auto* firstPixel = reinterpret_cast<const std::uint32_t*>(target.colors.view.row(0));
  for (const CoverageSpan span : spans) {
    const VecF32 row = triangle.frame().row(span.y);
    std::uint32_t* pixels = target.colors.pixelAt(span.x, span.y);
    for (int i = 0; i < span.length; i += lanes, pixels += lanes) {
      const VecF32 column = triangle.frame().columns(span.x + i);
      const VecU32 before = hn::LoadU(u32, pixels);
      const auto isBlank = before == hn::Set(u32, ShadingTarget::blank);
      Mask wanted = hn::Iota(i32, 0) < hn::Set(i32, span.length - i);
      if (triangle.isFringe()) {
        wanted = hn::And(wanted, hn::RebindMask(i32, isBlank));
      } else if (target.depths != nullptr) {
        float* depths = target.depths + (pixels - firstPixel);
        const VecF32 depth = triangle.depth().at(column, row);
        const VecF32 nearest = hn::LoadU(f32, depths);
        wanted = hn::And(wanted, hn::RebindMask(i32, depth <= nearest));
        hn::StoreU(hn::IfThenElse(hn::RebindMask(f32, wanted), depth, nearest), f32, depths);
      }
      if (hn::AllFalse(i32, wanted)) {
        continue;
      }
      VecU32 shaded = shader.pixelsAt(triangle.weightsAt(column, row), wanted);
      if (target.depths == nullptr && !allOpaque(shaded)) {
        shaded = sourceOver(widen(shaded), hn::IfThenZeroElse(isBlank, before));
      }
      hn::StoreU(hn::IfThenElse(hn::RebindMask(u32, wanted), shaded, before), u32, pixels);
    }
  }
}

HWY_NOINLINE void shade(const ShadingTarget& target, const std::array<ShadedVertex, 3>& corners,
                        const Frame& frame, bool isFringe, std::span<const CoverageSpan> spans) {
  if (target.texture != nullptr) {
    const Interpolator triangle(corners, frame, isFringe);
    shadeSpans(target, triangle, TextureShader(triangle, *target.texture), spans);
  } else {
    // Its address is never taken, so this one stays in registers while pixels are stored.
    const Interpolator triangle(corners, frame, isFringe);
    shadeSpans(target, triangle, ColorShader(triangle), spans);
  }
}

/// Whether a triangle's pixels are just its colours, each of them linear in device space.
HWY_INLINE bool isPlain(const ShadingTarget& target, const std::array<ShadedVertex, 3>& corners) {
  const auto matches = [&](const ShadedVertex& corner) {
    return corner.shade->color.a == 1 && corner.shade->w == corners[0].shade->w;
  };
  return target.texture == nullptr && target.depths == nullptr && matches(corners[0]) &&
         matches(corners[1]) && matches(corners[2]);
}

HWY_INLINE void shadePlain(const Surface surface, const Frame& frame,
                           const std::array<ShadedVertex, 3>& corners,
                           std::span<const CoverageSpan> spans) {
  const auto planeOf = [&](float Color::* channel) {
    const auto at = [&](std::size_t corner) { return corners[corner].shade->color.*channel * 255; };
    return frame.plane({at(0), at(1) - at(0), at(2) - at(0)});
  };
  const Plane red = planeOf(&Color::r);
  const Plane green = planeOf(&Color::g);
  const Plane blue = planeOf(&Color::b);
  for (const CoverageSpan span : spans) {
    const VecF32 row = frame.row(span.y);
    std::uint32_t* pixels = surface.pixelAt(span.x, span.y);
    for (int i = 0; i < span.length; i += lanes) {
      const VecF32 column = frame.columns(span.x + i);
      const VecU32 shaded = toPixels(
          {red.at(column, row), green.at(column, row), blue.at(column, row), hn::Set(f32, 255)});
      storePixels(shaded, pixels + i, std::min(span.length - i, lanes));
    }
  }
}

}  // namespace

void shadeTriangle(const ShadingTarget& target, const std::array<ShadedVertex, 3>& corners,
                   std::span<const CoverageSpan> spans) {
  const Point second = corners[1].point.inPixels() - corners[0].point.inPixels();
  const Point third = corners[2].point.inPixels() - corners[0].point.inPixels();
  const double perArea =
      MeshPoint::perPixel * MeshPoint::perPixel /
      static_cast<double>(doubledArea(corners[0].point, corners[1].point, corners[2].point));
  const Frame frame(corners[0].point, perpendicular(third) * -perArea,
                    perpendicular(second) * perArea);
  if (isPlain(target, corners)) {
    shadePlain(target.colors, frame, corners, spans);
  } else {
    shade(target, corners, frame, false, spans);
  }
}

void shadeFringe(const ShadingTarget& target, const ShadedVertex& from, const ShadedVertex& to,
                 std::span<const CoverageSpan> spans) {
  const Point along = to.point.inPixels() - from.point.inPixels();
  shade(target, {from, to, from}, {from.point, along / squaredLength(along), {}}, true, spans);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void shadeTriangle(const ShadingTarget& target, const std::array<ShadedVertex, 3>& corners,
                   std::span<const CoverageSpan> spans) {
  LIMN_KERNEL(shadeTriangle)(target, corners, spans);
}

void shadeFringe(const ShadingTarget& target, const ShadedVertex& from, const ShadedVertex& to,
                 std::span<const CoverageSpan> spans) {
  LIMN_KERNEL(shadeFringe)(target, from, to, spans);
}

}  // namespace limn
#endif
