// Cuts a disc with the outlines of text, then grows, triangulates and hatches them.
// Usage: example_booleans OUTPUT.png
#include <cstdio>
#include <numbers>

#include "limn/limn.hpp"

namespace {

constexpr int cellWidth = 180;
constexpr int cellHeight = 150;

void startCell(limn::Canvas& canvas, int column, int row, const char* caption) {
  canvas.setTransform(
      limn::Transform::translation((column + 0.5) * cellWidth, row * cellHeight + 66));
  canvas.setFillStyle(limn::Color::parse("dimgray"));
  canvas.fillText(caption, 0, 70);
}

void show(limn::Canvas& canvas, const limn::Path& path) {
  canvas.setFillStyle(limn::Color::parse("gold"));
  canvas.fill(path);
  canvas.stroke(path);
}

limn::Path wireframe(const limn::Triangulation& mesh) {
  limn::Path path;
  for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
    const limn::Point a = mesh.vertices[mesh.indices[i]];
    const limn::Point b = mesh.vertices[mesh.indices[i + 1]];
    const limn::Point c = mesh.vertices[mesh.indices[i + 2]];
    path.moveTo(a.x, a.y).lineTo(b.x, b.y).lineTo(c.x, c.y).closePath();
  }
  return path;
}

limn::Path hatching() {
  limn::Path lines;
  for (int x = -160; x < 100; x += 4) {
    lines.moveTo(x, 50).relLineTo(100, -100);
  }
  return lines;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: example_booleans OUTPUT.png\n", stderr);
    return 2;
  }
  limn::Image image(4 * cellWidth, 2 * cellHeight);
  image.view().clear(limn::Color::parse("white"));
  limn::Canvas canvas(image);
  canvas.setTextAlign(limn::TextAlign::Center);
  canvas.setFont("bold 88px Liberation Sans");
  const limn::Path text = canvas.textPath("Cut", 0, 30);
  const limn::Path disc = limn::Path().arc(0, 0, 52, 0, 2 * std::numbers::pi);

  canvas.setFont("13px Liberation Sans");
  canvas.setStrokeStyle(limn::Color::parse("midnightblue"));
  canvas.setLineJoin(limn::LineJoin::Round);
  startCell(canvas, 0, 0, "Intersection");
  show(canvas, limn::combine(disc, text, limn::BooleanOp::Intersection));
  startCell(canvas, 1, 0, "Union");
  show(canvas, limn::combine(disc, text, limn::BooleanOp::Union));
  startCell(canvas, 2, 0, "Difference");
  show(canvas, limn::combine(disc, text, limn::BooleanOp::Difference));
  startCell(canvas, 3, 0, "Xor");
  show(canvas, limn::combine(disc, text, limn::BooleanOp::Xor));

  startCell(canvas, 0, 1, "offset by 6");
  show(canvas, limn::offset(text, 6, {.join = limn::LineJoin::Round}));
  startCell(canvas, 1, 1, "offset by -3");
  show(canvas, limn::offset(text, -3));
  startCell(canvas, 2, 1, "clipPolyline");
  canvas.stroke(limn::clipPolyline(hatching(), text));
  startCell(canvas, 3, 1, "triangulate");
  canvas.setLineWidth(0.5);
  show(canvas, wireframe(limn::triangulate(text, limn::FillRule::NonZero, 0.5)));
  limn::writePng(image, argv[1]);
}
