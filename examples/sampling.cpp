// Draws tiles as usual and seamlessly, then a scene with motion blur and depth of field.
// Usage: example_sampling OUTPUT.png
#include <cmath>
#include <cstdio>
#include <numbers>

#include "limn/limn.hpp"

namespace {

constexpr int panel = 200;

/// Dark tiles that share their edges, so that any seam shows white.
limn::Picture tiles() {
  limn::Picture picture(panel, panel);
  limn::Canvas canvas(picture);
  canvas.rotate(0.3);
  for (int row = -4; row < 12; ++row) {
    for (int column = 0; column < 14; ++column) {
      canvas.setFillStyle(limn::Color::rgba8(20 + 4 * column, 60 + 4 * row, 110));
      canvas.fillRect(20 * column, 20 * row, 20, 20);
    }
  }
  return picture;
}

void drawBall(limn::Canvas& canvas, limn::Point center, double radius, const char* color) {
  canvas.setFillStyle(limn::Color::parse(color));
  canvas.fill(limn::Path().arc(center.x, center.y, radius, 0, 2 * std::numbers::pi));
}

/// The scene at `time`, from 0 to 1, through the point `lens` of a unit aperture. What lies before
/// or behind the plane of focus shifts with that point, in proportion to its distance from the
/// plane.
limn::Image frame(double time, limn::Point lens) {
  limn::Image image(panel, panel);
  limn::Canvas canvas(image);
  drawBall(canvas, limn::Point{140, 60} + lens * 8, 36, "teal");
  drawBall(canvas, {95, 85}, 34, "gold");
  drawBall(canvas, {50 + 70 * time, 155}, 22, "tomato");
  return image;
}

limn::Image exposure() {
  constexpr int frames = 64;
  const double goldenAngle = std::numbers::pi * (3 - std::sqrt(5.0));
  limn::AccumulationBuffer buffer(panel, panel);
  for (int i = 0; i < frames; ++i) {
    const double time = (i + 0.5) / frames;
    const limn::Point lens =
        limn::Point{std::cos(i * goldenAngle), std::sin(i * goldenAngle)} * std::sqrt(time);
    buffer.add(frame(time, lens),
               time);  // Later moments weigh more, so the ball trails off behind.
  }
  return buffer.average();
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 2) {
    std::fputs("usage: example_sampling OUTPUT.png\n", stderr);
    return 2;
  }
  constexpr int step = panel + 10;
  limn::Image sheet(2 * step + panel, panel);
  sheet.view().clear(limn::Color::parse("white"));
  limn::render(tiles(), sheet.view().subview({0, 0, panel, panel}));
  limn::render(tiles(), sheet.view().subview({step, 0, panel, panel}), {.seamless = true});
  limn::Canvas(sheet.view()).drawImage(exposure(), 2 * step, 0);
  limn::writePng(sheet, argv[1], {.compression = limn::PngCompression::Small});
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
