// Dilation and erosion with the kernel of SVG's feMorphology.
#pragma once

#include <cstdint>

#include "limn/filter.hpp"

namespace limn::filter {

enum class Extreme : std::uint8_t { Greatest, Least };

/// Filter::dilate() measures its radii from the sides of a pixel. This kernel is twice the `radii`
/// across, about the pixel's centre, and so reaches half a pixel less far. The first four pixels of
/// a radius are kept whole, or thin outlines would be fainter than in browsers.
Filter extremeInKernel(Extreme extreme, Point radii, const Filter& input);

}  // namespace limn::filter
