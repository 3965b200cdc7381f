/// @file
/// Affine transforms of the plane.
#pragma once

#include <optional>

#include "limn/export.hpp"
#include "limn/geometry.hpp"

namespace limn {

/// Maps (x, y) to (a x + c y + e, b x + d y + f), as in PostScript, SVG and the HTML canvas.
/// The default is the identity. Angles are in radians, and turn the x axis towards the y axis.
struct LIMN_API Transform {
  double a = 1;  ///< What a step along x adds to x.
  double b = 0;  ///< What a step along x adds to y.
  double c = 0;  ///< What a step along y adds to x.
  double d = 1;  ///< What a step along y adds to y.
  double e = 0;  ///< Where the origin goes in x.
  double f = 0;  ///< Where the origin goes in y.

  /// A move by (@p x, @p y).
  [[nodiscard]] static constexpr Transform translation(double x, double y) {
    return {1, 0, 0, 1, x, y};
  }
  /// A stretch about the origin.
  [[nodiscard]] static constexpr Transform scaling(double x, double y) {
    return {x, 0, 0, y, 0, 0};
  }
  /// A turn about the origin.
  [[nodiscard]] static Transform rotation(double angle);
  /// A shear that leans the y axis by @p angleX and the x axis by @p angleY.
  [[nodiscard]] static Transform skewing(double angleX, double angleY);

  /// Where a point goes.
  [[nodiscard]] constexpr Point apply(Point point) const {
    return {a * point.x + c * point.y + e, b * point.x + d * point.y + f};
  }
  /// Where a displacement goes: the translation does not affect it.
  [[nodiscard]] constexpr Point applyToVector(Point vector) const {
    return {a * vector.x + c * vector.y, b * vector.x + d * vector.y};
  }
  /// The smallest rectangle that holds the image of @p rect.
  [[nodiscard]] Rect applyToBounds(const Rect& rect) const;

  /// The factor by which areas grow; negative for a reflection.
  [[nodiscard]] constexpr double determinant() const { return a * d - b * c; }
  /// The largest factor by which any length grows.
  [[nodiscard]] double maxScale() const;
  /// The transform that undoes this one, or nothing if it is singular or not finite.
  [[nodiscard]] std::optional<Transform> inverse() const;

  /// The transform that applies @p inner first and then @p outer.
  friend constexpr Transform operator*(const Transform& outer, const Transform& inner) {
    const Point xAxis = outer.applyToVector({inner.a, inner.b});
    const Point yAxis = outer.applyToVector({inner.c, inner.d});
    const Point origin = outer.apply({inner.e, inner.f});
    return {xAxis.x, xAxis.y, yAxis.x, yAxis.y, origin.x, origin.y};
  }
  /// Whether all six coefficients are equal.
  friend constexpr bool operator==(const Transform&, const Transform&) = default;
};

}  // namespace limn
