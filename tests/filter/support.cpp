// Images in floating point, for the slow definitions that the filters are held against.
#include "filter/support.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <utility>
#include <vector>

#include "filter/evaluate.hpp"
#include "filter/pixels.hpp"

namespace limn::test {

void addTo(Pixel& sum, const Pixel& pixel, double weight) {
  for (std::size_t i = 0; i < 4; ++i) {
    sum[i] += weight * pixel[i];
  }
}

Image randomImage(int width, int height, unsigned seed, int patch) {
  std::mt19937 random(seed);
  const auto byte = [&] { return static_cast<int>(random() % 256); };
  Image image(width, height);
  for (int y = 0; y < height; y += patch) {
    for (int x = 0; x < width; x += patch) {
      const int alpha = std::clamp(2 * byte() - 96, 0, 255);
      const std::array channels{byte(), byte(), byte()};
      image.view()
          .subview({x, y, patch, patch})
          .clear(Color::rgba8(channels[0], channels[1], channels[2], alpha));
    }
  }
  return image;
}

Image imageOfRect(int width, int height, const IntRect& rect, const Color& color) {
  Image image(width, height);
  image.view().subview(rect).clear(color);
  return image;
}

Pixel pixelOf(const Image& image, int x, int y) {
  if (x < 0 || y < 0 || x >= image.width() || y >= image.height()) {
    return {};
  }
  const std::uint8_t* bytes = image.view().row(y) + 4 * x;
  return {bytes[0] / 255.0, bytes[1] / 255.0, bytes[2] / 255.0, bytes[3] / 255.0};
}

Pixel straight(const Pixel& pixel) {
  const double alpha = pixel[3];
  return alpha == 0 ? Pixel{} : Pixel{pixel[0] / alpha, pixel[1] / alpha, pixel[2] / alpha, alpha};
}

Pixel premultiplied(const Pixel& pixel) {
  const double alpha = std::clamp(pixel[3], 0.0, 1.0);
  return clamped({pixel[0] * alpha, pixel[1] * alpha, pixel[2] * alpha, alpha});
}

Pixel clamped(const Pixel& pixel) {
  const double alpha = std::clamp(pixel[3], 0.0, 1.0);
  return {std::clamp(pixel[0], 0.0, alpha), std::clamp(pixel[1], 0.0, alpha),
          std::clamp(pixel[2], 0.0, alpha), alpha};
}

double worstError(const Image& image, const Definition& definition) {
  double worst = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      const Pixel actual = pixelOf(image, x, y);
      const Pixel expected = definition(x, y);
      for (std::size_t i = 0; i < 4; ++i) {
        const double error = 255 * std::abs(actual[i] - expected[i]);
        worst = std::isnan(error) ? 255 : std::max(worst, error);
      }
    }
  }
  return worst;
}

Image evaluate(const Filter& filter, const Transform& transform, ConstImageView source,
               const IntBox& wanted, IntPoint origin) {
  MemoryBudget budget(Limits{}.maxMemory);
  PlacedImage input = filter::makeImage(
      IntBox{0, 0, source.width(), source.height()}.translated(origin.x, origin.y), budget);
  filter::copyPixels(source, origin, input.surface());
  const PlacedImage output = evaluateFilter(filter, transform, std::move(input), wanted, budget);
  Image result(wanted.width(), wanted.height());
  filter::copyPixels(output.surface().view, output.surface().origin,
                     {result, {wanted.left, wanted.top}});
  return result;
}

}  // namespace limn::test
