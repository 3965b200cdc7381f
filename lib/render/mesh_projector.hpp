// Takes a Mesh to device space: transforms it, clips it in homogeneous coordinates, divides by w.
#pragma once

#include <cstdint>

#include "core/scratch_vector.hpp"
#include "limn/mesh.hpp"
#include "paint/triangle_shading.hpp"
#include "raster/triangle_scan.hpp"

namespace limn {

struct ProjectedMesh {
  ScratchVector<MeshPoint> points;
  ScratchVector<VertexShade> shades;      ///< One for each point.
  ScratchVector<MeshTriangle> triangles;  ///< In the mesh's order; each has area and is clockwise.

  [[nodiscard]] ShadedVertex vertex(std::uint32_t index) const {
    return {points[index], &shades[index]};
  }
};

/// A vertex in homogeneous device space, where all of it is linear along an edge.
struct HomogeneousVertex {
  Point position;
  double z;
  double w;
  Point texture;
  Color color;
};

/// Keeps scratch memory, so that steady drawing allocates nothing. It is for one thread.
class MeshProjector {
 public:
  /// Sets `out` to the part of a valid mesh that lies in or near `frame`.
  void project(const Mesh& mesh, const MeshOptions& options, const Transform& transform,
               const IntBox& frame, ProjectedMesh& out);

 private:
  class ViewVolume;

  void addClipped(const ViewVolume& volume, ProjectedMesh& out);

  ScratchVector<std::uint8_t> outcodes_;
  ScratchVector<HomogeneousVertex> polygon_;
  ScratchVector<HomogeneousVertex> clipped_;
};

}  // namespace limn
