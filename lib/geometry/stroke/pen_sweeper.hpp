// Sweeps a polygonal pen along a path: their Minkowski sum.
#pragma once

#include <cstddef>
#include <cstdint>

#include "geometry/polylines.hpp"
#include "geometry/stroke/pen_shape.hpp"
#include "geometry/stroke/stroke_space.hpp"

namespace limn {

class PenSweeper {
 public:
  /// Appends clockwise polygons in device space.
  void sweep(const Path& path, const PenShape& pen, const StrokeSpace& space, Polylines& out);

 private:
  void prepareConvexPen();
  /// The vertex of the convex pen that is furthest to the left of travel in this direction.
  [[nodiscard]] std::size_t leftmostVertex(std::uint64_t direction) const;
  void addConvolution(Polylines& out);
  void addStrips(Point edgeFrom, Point edgeTo, Polylines& out) const;

  const StrokeSpace* space_ = nullptr;
  Polylines flattened_;
  ScratchVector<Point> track_;  ///< One subpath, with no point repeated in a row.
  ScratchVector<std::uint64_t> trackDirections_;
  ScratchVector<Point> pen_;  ///< In device space; if convex, from the edge of least direction.
  ScratchVector<std::uint64_t> penDirections_;  ///< Of the edge from each vertex, rising.
};

}  // namespace limn
