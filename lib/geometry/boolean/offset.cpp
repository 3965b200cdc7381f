// Grows and shrinks regions by winding numbers, after Chen and McMains.
//
// Each ring is replaced by a raw outline that winds as the ring does, plus a rectangle on each edge
// and a join at each corner that opens; for shrinking, minus those. The result is where the total
// is positive. A stroke would not do: the joins on its other side can pierce a thin shape.
#include <algorithm>
#include <cmath>

#include "geometry/boolean/region.hpp"
#include "geometry/vectors.hpp"
#include "limn/error.hpp"

namespace limn {
namespace {

struct Side {
  Point start;
  Point direction;  ///< Of unit length.
  double length;
};

/// Leaves out sides shorter than `negligible`: their direction is noise, which a miter would
/// magnify. A ring that is all noise is kept whole.
std::vector<Side> sidesOf(std::span<const Point> ring, double negligible) {
  std::vector<Side> sides;
  Point start = ring.back();
  for (const Point end : ring) {
    const double span = length(end - start);
    if (!std::isfinite(span)) {
      throw Error(ErrorCode::InvalidArgument, "cannot offset: the length of an edge overflows");
    }
    if (span > negligible) {
      sides.push_back({start, (end - start) / span, span});
      start = end;
    }
  }
  return sides.size() < 3 && negligible > 0 ? sidesOf(ring, 0) : sides;
}

class RawOutliner {
 public:
  RawOutliner(double distance, const OffsetOptions& options, Polylines& out)
      : distance_(distance), radius_(std::abs(distance)), options_(options), out_(out) {
    // Bounds the points of a join, however small the tolerance.
    constexpr double smallestArcStep = 1e-4;
    arcStep_ =
        std::max(2 * std::acos(1 - std::min(options.tolerance / radius_, 0.25)), smallestArcStep);
  }

  void addRing(std::span<const Point> ring) {
    const std::vector<Side> sides = sidesOf(ring, 1e-3 * std::min(options_.tolerance, radius_));
    const Side* before = &sides.back();
    for (const Side& after : sides) {
      addCorner(*before, after);
      before = &after;
    }
    out_.endContour(true);
  }

 private:
  [[nodiscard]] Point shiftOf(const Side& side) const {
    return perpendicular(side.direction) * -distance_;
  }

  void addCorner(const Side& before, const Side& after) {
    const Point u = before.direction;
    const Point v = after.direction;
    const double turn = std::atan2(cross(u, v), dot(u, v));
    const double angle = std::abs(turn);
    const Point from = after.start + shiftOf(before);
    const Point to = after.start + shiftOf(after);
    const double miterRun = radius_ * std::tan(angle / 2);

    if (turn * distance_ <= 0) {
      // The two rectangles overlap. Where they do so only near this corner, going straight from one
      // to the other takes one layer from the overlap and saves its crossings.
      if (3 * std::max(miterRun, radius_ * std::sin(angle)) <=
          std::min(before.length, after.length)) {
        add({from - u * miterRun});
      } else {
        add({from, after.start, to});
      }
    } else if (options_.join == LineJoin::Round) {
      add({from});
      addArc(after.start, shiftOf(before), turn);
      add({to});
    } else if (options_.join != LineJoin::Bevel && options_.miterLimit * std::cos(angle / 2) >= 1) {
      add({from + u * miterRun});
    } else if (options_.join == LineJoin::MiterClip) {
      const double run =
          radius_ * (options_.miterLimit - std::cos(angle / 2)) / std::sin(angle / 2);
      add({from + u * run, to - v * run});
    } else {
      add({from, to});
    }
  }

  /// Adds the inner points of the arc that turns `spoke` about `center`.
  void addArc(Point center, Point spoke, double turn) {
    const int steps = static_cast<int>(std::ceil(std::abs(turn) / arcStep_));
    for (int i = 1; i < steps; ++i) {
      add({center + rotated(spoke, unitVector(turn * i / steps))});
    }
  }

  void add(std::initializer_list<Point> points) { out_.points.append(std::span(points)); }

  double distance_;
  double radius_;
  double arcStep_;
  const OffsetOptions& options_;
  Polylines& out_;
};

}  // namespace

Path offset(const Path& path, double distance, const OffsetOptions& options) {
  if (!std::isfinite(distance)) {
    throw Error(ErrorCode::InvalidArgument, "the offset distance is not finite");
  }
  if (!(options.miterLimit >= 1)) {
    throw Error(ErrorCode::InvalidArgument, "the miter limit must be at least 1");
  }
  if (distance == 0) {
    return simplify(path, options.fillRule, options.tolerance);
  }
  boolean::Operands raw;
  RawOutliner outliner(distance, options, raw.lines);
  for (const PolygonWithHoles& polygon : toPolygons(path, options.fillRule, options.tolerance)) {
    outliner.addRing(polygon.outer);
    for (const std::vector<Point>& hole : polygon.holes) {
      outliner.addRing(hole);
    }
  }
  raw.subjectContours = raw.lines.contours.size();
  boolean::requireFinite(raw.lines);
  return boolean::Region(raw, [](boolean::Winding winding) { return winding.subject > 0; })
      .toPath();
}

}  // namespace limn
