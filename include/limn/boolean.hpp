/// @file
/// Set operations on the regions that paths fill, and what is built on them.
///
/// Every call takes any path: open subpaths are closed, and they may cross, touch and overlap in
/// any way. Curves become lines that stray at most `tolerance` from them. The work is exact on a
/// grid of about 2^40 steps across the input, and input vertices that remain keep their
/// coordinates unless they lie within a step or two of another part of the result.
///
/// A resulting path consists of simple rings that do not cross or share an edge, though they may
/// touch at vertices. Outer rings have positive Path::signedArea() and holes negative, so it fills
/// alike under both rules.
///
/// Each call throws Error with ErrorCode::InvalidArgument for a tolerance that is not positive, for
/// a path that ignored a non-finite argument while it was built, or if a coordinate overflows.
#pragma once

#include <cstdint>
#include <vector>

#include "limn/export.hpp"
#include "limn/geometry.hpp"
#include "limn/path.hpp"
#include "limn/stroke.hpp"

namespace limn {

/// Which points of two regions to keep.
enum class BooleanOp : std::uint8_t {
  Intersection,  ///< Those in both.
  Union,         ///< Those in either.
  Difference,    ///< Those in the first but not the second.
  Xor,           ///< Those in exactly one.
};

/// The result of @p operation on the regions that @p a and @p b fill under @p rule.
[[nodiscard]] LIMN_API Path combine(const Path& a, const Path& b, BooleanOp operation,
                                    FillRule rule = FillRule::NonZero, double tolerance = 0.01);

/// The region that @p path fills, with its crossings and overlaps resolved. Under
/// FillRule::NonZero this unites any number of shapes that wind the same way.
[[nodiscard]] LIMN_API Path simplify(const Path& path, FillRule rule = FillRule::NonZero,
                                     double tolerance = 0.01);

/// One connected piece of a region. No ring repeats its first point.
struct PolygonWithHoles {
  std::vector<Point> outer;               ///< Runs clockwise on screen.
  std::vector<std::vector<Point>> holes;  ///< Each runs counterclockwise.
};

/// The rings of simplify(), each hole with the ring directly around it. An island in a hole is a
/// polygon of its own.
[[nodiscard]] LIMN_API std::vector<PolygonWithHoles> toPolygons(const Path& path,
                                                                FillRule rule = FillRule::NonZero,
                                                                double tolerance = 0.01);

/// How offset() reads its path and shapes corners.
struct OffsetOptions {
  LineJoin join = LineJoin::Miter;        ///< The corners that the moving outline opens up.
  double miterLimit = 10;                 ///< The longest miter from its corner, in distances.
  FillRule fillRule = FillRule::NonZero;  ///< Which region the path fills.
  double tolerance = 0.01;                ///< The largest error of curves and round joins.
};

/// The region that @p path fills, grown by @p distance, or shrunk if that is negative. Throws Error
/// for a distance that is not finite, or a miter limit below 1.
[[nodiscard]] LIMN_API Path offset(const Path& path, double distance,
                                   const OffsetOptions& options = {});

/// Which parts of a line clipPolyline() keeps.
enum class ClipSide : std::uint8_t {
  Inside,   ///< Those in the region or along its outline.
  Outside,  ///< All others.
};

/// The parts of @p lines on one @p side of the region that @p region fills, in their order and
/// direction. Subpaths of @p lines are not closed by this call; one that is closed already stays so
/// if all of it is kept.
[[nodiscard]] LIMN_API Path clipPolyline(const Path& lines, const Path& region,
                                         ClipSide side = ClipSide::Inside,
                                         FillRule rule = FillRule::NonZero,
                                         double tolerance = 0.01);

/// Triangles that share their corners.
struct Triangulation {
  std::vector<Point> vertices;         ///< The corners.
  std::vector<std::uint32_t> indices;  ///< Three for each triangle, clockwise on screen.
};

/// Triangles that cover the region that @p path fills exactly once. Their corners are the vertices
/// of simplify(); each has some area, and they meet only along whole sides or at corners.
[[nodiscard]] LIMN_API Triangulation triangulate(const Path& path,
                                                 FillRule rule = FillRule::NonZero,
                                                 double tolerance = 0.01);

}  // namespace limn
