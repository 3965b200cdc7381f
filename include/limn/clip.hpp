/// @file
/// The classic clippers: a line or a polygon against a rectangle or a convex window.
///
/// A window includes its outline. A convex one may wind either way, and keeps nothing if it has no
/// area; a rectangle keeps nothing if a side is negative. Each call throws Error with
/// ErrorCode::InvalidArgument for a coordinate that is not finite or a window that is not convex.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "limn/export.hpp"
#include "limn/geometry.hpp"

namespace limn {

/// A straight line between two points.
struct LineSegment {
  Point from;  ///< The start.
  Point to;    ///< The end.

  /// Whether both ends are equal.
  friend constexpr bool operator==(const LineSegment&, const LineSegment&) = default;
};

/// The part of the line from @p from to @p to that lies in @p window, if any does. An end inside
/// the window is unchanged, and a cut end lies exactly on its outline.
[[nodiscard]] LIMN_API std::optional<LineSegment> clipLine(Point from, Point to,
                                                           const Rect& window);
/// The part of the line from @p from to @p to that lies in @p convexWindow, if any does.
[[nodiscard]] LIMN_API std::optional<LineSegment> clipLine(Point from, Point to,
                                                           std::span<const Point> convexWindow);

/// The part of @p polygon that lies in @p window, as one ring that winds around each point of the
/// window as often as the polygon does. Pieces of a concave polygon stay joined along the window's
/// outline; combine() gives them apart.
[[nodiscard]] LIMN_API std::vector<Point> clipPolygon(std::span<const Point> polygon,
                                                      const Rect& window);
/// As above, for a convex window.
[[nodiscard]] LIMN_API std::vector<Point> clipPolygon(std::span<const Point> polygon,
                                                      std::span<const Point> convexWindow);

}  // namespace limn
