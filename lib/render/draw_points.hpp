// Draws one marker at many points.
#pragma once

#include <span>
#include <vector>

#include "limn/mesh.hpp"
#include "render/draw_context.hpp"

namespace limn {

/// The arrays of `options` are empty or as long as `points`.
void drawPoints(DrawContext& context, const Path& marker, std::span<const Point> points,
                const PointOptions& options, const Paint& paint, const DrawState& state);

/// Markers to draw later.
class RecordedPoints final : public Drawable {
 public:
  RecordedPoints(Path marker, std::span<const Point> points, const PointOptions& options);

  [[nodiscard]] Box bounds(const Transform& transform) const override;
  void draw(DrawContext& context, const Paint& paint, const DrawState& state) const override;

 private:
  Path marker_;
  std::vector<Point> points_;
  std::vector<Color> colors_;
  std::vector<double> sizes_;
  FillRule rule_;
  Box bounds_;
};

}  // namespace limn
