// Fills and strokes.
#include "limn/text.hpp"
#include "svg/draw/renderer.hpp"

namespace limn::svg {
namespace {

/// In pixels, for the outline of a stroke that serves as a clip.
constexpr double outlineTolerance = 0.05;

/// A crisp line of one pixel at a whole coordinate has both edges on pixel centres. This small move
/// breaks the tie as browsers do, towards the right and the bottom.
constexpr double crispShift = 1.0 / 128;

void setStrokeOptions(Canvas& canvas, const StrokeOptions& options) {
  canvas.setLineWidth(options.width);
  canvas.setLineCap(options.cap);
  canvas.setLineJoin(options.join);
  canvas.setMiterLimit(options.miterLimit);
  canvas.setLineDash(options.dashes);
  canvas.setLineDashOffset(options.dashOffset);
}

}  // namespace

void Renderer::draw(const Shape& shape, const Placement& placement) {
  const Painting& painting = shape.painting;
  Placement at = placement;
  if (!painting.isAntialiased) {
    at.toPixels.e += crispShift;
    at.toPixels.f += crispShift;
  }
  canvas_.setAntialias(painting.isAntialiased ? antialias_ : Antialias::None);
  if (painting.stroke && painting.isStrokeFirst) {
    stroke(shape, at);
  }
  if (painting.fill) {
    fill(shape, at);
  }
  if (painting.stroke && !painting.isStrokeFirst) {
    stroke(shape, at);
  }
}

std::optional<Paint> Renderer::paintOf(const PlacedBrush& placed, const Transform& toPixels) {
  if (const Color* const color = std::get_if<Color>(placed.brush)) {
    return *color;
  }
  // A context paint, or the paint of a non-scaling stroke, is not in the space that is drawn in.
  const Transform toShape = placed.toPixels == toPixels
                                ? Transform{}
                                : toPixels.inverse().value_or(Transform{}) * placed.toPixels;
  const auto moved = [&](auto paint, const Transform& by) -> Paint {
    if (by == Transform{}) {
      return paint;
    }
    const Transform transform = by * paint.transform();
    return transform.inverse() ? Paint(paint.setTransform(transform)) : Color::transparent();
  };
  if (const Gradient* const gradient = std::get_if<Gradient>(placed.brush)) {
    return moved(*gradient, toShape);
  }
  if (const auto* const image = std::get_if<std::shared_ptr<const Pattern>>(placed.brush)) {
    return moved(**image, toShape);
  }
  const Tiling& tiling = *std::get<std::shared_ptr<const Tiling>>(*placed.brush);
  const std::optional<Pattern> tile = rasterize(tiling, placed.toPixels * tiling.transform);
  return tile ? std::optional(moved(*tile, toShape * tiling.transform)) : std::nullopt;
}

void Renderer::fill(const Shape& shape, const Placement& at) {
  const Fill& fill = *shape.painting.fill;
  const PlacedBrush brush = place(fill.brush, at.toPixels);
  if (brush.brush == nullptr) {
    return;
  }
  std::optional<Paint> paint = paintOf(brush, at.toPixels);
  if (!paint) {
    drawTiles(brush, shape.outline(), fill.rule, {at.toPixels, at.opacity * fill.opacity});
    return;
  }
  canvas_.setTransform(at.toPixels);
  canvas_.setGlobalAlpha(at.opacity * fill.opacity);
  canvas_.setFillStyle(std::move(*paint));
  if (shape.glyphs) {
    canvas_.fillGlyphs(*shape.glyphs);
  } else {
    canvas_.fill(shape.path, fill.rule);
  }
}

void Renderer::stroke(const Shape& shape, const Placement& at) {
  const Stroke& stroke = *shape.painting.stroke;
  const PlacedBrush brush = place(stroke.brush, at.toPixels);
  const double opacity = at.opacity * stroke.opacity;
  if (brush.brush == nullptr) {
    return;
  }
  if (!stroke.isNonScaling) {
    strokeIn(shape, brush, {at.toPixels, opacity});
  } else if (const std::optional<Transform> pixelsToPage = pageToPixels_.inverse()) {
    const Shape onPage{shape.outline().transformed(*pixelsToPage * at.toPixels), nullptr,
                       shape.painting};
    strokeIn(onPage, brush, {pageToPixels_, opacity});
  }
}

void Renderer::strokeIn(const Shape& shape, const PlacedBrush& brush, const Placement& at) {
  const StrokeOptions& options = shape.painting.stroke->options;
  std::optional<Paint> paint = paintOf(brush, at.toPixels);
  if (!paint) {
    const double tolerance = outlineTolerance / at.toPixels.maxScale();
    drawTiles(brush, strokeOutline(shape.outline(), options, tolerance), FillRule::NonZero, at);
    return;
  }
  canvas_.setTransform(at.toPixels);
  canvas_.setGlobalAlpha(at.opacity);
  canvas_.setStrokeStyle(std::move(*paint));
  setStrokeOptions(canvas_, options);
  if (shape.glyphs) {
    canvas_.strokeGlyphs(*shape.glyphs);
  } else {
    canvas_.stroke(shape.path);
  }
}

}  // namespace limn::svg
