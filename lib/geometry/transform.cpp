// The parts of Transform that need the maths library.
#include "limn/transform.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/vectors.hpp"

namespace limn {

Transform Transform::rotation(double angle) {
  // No double is exactly a quarter turn. Without this, such a turn would not keep boxes upright.
  const auto snapped = [](double value, double other) {
    return std::abs(other) == 1 && std::abs(value) < 1e-15 ? 0 : value;
  };
  const Point turn = unitVector(angle);
  const double cosine = snapped(turn.x, turn.y);
  const double sine = snapped(turn.y, turn.x);
  return {cosine, sine, -sine, cosine, 0, 0};
}

Transform Transform::skewing(double angleX, double angleY) {
  return {1, std::tan(angleY), std::tan(angleX), 1, 0, 0};
}

Rect Transform::applyToBounds(const Rect& rect) const {
  Box box = boxAt(apply({rect.x, rect.y}));
  box = grownTo(box, apply({rect.right(), rect.y}));
  box = grownTo(box, apply({rect.right(), rect.bottom()}));
  return toRect(grownTo(box, apply({rect.x, rect.bottom()})));
}

double Transform::maxScale() const {
  if (b == 0 && c == 0) {
    return std::max(std::abs(a), std::abs(d));
  }
  // The matrix is the sum of a scaled rotation and a scaled reflection, and their scales add.
  return (length({a + d, b - c}) + length({a - d, b + c})) / 2;
}

std::optional<Transform> Transform::inverse() const {
  const double area = determinant();
  if (area == 0 || !std::isfinite(area)) {
    return std::nullopt;
  }
  Transform result{d / area, -b / area, -c / area, a / area, 0, 0};
  const Point origin = -result.applyToVector({e, f});
  result.e = origin.x;
  result.f = origin.y;
  // A coefficient that is not finite spreads to the origin, even through a factor of zero.
  return isFinite(origin) ? std::optional(result) : std::nullopt;
}

}  // namespace limn
