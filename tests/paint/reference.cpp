// What the paint tests share.
#include "paint/reference.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "core/instruction_set.hpp"

namespace limn::test {

Pixel storedPixel(ConstImageView image, int x, int y) {
  const std::uint8_t* bytes = image.row(y) + x * bytesPerPixel(image.format());
  const auto at = [&](int index) { return static_cast<double>(bytes[index]); };
  if (image.format() == PixelFormat::Alpha8) {
    return {0, 0, 0, at(0)};
  }
  const int red = image.format() == PixelFormat::Bgra8Premultiplied ? 2 : 0;
  return {at(red), at(1), at(2 - red), at(3)};
}

double worstError(ConstImageView image, const std::function<Pixel(int x, int y)>& expected) {
  double worst = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      const Pixel actual = storedPixel(image, x, y);
      const Pixel wanted = expected(x, y);
      for (std::size_t channel = 0; channel < 4; ++channel) {
        const double error = std::abs(actual[channel] - wanted[channel]);
        worst = std::max(worst, std::isnan(error) ? 255 : error);
      }
    }
  }
  return worst;
}

Image randomImage(int width, int height, unsigned seed) {
  std::mt19937 random(seed);
  const auto upTo = [&](int most) {
    const int margin = most / 8 + 1;
    return static_cast<std::uint8_t>(
        std::clamp(std::uniform_int_distribution(-margin, most + margin)(random), 0, most));
  };
  Image image(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      std::uint8_t* bytes = image.view().row(y) + 4 * x;
      bytes[3] = upTo(255);
      std::generate_n(bytes, 3, [&] { return upTo(bytes[3]); });
    }
  }
  return image;
}

Image painted(const Source& source, int width, int height, IntPoint origin, PixelFormat format) {
  Image image(width, height, format);
  const Surface target{image, origin};
  paintBox(target, target.bounds(), source, BlendMode::SourceOver);
  return image;
}

bool paintsAlikeEveryWay(const Source& source, BlendMode mode) {
  constexpr int width = 75;
  constexpr int height = 24;
  constexpr IntPoint origin{-9, -4};
  const Image backdrop = randomImage(width, height, 1);
  const Image coverage(randomImage(width + maskPadding, height, 2), PixelFormat::Alpha8);
  const auto paint = [&](PixelFormat format, int longestSpan) {
    std::vector<CoverageSpan> spans;
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; x += longestSpan) {
        const std::uint8_t* mask = coverage.view().row(y) + x;
        const CoverageSpan masked{origin.x + x, origin.y + y, std::min(longestSpan, width - x), 0,
                                  mask};
        spans.push_back(longestSpan > 1 ? masked
                                        : CoverageSpan{masked.x, masked.y, 1, *mask, nullptr});
      }
    }
    Image image(backdrop, format);
    paintSpans({image, origin}, spans, source, mode);
    return image;
  };

  const Image expected = paint(PixelFormat::Rgba8Premultiplied, width);
  bool alike = true;
  for (const InstructionSet set : supportedInstructionSets()) {
    const ScopedInstructionSet scope(set);
    alike = alike && paint(PixelFormat::Rgba8Premultiplied, 1) == expected &&
            paint(PixelFormat::Bgra8Premultiplied, 37) ==
                Image(expected, PixelFormat::Bgra8Premultiplied) &&
            paint(PixelFormat::Alpha8, 21) == Image(expected, PixelFormat::Alpha8);
  }
  return alike;
}

}  // namespace limn::test
