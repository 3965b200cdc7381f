/// @file
/// Points, sizes and rectangles. x grows to the right and y downwards; pixel (x, y) is the unit
/// square whose top left corner is that point.
#pragma once

namespace limn {

/// A position, or a displacement.
struct Point {
  double x = 0;  ///< Distance to the right.
  double y = 0;  ///< Distance down.

  /// Whether both coordinates are equal.
  friend constexpr bool operator==(const Point&, const Point&) = default;
  /// The sum of two vectors.
  friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  /// The vector from @p b to @p a.
  friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  /// The opposite vector.
  friend constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
  /// A vector scaled.
  friend constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
  /// A vector scaled.
  friend constexpr Point operator*(double factor, Point a) { return a * factor; }
  /// A vector divided.
  friend constexpr Point operator/(Point a, double by) { return {a.x / by, a.y / by}; }
};

/// The column and row of a pixel.
struct IntPoint {
  int x = 0;  ///< The column.
  int y = 0;  ///< The row.

  /// Whether both name the same pixel.
  friend constexpr bool operator==(const IntPoint&, const IntPoint&) = default;
};

/// An extent with no position.
struct Size {
  double width = 0;   ///< The extent along x.
  double height = 0;  ///< The extent along y.

  /// Whether both sides are equal.
  friend constexpr bool operator==(const Size&, const Size&) = default;
};

/// An axis-aligned rectangle.
struct Rect {
  double x = 0;       ///< The left side.
  double y = 0;       ///< The top side.
  double width = 0;   ///< The extent along x.
  double height = 0;  ///< The extent along y.

  /// The right side.
  [[nodiscard]] constexpr double right() const { return x + width; }
  /// The bottom side.
  [[nodiscard]] constexpr double bottom() const { return y + height; }
  /// Whether it has no area. One with a NaN side has none.
  [[nodiscard]] constexpr bool isEmpty() const { return !(width > 0 && height > 0); }

  /// Whether position and size are equal.
  friend constexpr bool operator==(const Rect&, const Rect&) = default;
};

/// A rectangle of whole pixels.
struct IntRect {
  int x = 0;       ///< The first column.
  int y = 0;       ///< The first row.
  int width = 0;   ///< The number of columns.
  int height = 0;  ///< The number of rows.

  /// Whether position and size are equal.
  friend constexpr bool operator==(const IntRect&, const IntRect&) = default;
};

}  // namespace limn
