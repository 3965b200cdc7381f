// Samples a curve in equal steps of its parameter, from an estimate, and halves each step that
// proves too coarse. The error of a step is that of the centre line plus that of the turning
// normal.
#include "geometry/stroke/curve_sampler.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "geometry/halving.hpp"
#include "geometry/vectors.hpp"

namespace limn {
namespace {

/// How many tolerances a chord may be off by, given that its ends will straddle the curve.
constexpr double straddlingGain = 1.25;

/// No step turns by more than 60°, however thin the stroke: the squared chord of that angle.
constexpr double maxSquaredTurn = 1;

/// The tolerance, in radii, for the parts of a very wide stroke whose sides are far from view. All
/// that can show of them is the envelope of their normals.
constexpr double innerTolerance = 1.0 / 65536;

/// Lays the ribs of one curve of moderate size.
class Stepper {
 public:
  Stepper(const Segment& curve, double radius, double tolerance, bool findsFolds,
          ScratchVector<Rib>& ribs)
      : curve_(curve),
        direction_(curve.directionPolynomial()),
        radius_(radius),
        tolerance_(tolerance),
        findsFolds_(findsFolds),
        ribs_(ribs) {
    if (curve.verb == PathVerb::Cubic) {
      position_ = {direction_.a, direction_.b * 1.5, direction_.c * 3};
    } else {
      position_ = {{}, curve.to - curve.from - direction_.c * 2, direction_.c * 2};
    }
    noise_ = 1e-24 * (squaredLength(direction_.a) + squaredLength(direction_.c));
  }

  void addSteps(int steps, Point startTangent, Point endTangent) {
    limit_ = steps == 1 ? tolerance_ : tolerance_ * straddlingGain;
    swerveWeight_ = std::max(1.0, radius_ / (2 * limit_));
    const double unit = 1.0 / steps;
    Sample from{0, curve_.from, startTangent, direction_.c};
    for (int i = 1; i < steps; ++i) {
      const Sample to = sampleAt(i * unit);
      addStep(from, to);
      from = to;
    }
    addStep(from, {1, curve_.to, endTangent, (curve_.to - curve_.control2) * curve_.weight});
  }

 private:
  struct Sample {
    double t;
    Point point;
    Point tangent;
    Point direction;  ///< The value of the direction polynomial.
  };

  [[nodiscard]] double denominatorAt(double t) const {
    return 1 - 2 * (1 - curve_.weight) * t * (1 - t);
  }

  [[nodiscard, gnu::always_inline]] Sample sampleAt(double t) const {
    Point offset = ((position_.a * t + position_.b) * t + position_.c) * t;
    if (curve_.weight != 1) {
      offset = offset / denominatorAt(t);
    }
    const Point direction = (direction_.a * t + direction_.b) * t + direction_.c;
    const double squared = squaredLength(direction);
    // At a cusp any tangent will do: the pivots on either side of it add up to half a turn.
    const Point tangent = squared > 1e-290 ? direction / std::sqrt(squared) : Point{1, 0};
    return {t, curve_.from + offset, tangent, direction};
  }

  /// The tangents within a step lie in the cone of this vector and the directions at its ends.
  [[nodiscard]] Point middleDirection(const Sample& from, const Sample& to) const {
    return from.direction + (direction_.a * from.t + direction_.b * 0.5) * (to.t - from.t);
  }

  [[gnu::always_inline]] void addStep(const Sample& from, const Sample& to) {
    const Point chord = to.point - from.point;
    const double leaving = cross(from.tangent, chord);
    const double arriving = cross(chord, to.tangent);
    const double squaredTurn = squaredLength(to.tangent - from.tangent);
    const double sag = (leaving + arriving) / 8;
    const double spread = radius_ * squaredTurn / 8;
    // The middle term is the error of an S-bend, whose two sags cancel.
    const double error = std::abs(sag) + std::abs(leaving - arriving) * 0.05 + spread;

    const Point heading = from.tangent + to.tangent;
    const Point middle = middleDirection(from, to);
    const double along = dot(middle, heading);
    const double swerve = cross(middle, heading);
    if (error > limit_ || squaredTurn > maxSquaredTurn ||
        swerve * swerve * swerveWeight_ > along * std::abs(along) + noise_) [[unlikely]] {
      addHalves(from, to);
      return;
    }
    RibStep step = RibStep::Plain;
    if (findsFolds_ && dot(chord, heading) <
                           4 * radius_ * std::abs(cross(from.tangent, to.tangent))) [[unlikely]] {
      if (missesEvolute(from, to)) {
        addHalves(from, to);
        return;
      }
      step = isFolded(from, to) ? RibStep::Folded : RibStep::Plain;
    }
    ribs_.append({to.point, to.tangent, sag, spread, step, false});
  }

  [[gnu::noinline]] void addHalves(Sample from, Sample to) {
    const double topSpeed =
        3 * std::sqrt(std::max({squaredLength(from.direction), squaredLength(to.direction),
                                squaredLength(middleDirection(from, to))}));
    if (!(topSpeed * (to.t - from.t) > tolerance_ / 4)) {
      ribs_.append({to.point, to.tangent, 0, 0, RibStep::Pivoted, false});
      return;
    }
    const Sample middle = sampleAt((from.t + to.t) / 2);
    addStep(from, middle);
    addStep(middle, to);
  }

  [[nodiscard]] bool isFolded(const Sample& from, const Sample& to) const {
    const Point chord = to.point - from.point;
    return std::max(dot(chord, from.tangent), dot(chord, to.tangent)) <
           radius_ * std::abs(cross(from.tangent, to.tangent));
  }

  /// The normals of a tight curve envelop its evolute, which can bound the stroke. Two of them
  /// stand in for it as two tangents do for any curve.
  [[nodiscard, gnu::noinline]] bool missesEvolute(Sample from, Sample to) const {
    const double sine = std::abs(cross(from.tangent, to.tangent));
    const double crossing = dot(to.point - from.point, from.tangent + to.tangent) / (2 * sine);
    const auto distanceToCentre = [&](const Sample& sample) {
      const double speed = dot(sample.direction, sample.tangent);
      const double denominator = denominatorAt(sample.t);
      const double factor = curve_.verb == PathVerb::Cubic ? 3 : 2 / (denominator * denominator);
      const double bend = cross(sample.tangent, direction_.a * (2 * sample.t) + direction_.b);
      const double curvatureRadius = speed == 0 ? 0 : factor * speed * speed / std::abs(bend);
      return std::abs(std::min(curvatureRadius, radius_) - std::min(crossing, radius_));
    };
    return (distanceToCentre(from) + distanceToCentre(to)) * sine / 8 > tolerance_;
  }

  const Segment& curve_;
  Segment::Polynomial direction_;
  Segment::Polynomial position_;  ///< Times t, over the denominator: the offset from the start.
  double radius_;
  double tolerance_;
  double limit_ = 0;
  double swerveWeight_ = 0;
  double noise_;
  bool findsFolds_;
  ScratchVector<Rib>& ribs_;
};

/// About how far a single step would be off.
struct Coarseness {
  double centre;       ///< The error of the centre line.
  double squaredTurn;  ///< The square of the angle that the normal turns through.
};

Coarseness coarsenessOf(const Segment& curve, Point startTangent, Point endTangent) {
  const Point first = curve.control1 - curve.from;
  const Point last = curve.to - curve.control2;
  if (curve.verb != PathVerb::Cubic) {
    // Equal steps of a conic's parameter turn fastest in its middle.
    const double chord = squaredLength(endTangent - startTangent);
    return {length(last - first) / 4, chord * (1 + 0.2 * chord)};
  }
  const Point between = curve.control2 - curve.control1;
  const Point middle = between != Point{} ? normalized(between) : startTangent;
  const double bend = std::max(squaredLength(between - first), squaredLength(last - between));
  return {0.75 * std::sqrt(bend),
          2.2 * (squaredLength(middle - startTangent) + squaredLength(endTangent - middle))};
}

/// Whether all of `window` is ahead of every normal of `curve`, or all of it behind.
bool missesNormals(const Segment& curve, const Box& window) {
  const std::array<Point, 3> legs{curve.control1 - curve.from, curve.control2 - curve.control1,
                                  curve.to - curve.control2};
  bool someAhead = false;
  bool someBehind = false;
  for (const Point corner :
       {Point{window.left, window.top}, Point{window.right, window.top},
        Point{window.left, window.bottom}, Point{window.right, window.bottom}}) {
    for (const Point control : {curve.from, curve.control1, curve.control2, curve.to}) {
      for (const Point leg : legs) {
        const double ahead = dot(corner - control, leg);
        someAhead |= leg != Point{} && !(ahead < 0);
        someBehind |= leg != Point{} && !(ahead > 0);
      }
    }
  }
  return someAhead != someBehind;
}

double greatestDistance(const Box& a, const Box& b) {
  return length(
      {std::max(a.right - b.left, b.right - a.left), std::max(a.bottom - b.top, b.bottom - a.top)});
}

}  // namespace

std::span<const Rib> CurveSampler::sample(const Segment& curve) {
  ribs_.clear();
  wasHalved_ = false;
  ribs_.append({curve.from, normalized(curve.startDirection()), 0, 0, RibStep::Plain, true});
  addCurve(curve, space_->tolerance, 0);
  return ribs_;
}

void CurveSampler::addCurve(const Segment& curve, double tolerance, int depth) {
  const Point startTangent = ribs_.back().tangent;
  const Point endTangent = normalized(curve.endDirection());
  const Coarseness coarseness = coarsenessOf(curve, startTangent, endTangent);
  const double error = coarseness.centre + radius_ * coarseness.squaredTurn / 8;
  // Below this, what is measured is rounding.
  tolerance = std::max(tolerance, 1e-14 * (std::abs(curve.from.x) + std::abs(curve.from.y)));
  const double largest = maxCurveSteps * maxCurveSteps * tolerance;
  if (error > largest) [[unlikely]] {
    if (depth < maxHalvings(space_->device.visible)) {
      addLargeCurve(curve, tolerance, depth);
      return;
    }
    tolerance *= error / largest;
  }
  const double squaredSteps =
      std::max(error / (tolerance * straddlingGain), coarseness.squaredTurn / maxSquaredTurn);
  Stepper(curve, radius_, tolerance, findsFolds_, ribs_)
      .addSteps(static_cast<int>(std::sqrt(squaredSteps)) + 1, startTangent, endTangent);
  ribs_.back().pinned = true;
}

void CurveSampler::addLargeCurve(const Segment& curve, double tolerance, int depth) {
  wasHalved_ = true;
  space_->checkVertexCount(ribs_.size());
  const Box window = space_->window();
  const Box hull = curve.hull();
  const bool isUnseen =
      areApart(hull.expanded(radius_, radius_), window) || missesNormals(curve, window);
  if (isUnseen || hull.width() + hull.height() < tolerance / 4) {
    const RibStep step = isUnseen ? RibStep::Unseen : RibStep::Pivoted;
    ribs_.append({curve.to, normalized(curve.endDirection()), 0, 0, step, true});
    return;
  }
  const double coarse = radius_ * innerTolerance;
  if (coarse > 16 * tolerance && greatestDistance(hull, window) < radius_ - 4 * coarse) {
    addCurve(curve, coarse, depth);
    return;
  }
  const auto [first, second] = curve.halves();
  for (const Segment& half : {first, second}) {
    if (half.startDirection() != Point{}) {
      turnTo(normalized(half.startDirection()));
      addCurve(half, tolerance, depth + 1);
    }
  }
  turnTo(normalized(curve.endDirection()));
}

/// Halves share their tangent, unless they meet in a cusp.
void CurveSampler::turnTo(Point tangent) {
  const Rib last = ribs_.back();
  if (radius_ * squaredLength(tangent - last.tangent) > space_->tolerance / 16 ||
      dot(tangent, last.tangent) < 0.5) {
    ribs_.append({last.point, tangent, 0, 0, RibStep::Pivoted, true});
  }
}

}  // namespace limn
