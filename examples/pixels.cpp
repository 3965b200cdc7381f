// Draws with each whole-pixel call, and magnifies the result. Usage: example_pixels OUTPUT.png
#include <array>
#include <cstdio>

#include "limn/limn.hpp"

namespace {

namespace pixel = limn::pixel;

constexpr int cell = 28;
constexpr int zoom = 5;
constexpr limn::Color navy = limn::Color::rgba8(25, 25, 112);
constexpr limn::Color red = limn::Color::rgba8(255, 99, 71);
constexpr limn::Color gold = limn::Color::rgba8(255, 200, 0);

limn::ImageView cellOf(limn::Image& image, int column, int row) {
  return image.view().subview({column * cell, row * cell, cell, cell});
}

void drawLines(limn::Image& image) {
  for (const limn::IntPoint end : {limn::IntPoint{24, 20}, {24, 5}, {10, 3}}) {
    const limn::Point from{3.5, 24.5};
    const limn::Point to{end.x + 0.5, end.y + 0.5};
    pixel::drawLine(cellOf(image, 0, 0), {3, 24}, end, navy);
    pixel::drawShadedLine(cellOf(image, 1, 0), from, to, navy, gold);
    pixel::drawWuLine(cellOf(image, 2, 0), from, to, navy);
    pixel::drawGuptaSproullLine(cellOf(image, 3, 0), from, to, navy);
    pixel::drawThickLine(cellOf(image, 4, 0), {3, 24}, end, 3, navy);
  }
}

void drawShapes(limn::Image& image) {
  limn::Image brush(7, 7, limn::PixelFormat::Alpha8);
  pixel::fillCircle(brush, {3, 3}, 3, navy);
  pixel::drawBrushLine(cellOf(image, 0, 1), {6, 20}, {21, 8}, brush, navy);

  pixel::fillCircle(cellOf(image, 1, 1), {14, 14}, 6, red);
  pixel::drawCircle(cellOf(image, 1, 1), {14, 14}, 11, navy);

  pixel::fillEllipse(cellOf(image, 2, 1), {14, 14}, 4, 11, red);
  pixel::drawEllipse(cellOf(image, 2, 1), {14, 14}, 11, 6, navy);

  const std::array<limn::IntPoint, 5> corners{{{12, 3}, {24, 9}, {22, 22}, {8, 25}, {3, 12}}};
  pixel::fillConvexPolygon(cellOf(image, 3, 1), corners, red);

  const limn::ImageView flooded = cellOf(image, 4, 1);
  pixel::drawCircle(flooded, {14, 14}, 11, navy);
  pixel::drawLine(flooded, {3, 22}, {25, 4}, navy);
  pixel::floodFill(flooded, {12, 8}, gold);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: example_pixels OUTPUT.png\n", stderr);
    return 2;
  }
  limn::Image small(5 * cell, 2 * cell);
  small.view().clear(limn::Color::parse("white"));
  drawLines(small);
  drawShapes(small);

  limn::Image large(small.width() * zoom, small.height() * zoom);
  for (int y = 0; y < small.height(); ++y) {
    for (int x = 0; x < small.width(); ++x) {
      const auto [r, g, b, a] = small.pixel(x, y);
      large.view().subview({x * zoom, y * zoom, zoom, zoom}).clear(limn::Color::rgba8(r, g, b, a));
    }
  }
  limn::writePng(large, argv[1]);
}
