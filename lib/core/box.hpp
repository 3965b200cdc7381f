// Rectangles by their four sides, which is the form that clipping and bounds arithmetic want.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "limn/geometry.hpp"
#include "limn/transform.hpp"

namespace limn {

/// The points with left <= x < right and top <= y < bottom.
template <typename T>
struct BasicBox {
  T left = 0;
  T top = 0;
  T right = 0;
  T bottom = 0;

  [[nodiscard]] constexpr T width() const { return right - left; }
  [[nodiscard]] constexpr T height() const { return bottom - top; }
  /// Also true if a side is NaN.
  [[nodiscard]] constexpr bool isEmpty() const { return !(left < right && top < bottom); }

  [[nodiscard]] constexpr bool contains(const BasicBox& other) const {
    return left <= other.left && top <= other.top && other.right <= right && other.bottom <= bottom;
  }
  [[nodiscard]] constexpr bool intersects(const BasicBox& other) const {
    return !intersected(other).isEmpty();
  }
  /// Where the two are apart, the result is empty and its width or height may be negative.
  [[nodiscard]] constexpr BasicBox intersected(const BasicBox& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  /// The smallest box around both; an empty one adds nothing.
  [[nodiscard]] constexpr BasicBox united(const BasicBox& other) const {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : *this;
    }
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
  [[nodiscard]] constexpr BasicBox expanded(T x, T y) const {
    return {left - x, top - y, right + x, bottom + y};
  }
  [[nodiscard]] constexpr BasicBox translated(T x, T y) const {
    return {left + x, top + y, right + x, bottom + y};
  }

  friend constexpr bool operator==(const BasicBox&, const BasicBox&) = default;
};

using Box = BasicBox<double>;
using IntBox = BasicBox<int>;

/// Pixel coordinates stay within this distance of the origin, so that their sums fit an int.
inline constexpr int maxPixelCoordinate = 1 << 29;

inline constexpr IntBox allPixels{-maxPixelCoordinate, -maxPixelCoordinate, maxPixelCoordinate,
                                  maxPixelCoordinate};

inline constexpr Box wholePlane{
    -std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity(),
    std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};

constexpr Box toBox(const Rect& rect) { return {rect.x, rect.y, rect.right(), rect.bottom()}; }

constexpr Box toBox(const IntBox& box) {
  return {static_cast<double>(box.left), static_cast<double>(box.top),
          static_cast<double>(box.right), static_cast<double>(box.bottom)};
}

constexpr Rect toRect(const Box& box) { return {box.left, box.top, box.width(), box.height()}; }

constexpr IntRect toIntRect(const IntBox& box) {
  return {box.left, box.top, box.width(), box.height()};
}

constexpr std::uint64_t pixelCount(const IntBox& box) {
  return box.isEmpty()
             ? 0
             : static_cast<std::uint64_t>(box.width()) * static_cast<std::uint64_t>(box.height());
}

/// Rounds down, without the library call that std::floor is before SSE4. The result must fit.
constexpr int floorToInt(double value) {
  const int truncated = static_cast<int>(value);
  return truncated - int{value < truncated};
}

constexpr int ceilToInt(double value) { return -floorToInt(-value); }

/// The pixels of `within` that `box` touches.
constexpr IntBox roundOut(const Box& box, const IntBox& within = allPixels) {
  const Box part = box.intersected(toBox(within));
  if (part.isEmpty()) {
    return {};
  }
  return {floorToInt(part.left), floorToInt(part.top), ceilToInt(part.right),
          ceilToInt(part.bottom)};
}

/// The smallest box around the image of `box`; the whole plane if that is not finite.
inline Box transformBox(const Box& box, const Transform& transform) {
  const auto [xByXLow, xByXHigh] = std::minmax({transform.a * box.left, transform.a * box.right});
  const auto [xByYLow, xByYHigh] = std::minmax({transform.c * box.top, transform.c * box.bottom});
  const auto [yByXLow, yByXHigh] = std::minmax({transform.b * box.left, transform.b * box.right});
  const auto [yByYLow, yByYHigh] = std::minmax({transform.d * box.top, transform.d * box.bottom});
  const Box result{xByXLow + xByYLow + transform.e, yByXLow + yByYLow + transform.f,
                   xByXHigh + xByYHigh + transform.e, yByXHigh + yByYHigh + transform.f};
  return std::isfinite(result.width() + result.height()) ? result : wholePlane;
}

}  // namespace limn
