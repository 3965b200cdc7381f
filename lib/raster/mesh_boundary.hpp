// Finds the outline of a set of triangles.
#pragma once

#include <cstdint>
#include <span>

#include "core/scratch_vector.hpp"
#include "geometry/polylines.hpp"
#include "raster/triangle_scan.hpp"

namespace limn {

/// A side of a triangle, by indices.
struct MeshEdge {
  std::uint32_t from;
  std::uint32_t to;
  std::uint32_t triangle;
};

/// Keeps scratch memory, so that steady drawing allocates nothing. It is for one thread.
class MeshBoundary {
 public:
  /// Sets `edges` to the sides that no triangle on their other side shares, and gives them as
  /// closed contours, whose winding number is the number of triangles that cover a point. The
  /// triangles wind clockwise. Vertices are matched by place, not by index.
  const Polylines& trace(std::span<const MeshPoint> points, std::span<const MeshTriangle> triangles,
                         ScratchVector<MeshEdge>& edges);

 private:
  static constexpr std::uint32_t none = ~std::uint32_t{0};

  /// An edge, in the list of those that leave one vertex.
  struct Link {
    MeshEdge edge;
    std::uint32_t end;  ///< The welded vertex that it leads to.
    std::uint32_t next;
  };

  void weld(std::span<const MeshPoint> points);
  void add(const MeshEdge& edge);

  ScratchVector<std::uint32_t> byPlace_;    ///< A hash table of vertices.
  ScratchVector<std::uint32_t> welded_;     ///< For each vertex, the first one at its place.
  ScratchVector<std::uint32_t> firstLink_;  ///< For each welded vertex.
  ScratchVector<Link> links_;
  std::uint32_t firstFreeLink_ = none;
  Polylines contours_;
};

}  // namespace limn
