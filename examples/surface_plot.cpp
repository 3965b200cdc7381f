// A lit surface in perspective with a depth buffer and distance fog, over a textured floor.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <limn/limn.hpp>

namespace {

using limn::Color;

constexpr int width = 640;
constexpr int height = 360;
constexpr Color fog = Color::rgba8(236, 240, 246);

double heightAt(double x, double y) {
  const double radius = std::hypot(x, y) + 1e-9;
  return 4.2 * std::sin(1.3 * radius) / (1.3 * radius);
}

Color mix(const Color& a, const Color& b, double share) {
  const auto t = static_cast<float>(std::clamp(share, 0.0, 1.0));
  return {std::lerp(a.r, b.r, t), std::lerp(a.g, b.g, t), std::lerp(a.b, b.b, t)};
}

/// Adds a point of the scene, where z is up, in homogeneous coordinates. Its w is its distance in
/// front of the eye.
void addVertex(limn::Mesh& mesh, double x, double y, double z) {
  constexpr double turn = 0.6;
  constexpr double tilt = 0.48;
  constexpr double focalLength = 540;
  const double right = x * std::cos(turn) - y * std::sin(turn);
  const double away = x * std::sin(turn) + y * std::cos(turn);
  const double up = z * std::cos(tilt) + away * std::sin(tilt);
  const double w = 27 + away * std::cos(tilt) - z * std::sin(tilt);
  mesh.positions.push_back(
      {focalLength * right + 0.5 * width * w, -focalLength * up + 0.4 * height * w});
  mesh.w.push_back(w);
  mesh.z.push_back(-1);  // So the depth is -1 / w, which grows with distance.
}

/// Coloured by height, and lit by Lambert's law.
Color litColor(double x, double y) {
  constexpr double step = 1e-3;
  const double z = heightAt(x, y);
  const double slopeX = (heightAt(x + step, y) - z) / step;
  const double slopeY = (heightAt(x, y + step) - z) / step;
  const double light = (0.6 * slopeX + 0.2 * slopeY + 0.77) / std::hypot(slopeX, slopeY, 1.0);
  const Color low = mix(Color::rgba8(30, 90, 200), Color::rgba8(60, 200, 180), (z + 0.9) / 1.5);
  const Color base = mix(low, Color::rgba8(255, 200, 50), (z - 0.4) / 2.4);
  return mix(Color::rgba8(10, 20, 50), base, 0.3 + 0.75 * light);
}

limn::Mesh surface() {
  constexpr std::uint32_t cells = 160;
  limn::Mesh mesh;
  for (std::uint32_t row = 0; row <= cells; ++row) {
    for (std::uint32_t column = 0; column <= cells; ++column) {
      const double x = 20.0 * column / cells - 10;
      const double y = 20.0 * row / cells - 10;
      addVertex(mesh, x, y, heightAt(x, y));
      mesh.colors.push_back(mix(litColor(x, y), fog, (mesh.w.back() - 24) / 20));
      if (row > 0 && column > 0) {
        const std::uint32_t here = row * (cells + 1) + column;
        const std::uint32_t behind = here - cells - 1;
        mesh.indices.insert(mesh.indices.end(),
                            {here, here - 1, behind, here - 1, behind - 1, behind});
      }
    }
  }
  return mesh;
}

/// Two triangles that reach behind the eye, where they are clipped.
void drawFloor(limn::Canvas& canvas) {
  limn::Image tile(32, 32);
  limn::Canvas lines(tile);
  lines.setFillStyle(Color::rgba8(150, 162, 184));
  lines.fill(limn::Path().rect(0, 0, 32, 1).rect(0, 0, 1, 32));

  limn::Mesh floor{.indices = {0, 1, 2, 0, 2, 3}};
  for (const limn::Point corner : {limn::Point{-300, -300}, {300, -300}, {300, 300}, {-300, 300}}) {
    addVertex(floor, corner.x, corner.y, -2);
    floor.textureCoordinates.push_back(corner * 16);
  }
  canvas.drawMesh(floor, {.texture = limn::Pattern(tile)});
  canvas.setFillStyle(limn::Gradient::linear({0, 0}, {0, 0.7 * height})
                          .addColorStop(0, fog)
                          .addColorStop(1, fog.withAlpha(0)));
  canvas.fillRect(0, 0, width, height);
}

}  // namespace

int main(int argc, char** argv) try {
  // Where the surface passes in front of itself there is no outline to anti-alias, so it is drawn
  // at three times the size and reduced.
  constexpr int zoom = 3;
  limn::Image large(zoom * width, zoom * height);
  large.view().clear(fog);
  limn::Canvas canvas(large);
  canvas.scale(zoom, zoom);
  drawFloor(canvas);
  canvas.drawMesh(surface(), {.depthTest = true});

  limn::Image image(width, height);
  limn::Canvas(image).drawImage(large, 0, 0, width, height);
  limn::writePng(image, argc > 1 ? argv[1] : "surface_plot.png");
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
