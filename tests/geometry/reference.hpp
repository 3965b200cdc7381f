// Slow and plain definitions of curves, strokes and winding numbers, for the tests to compare with.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <random>
#include <span>
#include <vector>

#include "geometry/polylines.hpp"
#include "geometry/stroker.hpp"

namespace limn::reference {

using Region = std::function<bool(Point)>;

class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }
  int below(int count) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(count)); }
  Point point(double size) { return {between(0, size), between(0, size)}; }

  /// One subpath within a square. Half of them are on a coarse grid, which makes for repeated
  /// points, reversals and cusps.
  Path path(int segments, double size, bool curved);

 private:
  std::mt19937_64 engine_;
};

/// Each subpath as a polyline with `steps` equal steps of each curve's parameter.
std::vector<std::vector<Point>> densePolylines(const Path& path, int steps);

double distanceToPolyline(Point point, std::span<const Point> polyline);

int windingNumber(Point point, std::span<const Point> polygon);
int windingNumber(Point point, const Polylines& polygons);

/// The union of what the normals sweep, the joins and the caps. Dashes and pens are not read.
Region strokeRegion(const Path& path, const StrokeOptions& options);

Polylines outlineOf(const Path& path, const StrokeOptions& options,
                    const FlattenOptions& flattening);

/// Probes just beside the outline's edges, and all over `area`. Gives the number of probes at which
/// its nonzero fill differs from all of `region` within `tolerance`, or winds backwards. Where two
/// sides meet at a small angle, a slight error moves the tip of the gap between them far: so a gap
/// that is closed within `gapReach` on two opposite sides does not count.
int countMisses(const Polylines& outline, const Region& region, double tolerance, const Box& area,
                double gapReach = 0);

/// The edges whose boxes touch `window`, in order of their coordinates.
std::vector<std::array<double, 4>> edgesTouching(const Polylines& polygons, const Box& window);

}  // namespace limn::reference
