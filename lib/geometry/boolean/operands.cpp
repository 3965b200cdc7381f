// Flattens, checks and crops the input of an operation.
#include "geometry/boolean/operands.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "geometry/flatten.hpp"
#include "geometry/path_storage.hpp"
#include "geometry/vectors.hpp"
#include "limn/clip.hpp"
#include "limn/error.hpp"

namespace limn::boolean {
namespace {

/// Flattening squares lengths, so a path near either end of the doubles is flattened at a moderate
/// size. Scaling by a power of two changes no digit.
void flattenAtAnySize(const Path& path, double tolerance, Polylines& lines) {
  const auto [left, top, right, bottom] = controlBounds(path);
  int exponent = 0;
  std::frexp(std::max({-left, -top, right, bottom}), &exponent);
  const double scale = std::ldexp(1.0, std::clamp(exponent, -400, 400) - exponent);
  const std::size_t known = lines.points.size();
  flatten(path, {Transform::scaling(scale, scale), tolerance * scale}, lines);
  if (scale != 1) {
    for (Point& point : std::span(lines.points).subspan(known)) {
      point = point / scale;
    }
  }
}

/// Adds the contours of `path`, but for those of one point. A stray move is no part of a path's
/// bounds, and a distant one would coarsen the grid.
void addOperand(const Path& path, double tolerance, Polylines& lines) {
  const std::size_t known = lines.contours.size();
  std::size_t end = lines.points.size();
  flattenAtAnySize(path, tolerance, lines);
  Polylines::Contour* kept = lines.contours.begin() + known;
  for (const Polylines::Contour contour : std::span(lines.contours).subspan(known)) {
    if (const std::span<const Point> points = lines.pointsOf(contour); points.size() > 1) {
      std::memmove(&lines.points[end], points.data(), points.size_bytes());
      *kept++ = {end, end + points.size(), contour.closed};
      end += points.size();
    }
  }
  lines.contours.setEnd(kept);
  lines.points.resize(end);
}

}  // namespace

Operands flattenOperands(const Path& subject, const Path& clip, double tolerance) {
  requireTolerance(tolerance);
  if (PathAccess::isIncomplete(subject) || PathAccess::isIncomplete(clip)) {
    throw Error(ErrorCode::InvalidArgument, "a path was given a coordinate that is not finite");
  }
  Operands operands;
  operands.lines.points.room(subject.points().size() + clip.points().size());
  addOperand(subject, tolerance, operands.lines);
  operands.subjectContours = operands.lines.contours.size();
  addOperand(clip, tolerance, operands.lines);
  requireFinite(operands.lines);
  return operands;
}

void requireFinite(const Polylines& lines) {
  for (const Point point : lines.points) {
    if (!isFinite(point)) {
      throw Error(ErrorCode::InvalidArgument, "a coordinate of the outline is not finite");
    }
  }
}

Box boundsOf(const Polylines& lines, std::span<const Polylines::Contour> contours) {
  Box box{wholePlane.right, wholePlane.bottom, wholePlane.left, wholePlane.top};
  for (const Polylines::Contour& contour : contours) {
    for (const Point point : lines.pointsOf(contour)) {
      box = grownTo(box, point);
    }
  }
  return box;
}

void cropTo(const Box& interest, Operands& operands) {
  if (interest.isEmpty()) {
    operands = {};
    return;
  }
  constexpr double worthwhileReach = 16;
  const Rect window = toRect(interest.expanded(interest.width(), interest.height()));
  const Box reach =
      interest.expanded(worthwhileReach * interest.width(), worthwhileReach * interest.height());
  if (!std::isfinite(reach.width() + reach.height()) ||
      reach.contains(boundsOf(operands.lines, operands.lines.contours))) {
    return;
  }
  Operands cropped;
  const auto crop = [&](std::span<const Polylines::Contour> contours) {
    for (const Polylines::Contour& contour : contours) {
      cropped.lines.points.append(clipPolygon(operands.lines.pointsOf(contour), window));
      cropped.lines.endContour(true);
    }
  };
  crop(operands.subject());
  cropped.subjectContours = cropped.lines.contours.size();
  crop(operands.clip());
  operands = std::move(cropped);
}

}  // namespace limn::boolean
