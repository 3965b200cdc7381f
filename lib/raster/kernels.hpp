// The filler's SIMD kernels.
#pragma once

#include <span>

#include "geometry/polylines.hpp"
#include "raster/cells.hpp"
#include "raster/coverage_span.hpp"
#include "raster/outline.hpp"

namespace limn {

/// The box around `points`; an empty one if there are none, or if one is not finite.
Box finiteBounds(std::span<const Point> points);

/// Appends each contour of `polygons`, which lie within out.bounds, as a closed run.
void quantizeUnclipped(const Polylines& polygons, Outline& out);

/// Adds the signed area of the outline's edges to the rows of `cells`.
void accumulateAreas(const Outline& outline, const Cells& cells);

/// Room for the spans of some rows: one span for every 4 pixels and 2 more a row, and one mask byte
/// a pixel and maskPadding more.
struct SpanStorage {
  CoverageSpan* spans;
  std::uint8_t* masks;
};

/// Turns `cells` into spans under `rule`, and clears them.
std::span<const CoverageSpan> sweepToSpans(const Cells& cells, FillRule rule, SpanStorage storage);

/// The spans of `box` in the rows from `top` to `bottom`, which it must have.
std::span<const CoverageSpan> boxToSpans(const BoxOutline& box, int top, int bottom,
                                         SpanStorage storage);

}  // namespace limn
