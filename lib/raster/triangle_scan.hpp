// The pixels of a mesh's triangles and edges, in exact integer arithmetic.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "core/box.hpp"
#include "raster/coverage_span.hpp"

namespace limn {

/// A vertex of a mesh in device space, on a grid. Those of one mesh are at most maxSpread apart.
struct MeshPoint {
  static constexpr int gridBits = 8;
  static constexpr std::int64_t perPixel = 1 << gridBits;
  /// In pixels. Products of two differences then fit 64 bits.
  static constexpr int maxSpread = 1 << 22;

  std::int64_t x;
  std::int64_t y;

  [[nodiscard]] constexpr Point inPixels() const {
    return {static_cast<double>(x) / perPixel, static_cast<double>(y) / perPixel};
  }

  friend constexpr bool operator==(const MeshPoint&, const MeshPoint&) = default;
};

/// Three indices of vertices.
using MeshTriangle = std::array<std::uint32_t, 3>;

/// Twice the area of a triangle, in squares of the grid; positive if it winds clockwise.
constexpr std::int64_t doubledArea(MeshPoint a, MeshPoint b, MeshPoint c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// The pixels of `area` whose centres are inside the triangle, or on a top or left edge of it. So
/// of two triangles that share an edge, just one has each pixel there. `out` has room for a span in
/// each row of the area.
std::span<const CoverageSpan> scanTriangle(std::array<MeshPoint, 3> corners, const IntBox& area,
                                           CoverageSpan* out);

/// The pixels of `area` that a line passes through, on the same terms.
std::span<const CoverageSpan> scanEdge(MeshPoint from, MeshPoint to, const IntBox& area,
                                       CoverageSpan* out);

}  // namespace limn
