// Replaces a path's curves by lines, to a tolerance in device space.
#pragma once

#include "core/box.hpp"
#include "geometry/polylines.hpp"
#include "limn/path.hpp"

namespace limn {

/// Where flattened geometry will be seen, and how closely.
struct FlattenOptions {
  Transform transform = {};  ///< From the path's space to device space.
  double tolerance = 0.01;   ///< The largest error, in device space.
  /// Only windings inside this box must be right, so curves outside it may be cut short.
  Box visible = wholePlane;
};

/// Appends the subpaths of `path` to `out`, in device space. Overflow can leave points that are not
/// finite.
void flatten(const Path& path, const FlattenOptions& options, Polylines& out);

/// A box around all of the path's points, control points too, in constant time.
Box controlBounds(const Path& path);

}  // namespace limn
