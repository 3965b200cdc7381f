// Paints images, patterns and layers under an affine transform.
#include "core/simd.hpp"
#include "paint/kernels.hpp"
#define HWY_TARGET_INCLUDE "paint/image_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/sampler_inl.hpp"
#include "paint/write_spans_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

/// Pixel for pixel.
class CopyShader {
 public:
  HWY_INLINE CopyShader(const ImageSource& source, PixelFormat format)
      : sampler_(source.texture, source.alpha, format, false),
        pixels_(source.texture.pixels),
        shift_{static_cast<int>(source.deviceToImage.e), static_cast<int>(source.deviceToImage.f)} {
  }

  HWY_INLINE void startRow(int y) {
    row_ = y + shift_.y;
    if (row_ < 0 || row_ >= pixels_.height()) {
      row_ = hn::GetLane(sampler_.y().pixelAt(hn::Set(i32, sampler_.y().inFirstPeriod(row_))));
    }
    loadableWidth_ = row_ >= 0 ? pixels_.width() : 0;
    bytes_ = pixels_.row(std::max(row_, 0));
  }

  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(int x, int remaining) const {
    return sampler_.finished(read(x + shift_.x, std::min(remaining, lanes)));
  }

 private:
  [[nodiscard]] HWY_INLINE VecU32 read(int column, int count) const {
    if (column < 0 || column >= loadableWidth_) {
      column = sampler_.x().inFirstPeriod(column);
    }
    if (column >= 0 && column + count <= loadableWidth_) {
      if (pixels_.format() != PixelFormat::Alpha8) {
        return loadUpTo(reinterpret_cast<const std::uint32_t*>(bytes_) + column, count);
      }
      if (count == lanes) {
        return hn::ShiftLeft<24>(loadBytes(bytes_ + column));
      }
    }
    return sampler_.pixelsAt(sampler_.x().pixelAt(hn::Iota(i32, 0) + hn::Set(i32, column)),
                             hn::Set(i32, row_));
  }

  Sampler sampler_;
  ConstImageView pixels_;
  IntPoint shift_;
  int row_ = 0;
  int loadableWidth_ = 0;
  const std::uint8_t* bytes_ = nullptr;
};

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

/// A Filter turns positions along an axis into its `Place`, and a pair of places into pixels.
struct NearestFilter {
  using Place = VecI32;
  static constexpr double bias = TextureAxis::nearestBias;

  static HWY_INLINE Place place(const TextureAxis& axis, VecI32 position) {
    return axis.nearest(position);
  }
  static HWY_INLINE VecU32 read(const Sampler& sampler, Place x, Place y) {
    return sampler.pixelsAt(x, y);
  }
};

struct BilinearFilter {
  using Place = Neighbors;
  static constexpr double bias = 0;

  static HWY_INLINE Place place(const TextureAxis& axis, VecI32 position) {
    return axis.neighbors(position);
  }
  static HWY_INLINE VecU32 read(const Sampler& sampler, const Place& x, const Place& y) {
    return sampler.bilinear(x, y);
  }
};

/// What the shaders that resample have in common.
struct Mapping {
  HWY_INLINE Mapping(const ImageSource& source, PixelFormat format, double bias)
      : isLevel(source.deviceToImage.b == 0),
        sampler(source.texture, source.alpha, format, isLevel),
        u(source.deviceToImage.a, source.deviceToImage.c, source.deviceToImage.e, bias),
        v(source.deviceToImage.b, source.deviceToImage.d, source.deviceToImage.f, bias) {}

  HWY_INLINE void startRow(int y) {
    u.startRow(y);
    v.startRow(y);
  }

  bool isLevel;
  Sampler sampler;
  Coordinate u;
  Coordinate v;
};

template <typename Filter>
class PointShader {
 public:
  HWY_INLINE PointShader(const ImageSource& source, PixelFormat format)
      : map_(source, format, Filter::bias) {}

  HWY_INLINE void startRow(int y) {
    map_.startRow(y);
    if (map_.isLevel) {
      rows_ = placeOf(map_.sampler.y(), map_.v, 0);
    }
  }

  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(int x, int /*remaining*/) {
    if (!map_.isLevel) {
      rows_ = placeOf(map_.sampler.y(), map_.v, x);
    }
    return map_.sampler.finished(
        Filter::read(map_.sampler, placeOf(map_.sampler.x(), map_.u, x), rows_));
  }

 private:
  using Place = typename Filter::Place;

  static HWY_INLINE Place placeOf(const TextureAxis& axis, const Coordinate& coordinate, int x) {
    return Filter::place(axis, axis.position(coordinate.at(x)));
  }

  Place rows_;
  Mapping map_;
};

/// Boxes and cubics.
class AreaShader {
 public:
  HWY_INLINE AreaShader(const ImageSource& source, PixelFormat format)
      : map_(source, format, 0), source_(source) {}

  HWY_INLINE void startRow(int y) { map_.startRow(y); }

  [[nodiscard]] HWY_INLINE VecU32 pixelsAt(int x, int /*remaining*/) const {
    const Sampler& sampler = map_.sampler;
    const float share = 1 / static_cast<float>(source_.probes);
    FloatChannels total = Sampler::noColor();
    for (int probe = 0; probe < source_.probes; ++probe) {
      const Point shift = source_.probeStep * ((probe - (source_.probes - 1) / 2.0) * subpixels);
      sampler.accumulate(taps(sampler.x(), map_.u.at(x, shift.x), source_.footprint.width),
                         taps(sampler.y(), map_.v.at(x, shift.y), source_.footprint.height), share,
                         total);
    }
    return sampler.finished(toPixels(total));
  }

 private:
  [[nodiscard]] HWY_INLINE Taps taps(const TextureAxis& axis, const Doubles& center,
                                     double footprint) const {
    const VecI32 position = axis.position(center);
    if (source_.filter == ImageSource::Filter::Cubic && footprint == 1) {
      return TextureAxis::cubic(position);
    }
    return axis.box(position, hn::Set(i32, floorToInt(footprint * subpixels + 0.5)));
  }

  Mapping map_;
  const ImageSource& source_;
};

template <typename Shader>
HWY_NOINLINE void paintWith(const Surface& target, std::span<const CoverageSpan> spans,
                            const ImageSource& source, Write write) {
  Shader shader(source, target.view.format());
  writeSpans(target, spans, shader, write);
}

}  // namespace

void paintImage(const Surface& target, std::span<const CoverageSpan> spans,
                const ImageSource& source, Write write) {
  switch (source.filter) {
    case ImageSource::Filter::Copy:
      return paintWith<CopyShader>(target, spans, source, write);
    case ImageSource::Filter::Nearest:
      return paintWith<PointShader<NearestFilter>>(target, spans, source, write);
    case ImageSource::Filter::Bilinear:
      return paintWith<PointShader<BilinearFilter>>(target, spans, source, write);
    case ImageSource::Filter::Box:
    case ImageSource::Filter::Cubic:
      return paintWith<AreaShader>(target, spans, source, write);
  }
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void paintImage(const Surface& target, std::span<const CoverageSpan> spans,
                const ImageSource& source, Write write) {
  LIMN_KERNEL(paintImage)(target, spans, source, write);
}

}  // namespace limn
#endif
