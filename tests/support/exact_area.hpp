// True pixel areas by a slow method that shares nothing with the filler.
#pragma once

#include <vector>

#include "limn/image.hpp"
#include "limn/path.hpp"

namespace limn::test {

using Polygon = std::vector<Point>;

/// The area of each pixel, row by row, that the closed `polygons` fill together under `rule`.
std::vector<double> exactAreas(const std::vector<Polygon>& polygons, FillRule rule, int width,
                               int height);

/// The largest difference, of 255, between the alpha of `image` and `areas`.
double worstError(ConstImageView image, const std::vector<double>& areas);

Path pathOf(const std::vector<Polygon>& polygons);

}  // namespace limn::test
