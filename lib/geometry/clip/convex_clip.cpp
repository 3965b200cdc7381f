// Clips lines and polygons to convex windows, each taken as an intersection of half-planes.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "geometry/vectors.hpp"
#include "limn/clip.hpp"
#include "limn/error.hpp"

namespace limn {
namespace {

/// Half of `to - from`, which cannot overflow.
Point halfStep(Point from, Point to) { return to / 2 - from / 2; }

/// `vector` times a power of two that brings its longer component to between 1/8 and 1/4.
Point scaledToQuarter(Point vector) {
  int exponent = 0;
  std::frexp(std::max(std::abs(vector.x), std::abs(vector.y)), &exponent);
  return {std::ldexp(vector.x, -exponent - 2), std::ldexp(vector.y, -exponent - 2)};
}

struct HalfPlane {
  Point origin;
  Point inward;  ///< No component is longer than 1/4, so that depths can be subtracted.

  /// Proportional to the distance from the border; negative outside.
  [[nodiscard]] double depthOf(Point point) const { return dot(halfStep(origin, point), inward); }

  /// Where the border cuts a line whose ends lie on different sides. It is measured from the nearer
  /// end, for accuracy and so that the line's direction does not matter.
  [[nodiscard]] Point cut(Point inside, Point outside) const {
    if (depthOf(inside) > -depthOf(outside)) {
      std::swap(inside, outside);
    }
    const double t = depthOf(inside) / (depthOf(inside) - depthOf(outside));
    return {inward.y == 0 ? origin.x : std::lerp(inside.x, outside.x, t),
            inward.x == 0 ? origin.y : std::lerp(inside.y, outside.y, t)};
  }
};

void requireFinite(std::span<const Point> points) {
  if (!std::ranges::all_of(points, isFinite)) {
    throw Error(ErrorCode::InvalidArgument, "cannot clip: a coordinate is not finite");
  }
}

std::array<HalfPlane, 4> sidesOf(const Rect& window) {
  const Point low{window.x, window.y};
  const Point high{window.right(), window.bottom()};
  requireFinite(std::array{low, high});
  return {{{low, {0.25, 0}}, {high, {-0.25, 0}}, {low, {0, 0.25}}, {high, {0, -0.25}}}};
}

/// None for a window with no area.
std::vector<HalfPlane> sidesOf(std::span<const Point> window) {
  requireFinite(window);
  std::vector<HalfPlane> sides;
  for (std::size_t i = 0; i < window.size(); ++i) {
    const Point along = scaledToQuarter(halfStep(window[i], window[(i + 1) % window.size()]));
    if (along != Point{}) {
      sides.push_back({window[i], perpendicular(along)});
    }
  }

  // A convex ring turns one way, once around. The slack forgives corners that rounding has bent.
  constexpr double slack = 1e-9;
  double turning = 0;
  double absoluteTurning = 0;
  bool isFlat = true;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Point a = sides[i].inward;
    const Point b = sides[(i + 1) % sides.size()].inward;
    const double sine = cross(a, b);
    const double angle = std::atan2(sine, dot(a, b));
    turning += angle;
    absoluteTurning += std::abs(angle);
    isFlat = isFlat && sine == 0;
  }
  if (isFlat) {
    return {};
  }
  if (absoluteTurning > 2 * std::numbers::pi + slack) {
    throw Error(ErrorCode::InvalidArgument,
                "cannot clip: the window is not convex; combine() and clipPolyline() take any");
  }
  if (turning < 0) {
    for (HalfPlane& side : sides) {
      side.inward = -side.inward;
    }
  }
  return sides;
}

/// Cyrus-Beck: the line is inside from its last entry to its first exit. For the sides of a
/// rectangle this is Liang-Barsky.
std::optional<LineSegment> clipParametric(Point from, Point to, std::span<const HalfPlane> sides) {
  LineSegment part{from, to};
  double entry = 0;
  double exit = 1;
  for (const HalfPlane& side : sides) {
    const double start = side.depthOf(from);
    const double end = side.depthOf(to);
    if (start < 0 && end < 0) {
      return std::nullopt;
    }
    if (start < 0 && start / (start - end) >= entry) {
      entry = start / (start - end);
      part.from = side.cut(to, from);
    } else if (end < 0 && start / (start - end) <= exit) {
      exit = start / (start - end);
      part.to = side.cut(from, to);
    }
  }
  return entry <= exit ? std::optional(part) : std::nullopt;
}

/// Sutherland-Hodgman: the ring is clipped by one side after another.
std::vector<Point> clipRing(std::span<const Point> polygon, std::span<const HalfPlane> sides) {
  std::vector<Point> ring(polygon.begin(), polygon.end());
  std::vector<Point> kept;
  for (const HalfPlane& side : sides) {
    kept.clear();
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point from = ring[i];
      const Point to = ring[i + 1 == ring.size() ? 0 : i + 1];
      const double start = side.depthOf(from);
      const double end = side.depthOf(to);
      if (start >= 0) {
        kept.push_back(from);
      }
      if (start > 0 && end < 0) {
        kept.push_back(side.cut(from, to));
      } else if (start < 0 && end > 0) {
        kept.push_back(side.cut(to, from));
      }
    }
    ring.swap(kept);
  }
  return ring.size() < 3 ? std::vector<Point>() : ring;
}

/// Cohen-Sutherland: one bit for each side that `point` lies beyond.
unsigned outcode(Point point, const Rect& window) {
  return (point.x < window.x ? 1U : 0U) | (point.x > window.right() ? 2U : 0U) |
         (point.y < window.y ? 4U : 0U) | (point.y > window.bottom() ? 8U : 0U);
}

Point clamped(Point point, const Rect& window) {
  return {std::clamp(point.x, window.x, window.right()),
          std::clamp(point.y, window.y, window.bottom())};
}

}  // namespace

std::optional<LineSegment> clipLine(Point from, Point to, const Rect& window) {
  requireFinite(std::array{from, to});
  const std::array<HalfPlane, 4> sides = sidesOf(window);
  const unsigned fromCode = outcode(from, window);
  const unsigned toCode = outcode(to, window);
  if (window.width < 0 || window.height < 0 || (fromCode & toCode) != 0) {
    return std::nullopt;
  }
  if ((fromCode | toCode) == 0) {
    return LineSegment{from, to};
  }
  const std::optional<LineSegment> part = clipParametric(from, to, sides);
  if (!part) {
    return std::nullopt;
  }
  // Near a corner, rounding can leave the other coordinate of a cut just outside.
  return LineSegment{clamped(part->from, window), clamped(part->to, window)};
}

std::optional<LineSegment> clipLine(Point from, Point to, std::span<const Point> convexWindow) {
  requireFinite(std::array{from, to});
  const std::vector<HalfPlane> sides = sidesOf(convexWindow);
  return sides.empty() ? std::nullopt : clipParametric(from, to, sides);
}

std::vector<Point> clipPolygon(std::span<const Point> polygon, const Rect& window) {
  requireFinite(polygon);
  const std::array<HalfPlane, 4> sides = sidesOf(window);
  return window.isEmpty() ? std::vector<Point>() : clipRing(polygon, sides);
}

std::vector<Point> clipPolygon(std::span<const Point> polygon,
                               std::span<const Point> convexWindow) {
  requireFinite(polygon);
  const std::vector<HalfPlane> sides = sidesOf(convexWindow);
  return sides.empty() ? std::vector<Point>() : clipRing(polygon, sides);
}

}  // namespace limn
