// Images in floating point, for the slow definitions that the filters are held against.
#pragma once

#include <array>
#include <functional>

#include "core/box.hpp"
#include "limn/filter.hpp"
#include "limn/image.hpp"

namespace limn::test {

/// Premultiplied red, green, blue and alpha, from 0 to 1.
using Pixel = std::array<double, 4>;
using Definition = std::function<Pixel(int x, int y)>;

/// What rounding to a byte costs, with a little for the arithmetic before it.
inline constexpr double rounding = 0.51;

void addTo(Pixel& sum, const Pixel& pixel, double weight);

/// Patches of seeded random colours, some opaque, some translucent and some transparent.
Image randomImage(int width, int height, unsigned seed = 1, int patch = 1);

/// A transparent image with `rect` in `color`.
Image imageOfRect(int width, int height, const IntRect& rect, const Color& color);

/// Transparent outside the image.
Pixel pixelOf(const Image& image, int x, int y);

Pixel straight(const Pixel& pixel);
/// Clamps the straight channels first.
Pixel premultiplied(const Pixel& pixel);
/// The nearest valid premultiplied pixel.
Pixel clamped(const Pixel& pixel);

/// The greatest difference of any channel from `definition`, in steps of 1/255.
double worstError(const Image& image, const Definition& definition);

/// The pixels `wanted` of a filter's result, for a source whose corner is at `origin`.
Image evaluate(const Filter& filter, const Transform& transform, ConstImageView source,
               const IntBox& wanted, IntPoint origin = {});

}  // namespace limn::test
