// Measures paths on their true curves: length, area, bounds, and which points they enclose.
#include "geometry/measure.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/flatten.hpp"
#include "geometry/roots.hpp"
#include "geometry/vectors.hpp"

namespace limn {
namespace {

/// Five-point Gauss-Legendre quadrature of the speed.
double estimateLength(const Segment& curve, double begin, double end) {
  constexpr std::array<double, 2> nodes{0.5384693101056831, 0.906179845938664};
  constexpr std::array<double, 2> weights{0.47862867049936647, 0.23692688505618908};
  constexpr double middleWeight = 128.0 / 225;
  const double middle = (begin + end) / 2;
  const double half = (end - begin) / 2;
  const auto speed = [&](double node) { return length(curve.derivativeAt(middle + half * node)); };
  double sum = middleWeight * speed(0);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    sum += weights[i] * (speed(-nodes[i]) + speed(nodes[i]));
  }
  return sum * half;
}

double refineLength(const Segment& curve, double begin, double end, double estimate,
                    double tolerance) {
  const double middle = (begin + end) / 2;
  const double before = estimateLength(curve, begin, middle);
  const double after = estimateLength(curve, middle, end);
  if (!(std::abs(before + after - estimate) > tolerance) || end - begin < 1e-5) {
    return before + after;
  }
  return refineLength(curve, begin, middle, before, tolerance) +
         refineLength(curve, middle, end, after, tolerance);
}

/// The signed area between a curve and its chord.
double areaOverChord(const Segment& curve) {
  const Point first = curve.control1 - curve.from;
  const Point second = curve.control2 - curve.from;
  const Point chord = curve.to - curve.from;
  if (curve.verb == PathVerb::Cubic) {
    return 0.15 * (cross(first, second) + cross(first, chord) + 2 * cross(second, chord));
  }
  // The share of the control triangle that a circular segment fills; affine maps keep it.
  const double cosine = curve.weight;
  const double sineSquared = (1 - cosine) * (1 + cosine);
  const double sine = std::sqrt(sineSquared);
  const double share = sineSquared < 1e-5
                           ? 2.0 / 3 - sineSquared * (2.0 / 15)
                           : cosine * (std::asin(sine) - sine * cosine) / (sine * sineSquared);
  return cross(first, chord) / 2 * share;
}

/// Counts the crossings of a ray to the right from a point, halving each curve whose hull holds it.
class WindingCounter {
 public:
  /// Whatever comes within `slack` of the point touches it.
  WindingCounter(Point point, double slack)
      : point_(point), slack_(slack), near_(boxAt(point).expanded(slack, slack)) {}

  void add(const Segment& segment, int depth = 0) {
    constexpr int maxDepth = 24;  // By then a piece is straight to the last digit.
    if (!touches_ && !areApart(segment.hull(), near_)) {
      if (segment.isCurve() && depth < maxDepth) {
        const auto [first, second] = segment.halves();
        add(first, depth + 1);
        add(second, depth + 1);
        return;
      }
      const Point chord = segment.to - segment.from;
      touches_ = std::abs(cross(chord, point_ - segment.from)) <= slack_ * length(chord);
    }
    const int direction = int{segment.to.y > point_.y} - int{segment.from.y > point_.y};
    if (cross(segment.to - segment.from, point_ - segment.from) * direction > 0) {
      winding_ += direction;
    }
  }

  [[nodiscard]] bool isInside(FillRule rule) const {
    return touches_ || (rule == FillRule::NonZero ? winding_ : winding_ % 2) != 0;
  }

 private:
  Point point_;
  double slack_;
  Box near_;
  int winding_ = 0;
  bool touches_ = false;
};

}  // namespace

double arcLength(const Segment& segment, double begin, double end) {
  if (!segment.isCurve()) {
    return length(segment.to - segment.from) * (end - begin);
  }
  const double size = length(segment.control1 - segment.from) +
                      length(segment.control2 - segment.control1) +
                      length(segment.to - segment.control2);
  // The speed has a kink where the curve stops, which quadrature can miss. There both coordinates
  // turn back, so it is enough to cut where the one that varies more does.
  const Box hull = segment.hull();
  const auto coordinate = hull.width() > hull.height() ? &Point::x : &Point::y;
  const auto [a, b, c] = segment.directionPolynomial();
  double sum = 0;
  const auto addUpTo = [&](double t) {
    sum += refineLength(segment, begin, t, estimateLength(segment, begin, t), 1e-10 * size);
    begin = t;
  };
  for (const double t : UnitRoots(a.*coordinate, b.*coordinate, c.*coordinate)) {
    if (t > begin && t < end) {
      addUpTo(t);
    }
  }
  addUpTo(end);
  return sum;
}

double parameterAt(const Segment& segment, double distance, double total) {
  double t = distance < total ? std::max(0.0, distance / total) : 1;
  if (!segment.isCurve() || t == 0 || t == 1) {
    return t;
  }
  // Newton's method, held inside a bracket because the speed may vanish.
  double low = 0;
  double high = 1;
  double lengthToLow = 0;
  for (int attempt = 0; attempt < 60; ++attempt) {
    const double reached = lengthToLow + arcLength(segment, low, t);
    if (!(std::abs(reached - distance) > 1e-11 * total)) {
      break;
    }
    if (reached < distance) {
      low = t;
      lengthToLow = reached;
    } else {
      high = t;
    }
    const double next = t + (distance - reached) / length(segment.derivativeAt(t));
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

PathMeasure::PathMeasure(const Path& path) : start_(path.isEmpty() ? Point{} : path.points()[0]) {
  for (const Segment& segment : Segments(path)) {
    if (const double added = arcLength(segment); added > 0) {
      pieces_.push_back({segment, added, length() + added});
    }
  }
}

PathMeasure::Position PathMeasure::at(double distance) const {
  if (pieces_.empty()) {
    return {start_, {1, 0}};
  }
  distance = distance > 0 ? distance : 0;
  const Piece& piece = *std::partition_point(pieces_.begin(), pieces_.end() - 1,
                                             [&](const Piece& p) { return p.end < distance; });
  const Segment& segment = piece.segment;
  const double t = distance < piece.end
                       ? parameterAt(segment, distance - (piece.end - piece.length), piece.length)
                       : 1;
  return {segment.pointAt(t), normalized(segment.directionAt(t))};
}

double Path::length() const {
  double sum = 0;
  for (const Segment& segment : Segments(*this)) {
    sum += arcLength(segment);
  }
  return sum;
}

Point Path::pointAt(double distance) const { return PathMeasure(*this).at(distance).point; }

Point Path::tangentAt(double distance) const { return PathMeasure(*this).at(distance).tangent; }

Rect Path::bounds() const {
  std::optional<Box> box;
  for (const Segment& segment : Segments(*this)) {
    if (segment.verb != PathVerb::Move) {
      const Box added = segment.bounds();
      box = grownTo(grownTo(box.value_or(added), {added.left, added.top}),
                    {added.right, added.bottom});
    }
  }
  return toRect(box.value_or(boxAt(currentPoint().value_or(Point{}))));
}

double Path::signedArea() const {
  double area = 0;
  Point start;  // Triangles fan out from here, so the closing line adds nothing.
  for (const Segment& segment : Segments(*this)) {
    if (segment.verb == PathVerb::Move) {
      start = segment.to;
    }
    area += cross(segment.from - start, segment.to - start) / 2;
    if (segment.isCurve()) {
      area += areaOverChord(segment);
    }
  }
  return area;
}

bool Path::contains(Point point, FillRule rule) const {
  const double slack = 1e-14 * (std::abs(point.x) + std::abs(point.y));
  if (!isFinite(point) || areApart(controlBounds(*this).expanded(slack, slack), boxAt(point))) {
    return false;
  }
  WindingCounter counter(point, slack);
  Segment closing;
  const auto closeSubpath = [&] {
    if (closing.from != closing.to) {
      counter.add(closing);
    }
  };
  for (const Segment& segment : Segments(*this)) {
    if (segment.verb == PathVerb::Move) {
      closeSubpath();
      closing = segment;
    } else {
      counter.add(segment);
      closing = Segment::line(segment.to, closing.to);
    }
  }
  closeSubpath();
  return counter.isInside(rule);
}

}  // namespace limn
