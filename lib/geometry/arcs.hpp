// Elliptical arcs in the form that SVG gives them: by their end points.
#pragma once

#include <optional>

#include "geometry/path_storage.hpp"
#include "geometry/segment.hpp"

namespace limn {

struct EndpointArc {
  Size radii;
  double rotation = 0;  ///< Of the ellipse's x axis, in radians.
  bool large = false;
  bool clockwise = false;
  Point to;
};

/// Adds the arc from the current point as SVG defines it: radii too small are scaled up, a zero
/// radius gives a line, and an arc to the current point is left out.
void appendArc(PathStorage& path, const EndpointArc& arc);

/// The arc that a conic traces; nothing if it is too near a parabola or a line to have a centre.
std::optional<EndpointArc> toEndpointArc(const Segment& conic);

}  // namespace limn
