// Draws meshes of triangles.
#pragma once

#include "limn/mesh.hpp"
#include "render/draw_context.hpp"

namespace limn {

/// The mesh's indices and arrays are valid. One with no colours or texture is filled with `paint`.
void drawMesh(DrawContext& context, const Mesh& mesh, const MeshOptions& options,
              const Paint& paint, const DrawState& state);

/// A mesh to draw later. In bands, it is projected and outlined once for all of them.
class RecordedMesh final : public Drawable {
 public:
  RecordedMesh(Mesh mesh, MeshOptions options);

  [[nodiscard]] Box bounds(const Transform& transform) const override;
  void draw(DrawContext& context, const Paint& paint, const DrawState& state) const override;

 private:
  Mesh mesh_;
  MeshOptions options_;
  Box bounds_;
};

}  // namespace limn
