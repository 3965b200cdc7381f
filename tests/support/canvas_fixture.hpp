// A small canvas for tests, and ways to judge what was drawn on it.
#pragma once

#include <vector>

#include "limn/canvas.hpp"
#include "support/exact_area.hpp"

namespace limn::test {

struct CanvasFixture {
  static constexpr int side = 32;
  static constexpr Color red = Color::rgba8(255, 0, 0);
  static constexpr Color blue = Color::rgba8(0, 0, 255);

  Image image{side, side};
  Canvas canvas{image};

  static Polygon rectangle(double x, double y, double width, double height) {
    return {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}};
  }

  [[nodiscard]] static std::vector<double> areasOf(const std::vector<Polygon>& polygons) {
    return exactAreas(polygons, FillRule::NonZero, side, side);
  }

  /// How far, of 255, the image's alpha is from the true area of `polygons`.
  [[nodiscard]] double errorAgainst(const std::vector<Polygon>& polygons) const {
    return worstError(image, areasOf(polygons));
  }
};

}  // namespace limn::test
