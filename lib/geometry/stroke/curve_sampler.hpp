// Picks the points of a curve whose normals, like ribs, span its stroke to a tolerance.
#pragma once

#include <cstdint>
#include <span>

#include "core/scratch_vector.hpp"
#include "geometry/segment.hpp"
#include "geometry/stroke/stroke_space.hpp"

namespace limn {

/// What the normal does between one rib and the next.
enum class RibStep : std::uint8_t {
  Plain,    ///< It sweeps a quadrilateral.
  Folded,   ///< It crosses itself within the stroke: the curve is tighter than the stroke is wide.
  Pivoted,  ///< It turns on the spot, as at a cusp.
  Unseen,   ///< Nothing that it sweeps is visible.
};

/// A point of a curve, and the step that led to it.
struct Rib {
  Point point;
  Point tangent;  ///< Of unit length.
  double sag;     ///< How far to the left of the step's chord the curve runs.
  double spread;  ///< How much further the turning of the normal bows both sides outwards.
  RibStep step;
  bool pinned;  ///< Its vertices must not depend on the steps beside it, which may be unseen.
};

class CurveSampler {
 public:
  /// Without `findsFolds`, folded steps count as plain ones.
  void configure(const StrokeSpace& space, double radius, bool findsFolds) {
    space_ = &space;
    radius_ = radius;
    findsFolds_ = findsFolds;
  }

  /// At least two ribs, valid until the next call. The curve must not be a single point.
  std::span<const Rib> sample(const Segment& curve);
  /// Whether that curve was so large that parts of it may have been unseen.
  [[nodiscard]] bool wasHalved() const { return wasHalved_; }

 private:
  void addCurve(const Segment& curve, double tolerance, int depth);
  void addLargeCurve(const Segment& curve, double tolerance, int depth);
  void turnTo(Point tangent);

  const StrokeSpace* space_ = nullptr;
  double radius_ = 0;
  bool findsFolds_ = false;
  bool wasHalved_ = false;
  ScratchVector<Rib> ribs_;
};

}  // namespace limn
