// Patterns. A tile is drawn once at the scale of the output and repeated as an image; one that is
// too large for that is drawn as shapes, wherever it shows. The choice depends only on the tile, so
// any part of a picture has the pixels of the whole.
#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/vectors.hpp"
#include "svg/draw/renderer.hpp"

namespace limn::svg {
namespace {

constexpr double maxTilePixels = 1 << 20;
constexpr double maxTileSide = 1 << 15;

/// The whole number of pixels for a side of a tile. The image is stretched back to the true side,
/// so that the period stays exact.
double sideInPixels(double side) { return std::max(std::ceil(side - 1e-3), 1.0); }

}  // namespace

std::optional<Pattern> Renderer::rasterize(const Tiling& tiling, const Transform& tileToPixels) {
  const double width = sideInPixels(length(tileToPixels.applyToVector({tiling.size.width, 0})));
  const double height = sideInPixels(length(tileToPixels.applyToVector({0, tiling.size.height})));
  if (!(width * height <= maxTilePixels && std::max(width, height) <= maxTileSide)) {
    return std::nullopt;
  }
  const Transform toImage =
      Transform::scaling(width / tiling.size.width, height / tiling.size.height);
  const auto [a, b, c, d, e, f] = toImage * tiling.content.transform;
  const decltype(session_.tiles)::key_type key{tiling.content.content.get(),
                                               {a, b, c, d, e, f},
                                               static_cast<int>(width),
                                               static_cast<int>(height)};
  auto tile = session_.tiles.find(key);
  if (tile == session_.tiles.end()) {
    MemoryBudget::Lease memory =
        session_.memory.take(static_cast<std::uint64_t>(width * height) * 4, "a pattern's tile");
    Image image(static_cast<int>(width), static_cast<int>(height));
    Canvas canvas(image, session_.limits);
    canvas.setAntialias(antialias_);
    Renderer(canvas, session_, pageToPixels_).draw(tiling.content, {toImage});
    tile = session_.tiles
               .emplace(key, RenderSession::Tile{std::move(memory), Pattern(std::move(image))})
               .first;
  }
  Pattern pattern = tile->second.pixels;
  return pattern.setTransform(
      Transform::scaling(tiling.size.width / width, tiling.size.height / height));
}

void Renderer::drawTiles(const PlacedBrush& brush, const Path& area, FillRule rule,
                         const Placement& at) {
  const Tiling& tiling = *std::get<std::shared_ptr<const Tiling>>(*brush.brush);
  const auto [width, height] = tiling.size;
  const Transform tileToPixels = brush.toPixels * tiling.transform;
  const std::optional<Transform> pixelsToGrid =
      (tileToPixels * Transform::scaling(width, height)).inverse();
  Box shown = transformBox(toBox(area.bounds()), at.toPixels);
  if (const std::optional<Rect> visible = canvas_.clipBounds()) {
    shown = shown.intersected(toBox(*visible));
  }
  if (shown.isEmpty() || !pixelsToGrid) {
    return;
  }
  const IntBox grid = roundOut(transformBox(shown.expanded(1, 1), *pixelsToGrid));
  count(static_cast<double>(pixelCount(grid)) * static_cast<double>(tiling.elementCount));

  // Tiles are added, so that a pixel which two of them share is covered in full and no seam shows.
  const Node tile = makeLayer(
      {.child = makeClipped(tiling.content, {0, 0, width, height}), .blendMode = BlendMode::Plus});
  std::vector<Node> tiles;
  for (int row = grid.top; row < grid.bottom; ++row) {
    for (int column = grid.left; column < grid.right; ++column) {
      tiles.push_back(tile.transformed(Transform::translation(column * width, row * height)));
    }
  }
  const SavedState saved(canvas_);
  canvas_.setTransform(at.toPixels);
  canvas_.clip(area, rule);
  canvas_.setGlobalAlpha(at.opacity);
  Renderer inner = *this;
  inner.contextFill_ = inner.contextStroke_ = {};
  inner.drawInLayer(makeGroup(std::move(tiles)), tileToPixels, {});
}

}  // namespace limn::svg
