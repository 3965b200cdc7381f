/// @file
/// Shaded triangle meshes, and markers stamped at many points.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "limn/color.hpp"
#include "limn/geometry.hpp"
#include "limn/paint.hpp"
#include "limn/path.hpp"

namespace limn {

/// Triangles that share vertices, for Canvas::drawMesh(). Each array but `indices` is either empty
/// or has one value for each of the `positions`.
struct Mesh {
  /// The vertices, in user space. With `w`, a vertex lies at its position divided by its w.
  std::vector<Point> positions = {};
  /// Three vertices for each triangle, wound either way. If empty, they are taken three at a time.
  std::vector<std::uint32_t> indices = {};
  /// Interpolated unpremultiplied. With a texture, they multiply it.
  std::vector<Color> colors = {};
  /// Where each vertex lies in MeshOptions::texture; in its pixels, unless it has a transform.
  std::vector<Point> textureCoordinates = {};
  /// A vertex's depth is z / w, and the lesser depth is nearer. All are 0 if this is empty.
  std::vector<double> z = {};
  /// The homogeneous coordinate, for perspective. What has a negative w is behind the eye and is
  /// cut off. All are 1 if this is empty.
  std::vector<double> w = {};
};

/// How a Mesh is textured, and which parts of it show.
struct MeshOptions {
  /// The image on the triangles, with its sampling and what lies beyond its edges.
  std::optional<Pattern> texture = {};
  /// Whether a depth buffer lets only the nearest triangle show in each pixel. Otherwise each lies
  /// over those before it. The buffer lasts for one call.
  bool depthTest = false;
  /// What has a lesser depth is cut off.
  double minDepth = -std::numeric_limits<double>::infinity();
  /// What has a greater depth is cut off.
  double maxDepth = std::numeric_limits<double>::infinity();
};

/// Where an image's top left, top right, bottom right and bottom left corners go.
using Quad = std::array<Point, 4>;

/// What sets the markers of Canvas::drawPoints() apart. Each array is either empty or has one value
/// for each point.
struct PointOptions {
  std::span<const Color> colors = {};     ///< Used in place of the fill style.
  std::span<const double> sizes = {};     ///< The factor by which each marker is scaled.
  FillRule fillRule = FillRule::NonZero;  ///< What is inside the marker.
};

}  // namespace limn
