// Draws one badge under eight filters. Usage: example_filters OUTPUT.png
#include <cstdio>
#include <vector>

#include "limn/limn.hpp"

namespace {

using limn::Filter;

constexpr int cell = 120;
constexpr int columns = 4;

void drawBadge(limn::Canvas& canvas) {
  canvas.setFillStyle(limn::Color::parse("teal"));
  canvas.beginPath();
  canvas.roundRect(24, 24, 72, 72, 14);
  canvas.fill();
  canvas.setStrokeStyle(limn::Color::parse("gold"));
  canvas.setLineWidth(10);
  canvas.stroke(limn::Path::fromSvg("M40 62 l14 14 l26 -32"));
}

/// Highlights on a rounded copy of the shape, added to it.
Filter bevel() {
  const Filter shine = Filter::light(
      {.light = limn::PointLight{{0, 0}, 90}, .surfaceScale = 6, .specularExponent = 20},
      Filter::blur(4));
  return Filter::blend(limn::BlendMode::Plus, Filter::blend(limn::BlendMode::SourceIn, shine));
}

/// A coloured copy of the shape, fattened, behind it.
Filter outline() {
  const Filter rim = Filter::blend(
      limn::BlendMode::SourceIn, Filter::flood(limn::Color::parse("tomato")), Filter::dilate(5, 5));
  return Filter::merge({rim, Filter()});
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: example_filters OUTPUT.png\n", stderr);
    return 2;
  }
  const Filter noise =
      Filter::turbulence({.frequencyX = 0.06, .frequencyY = 0.06, .fractal = true});
  const std::vector<Filter> filters{
      Filter(),
      Filter::blur(4).inLinearLight(),
      Filter::dropShadow({5, 6}, 4, {0, 0, 0, 0.6F}),
      outline(),
      Filter::colorMatrix({0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0.2, 0, 0, 0, 1, 0}),
      Filter::convolve({.weights = {2, 1, 0, 1, 1, -1, 0, -1, -2}, .preserveAlpha = true}),
      Filter::displace({.scaleX = 20, .scaleY = 20}, noise),
      bevel(),
  };

  limn::Image image(columns * cell, 2 * cell);
  image.view().clear(limn::Color::parse("white"));
  limn::Canvas canvas(image);
  int index = 0;
  for (const Filter& filter : filters) {
    const int column = index % columns;
    const int row = index++ / columns;
    canvas.setTransform(limn::Transform::translation(column * cell, row * cell));
    canvas.beginLayer({.filter = filter});
    drawBadge(canvas);
    canvas.endLayer();
  }
  limn::writePng(image, argv[1]);
}
