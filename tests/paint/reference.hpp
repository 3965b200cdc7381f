// What the paint tests share: pixels as doubles, random pixels, and the check for identical bits.
#pragma once

#include <array>
#include <functional>
#include <random>

#include "limn/image.hpp"
#include "paint/painter.hpp"

namespace limn::test {

/// Premultiplied red, green, blue and alpha, from 0 to 255.
using Pixel = std::array<double, 4>;

/// The stored pixel of any format.
Pixel storedPixel(ConstImageView image, int x, int y);

/// The largest difference in any channel of any pixel.
double worstError(ConstImageView image, const std::function<Pixel(int x, int y)>& expected);

/// Valid premultiplied pixels, among which 0 and 255 are common.
Image randomImage(int width, int height, unsigned seed);

/// `source` over transparent pixels whose top left one is `origin`.
Image painted(const Source& source, int width, int height, IntPoint origin = {},
              PixelFormat format = PixelFormat::Rgba8Premultiplied);

/// Whether every instruction set, every target format and any cutting of rows into spans all give
/// the same pixels, at random coverage over a random backdrop.
bool paintsAlikeEveryWay(const Source& source, BlendMode mode = BlendMode::SourceOver);

}  // namespace limn::test
