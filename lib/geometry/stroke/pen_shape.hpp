// What a Pen holds.
#pragma once

#include <optional>
#include <vector>

#include "limn/stroke.hpp"

namespace limn {

struct PenShape {
  enum class Kind {
    Convex,   ///< Also a single line or point.
    Concave,  ///< It winds clockwise around all that it covers.
    Tangled,  ///< It crosses itself, and may wind either way.
  };

  Path footprint;
  double reach = 0;  ///< The greatest distance of the footprint from the origin.
  /// For an ellipse, the map from the unit circle; the polygon is then its longer axis.
  std::optional<Transform> ellipse;
  Kind kind = Kind::Convex;
  std::vector<Point> polygon;  ///< Clockwise, with no point repeated in a row.
  Path region;                 ///< Unless convex: the footprint, wound clockwise once.
  Path reversedRegion;         ///< Which is clockwise once mirrored.
};

struct Pen::Data : PenShape {};

struct PenAccess {
  static const PenShape& shape(const Pen& pen) { return *pen.data_; }
  static Pen make(PenShape shape);
};

}  // namespace limn
