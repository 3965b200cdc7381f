// Shades the pixels of a mesh's triangles, from the values at their corners.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "core/surface.hpp"
#include "limn/paint.hpp"
#include "raster/coverage_span.hpp"
#include "raster/triangle_scan.hpp"

namespace limn {

/// What is interpolated between vertices. All is finite, and far from overflow as floats.
struct VertexShade {
  Color color;     ///< From 0 to 1.
  float textureX;  ///< In the texture's pixels.
  float textureY;
  float depth;
  float w;  ///< Positive.
};

struct ShadedVertex {
  MeshPoint point;
  const VertexShade* shade;
};

/// Where triangles are drawn, and with what.
struct ShadingTarget {
  /// Kernels read and write back this many pixels past the end of a span.
  static constexpr int padding = 16;
  /// Marks a pixel that nothing is drawn on yet. No premultiplied colour has these bits.
  static constexpr std::uint32_t blank = 1;

  Surface colors;          ///< Premultiplied RGBA.
  float* depths;           ///< Laid out as the colours are; null for no depth test.
  const Pattern* texture;  ///< Null for none; otherwise it has pixels.
};

/// Draws spans of a triangle that has an area: over what is there, or with a depth test, in place
/// of whatever is no nearer.
void shadeTriangle(const ShadingTarget& target, const std::array<ShadedVertex, 3>& corners,
                   std::span<const CoverageSpan> spans);

/// Gives each blank pixel of the spans the colour of the nearest point on an edge. This is for
/// pixels that a mesh covers in part, though not at their centres.
void shadeFringe(const ShadingTarget& target, const ShadedVertex& from, const ShadedVertex& to,
                 std::span<const CoverageSpan> spans);

}  // namespace limn
