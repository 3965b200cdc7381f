// The memory that drawing a mesh works in.
#pragma once

#include <cstddef>
#include <cstdint>

#include "raster/mesh_boundary.hpp"
#include "raster/outline.hpp"
#include "render/mesh_projector.hpp"

namespace limn {

/// A mesh that is ready to be drawn in any rows.
struct PreparedMesh {
  static constexpr std::size_t trianglesPerRun = 32;

  ProjectedMesh projected;
  /// The pixels around each run of triangles, so that a band can skip most of them.
  ScratchVector<IntBox> runBounds;
  /// Of two edges in one pixel, the one in front comes first.
  ScratchVector<MeshEdge> boundary;
  Outline outline;
};

struct MeshScratch {
  MeshProjector projector;
  MeshBoundary boundary;
  PreparedMesh prepared;
  ScratchVector<std::uint32_t> colors;
  ScratchVector<float> depths;
  ScratchVector<CoverageSpan> spans;
};

}  // namespace limn
