// Paints images, patterns and layers that land pixel for pixel.
#include <algorithm>

#include "core/simd.hpp"
#include "paint/kernels.hpp"
#define HWY_TARGET_INCLUDE "paint/copy_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/sampler_inl.hpp"
#include "paint/write_spans_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

/// What to add to a device pixel to get the image's.
HWY_INLINE IntPoint shiftOf(const ImageSource& source) {
  return {static_cast<int>(source.deviceToImage.e), static_cast<int>(source.deviceToImage.f)};
}

/// For spans that lie inside an image of 4-byte pixels.
class RowShader {
 public:
  static constexpr bool isSmall = true;

  HWY_INLINE RowShader(const ImageSource& source, PixelFormat format)
      : pixels_(source.texture.pixels),
        shift_(shiftOf(source)),
        finish_(pixels_.format(), source.alpha, format) {}

  static HWY_INLINE bool suits(const ImageSource& source, std::span<const CoverageSpan> spans) {
    const ConstImageView& pixels = source.texture.pixels;
    const IntPoint shift = shiftOf(source);
    int margins = 0;  // Negative once any is.
    for (const CoverageSpan& span : spans) {
      const int x = span.x + shift.x;
      const int y = span.y + shift.y;
      margins |= x | y | (pixels.width() - x - span.length) | (pixels.height() - y - 1);
    }
    return margins >= 0 && pixels.format() != PixelFormat::Alpha8;
  }

  HWY_INLINE void startRow(int y) {
    row_ = reinterpret_cast<const std::uint32_t*>(pixels_.row(y + shift_.y));
  }

  [[nodiscard]] HWY_INLINE PremultipliedPixels pixelsAt(int x, int remaining) const {
    return {finish_(widen(loadUpTo(row_ + (x + shift_.x), remaining)))};
  }

 private:
  ConstImageView pixels_;
  IntPoint shift_;
  Finisher finish_;
  const std::uint32_t* row_ = nullptr;
};

/// For spans that reach past the image, and for one-byte pixels.
class TileShader {
 public:
  static constexpr bool isSmall = false;

  HWY_INLINE TileShader(const ImageSource& source, PixelFormat format)
      : sampler_(source.texture, false),
        finish_(source.texture.pixels.format(), source.alpha, format),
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

  [[nodiscard]] HWY_INLINE PremultipliedPixels pixelsAt(int x, int remaining) const {
    return {finish_(widen(read(x + shift_.x, std::min(remaining, lanes))))};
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
  Finisher finish_;
  ConstImageView pixels_;
  IntPoint shift_;
  int row_ = 0;
  int loadableWidth_ = 0;
  const std::uint8_t* bytes_ = nullptr;
};

/// Whether the image's pixels go over the target's just as they are.
HWY_INLINE bool isPlain(const Surface& target, std::span<const CoverageSpan> spans,
                        const ImageSource& source) {
  return source.alpha == 255 && source.texture.pixels.format() == target.view.format() &&
         std::all_of(spans.begin(), spans.end(), [](const CoverageSpan& span) {
           return span.mask == nullptr && span.coverage == 255;
         });
}

/// What the shaders do for plain pixels, in loops with no branch, whose constants stay in
/// registers.
HWY_INLINE void blitRow(const std::uint32_t* from, std::uint32_t* to, int count) {
  const auto over = [](VecU32 pixels, VecU32 destination) HWY_ATTR {
    const VecU16 clear =
        hn::AndNot(hn::BitCast(u16, shuffleBytes<3, 3, 3, 3>(pixels)), hn::Set(u16, 0xff));
    return addPixels(pixels, narrow(scaled(widen(destination), clear)));
  };
  if (count >= 8 * lanes) {
    // No store of a long row then straddles two cache lines.
    const int head = lanes - static_cast<int>(reinterpret_cast<std::uintptr_t>(to) / 4 % lanes);
    storePixels(over(loadPixels(from, head), loadPixels(to, head)), to, head);
    from += head;
    to += head;
    count -= head;
  }
  for (; count >= lanes && allOpaque(hn::LoadU(u32, from));
       count -= lanes, from += lanes, to += lanes) {
    hn::StoreU(hn::LoadU(u32, from), u32, to);
  }
  for (; count >= lanes; count -= lanes, from += lanes, to += lanes) {
    hn::StoreU(over(hn::LoadU(u32, from), hn::LoadU(u32, to)), u32, to);
  }
  if (count > 0) {
    storePixels(over(loadPixels(from, count), loadPixels(to, count)), to, count);
  }
}

/// The spans lie inside the image.
HWY_NOINLINE void blitImage(const Surface surface, std::span<const CoverageSpan> spans,
                            const ImageSource& source) {
  const ConstImageView image = source.texture.pixels;
  const IntPoint shift = shiftOf(source);
  for (const CoverageSpan& span : spans) {
    const auto* row = reinterpret_cast<const std::uint32_t*>(image.row(span.y + shift.y));
    blitRow(row + (span.x + shift.x), surface.pixelAt(span.x, span.y), span.length);
  }
}

/// The image repeats along both axes.
HWY_NOINLINE void blitTiles(const Surface surface, std::span<const CoverageSpan> spans,
                            const ImageSource& source) {
  const ConstImageView image = source.texture.pixels;
  const IntPoint shift = shiftOf(source);
  const TextureAxis across(image.width(), Extend::Repeat);
  const TextureAxis down(image.height(), Extend::Repeat);
  for (const CoverageSpan span : spans) {
    const auto* row =
        reinterpret_cast<const std::uint32_t*>(image.row(down.inFirstPeriod(span.y + shift.y)));
    std::uint32_t* pixels = surface.pixelAt(span.x, span.y);
    for (int done = 0, column = across.inFirstPeriod(span.x + shift.x); done < span.length;
         column = 0) {
      const int count = std::min(span.length - done, image.width() - column);
      blitRow(row + column, pixels + done, count);
      done += count;
    }
  }
}

}  // namespace

void copyImage(const Surface& target, std::span<const CoverageSpan> spans,
               const ImageSource& source, Write write) {
  const Texture& texture = source.texture;
  const bool canBlit = write == Write::Over && isPlain(target, spans, source);
  const bool hasWideTiles = texture.extendX == Extend::Repeat &&
                            texture.extendY == Extend::Repeat && texture.pixels.width() >= lanes;
  if (RowShader::suits(source, spans)) {
    return canBlit ? blitImage(target, spans, source)
                   : paintWith<RowShader>(target, spans, source, write);
  }
  return canBlit && hasWideTiles ? blitTiles(target, spans, source)
                                 : paintWith<TileShader>(target, spans, source, write);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

void copyImage(const Surface& target, std::span<const CoverageSpan> spans,
               const ImageSource& source, Write write) {
  LIMN_KERNEL(copyImage)(target, spans, source, write);
}

}  // namespace limn
#endif
