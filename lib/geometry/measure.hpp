// Lengths along segments and paths.
#pragma once

#include <vector>

#include "geometry/segment.hpp"

namespace limn {

/// The length from t = `begin` to t = `end`, to about ten digits.
double arcLength(const Segment& segment, double begin = 0, double end = 1);

/// The t that lies `distance` along a segment whose whole length is `total`.
double parameterAt(const Segment& segment, double distance, double total);

/// Measures a path once, to answer many questions about it.
class PathMeasure {
 public:
  struct Position {
    Point point;
    Point tangent;  ///< Of unit length.
  };

  explicit PathMeasure(const Path& path);

  [[nodiscard]] double length() const { return pieces_.empty() ? 0 : pieces_.back().end; }
  /// As Path::pointAt() and Path::tangentAt().
  [[nodiscard]] Position at(double distance) const;

 private:
  struct Piece {
    Segment segment;
    double length;
    double end;  ///< The distance along the path at which it ends.
  };

  std::vector<Piece> pieces_;  ///< Those that have a length.
  Point start_;
};

}  // namespace limn
