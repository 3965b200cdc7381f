// Gouraud meshes beside Cairo's mesh pattern, and markers beside Cairo filling each.
#include <memory>
#include <numbers>
#include <random>
#include <string>

#include "limn_and_cairo.hpp"

namespace limn::bench {
namespace {

constexpr int side = 1024;
constexpr double turn = 2 * std::numbers::pi;

Color randomColor(std::mt19937& random, float alpha) {
  std::uniform_real_distribution<float> unit;
  return {unit(random), unit(random), unit(random), alpha};
}

/// A jittered grid of `cells` x `cells`, each cut in two, over most of the image.
Mesh gridMesh(std::uint32_t cells) {
  std::mt19937 random(1);
  std::uniform_real_distribution jitter(-0.2, 0.2);
  const double cell = (side - 64.0) / cells;
  Mesh mesh;
  for (std::uint32_t row = 0; row <= cells; ++row) {
    for (std::uint32_t column = 0; column <= cells; ++column) {
      const Point point{32 + (column + jitter(random)) * cell, 32 + (row + jitter(random)) * cell};
      const Color noise = randomColor(random, 1);
      mesh.positions.push_back(point);
      mesh.colors.push_back(
          {static_cast<float>(point.x / side), static_cast<float>(point.y / side), noise.b / 8, 1});
      if (row < cells && column < cells) {
        const std::uint32_t first = row * (cells + 1) + column;
        const std::uint32_t below = first + cells + 1;
        mesh.indices.insert(mesh.indices.end(),
                            {first, first + 1, below, first + 1, below + 1, below});
      }
    }
  }
  return mesh;
}

std::shared_ptr<cairo_pattern_t> cairoMesh(const Mesh& mesh) {
  CairoPattern pattern(cairo_pattern_create_mesh());
  for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
    cairo_mesh_pattern_begin_patch(pattern.get());
    for (unsigned corner = 0; corner < 3; ++corner) {
      const auto [x, y] = mesh.positions[mesh.indices[first + corner]];
      const auto [r, g, b, a] = mesh.colors[mesh.indices[first + corner]];
      cairo_mesh_pattern_line_to(pattern.get(), x, y);
      cairo_mesh_pattern_set_corner_color_rgba(pattern.get(), corner, r, g, b, a);
    }
    cairo_mesh_pattern_end_patch(pattern.get());
  }
  return pattern;
}

void raceMesh(Harness& harness, std::uint32_t cells) {
  const auto triangles = static_cast<int>(2 * cells * cells);
  harness.race({"mesh", std::to_string(triangles) + " triangles", triangles}, [&] {
    const Mesh mesh = gridMesh(cells);
    return limnAndCairo(
        side, [=](Canvas& canvas) { canvas.drawMesh(mesh); },
        [pattern = cairoMesh(mesh)](cairo_t* context) {
          cairo_set_source(context, pattern.get());
          cairo_paint(context);
        });
  });
}

/// Discs of radius 3. If they vary, no two have the same size, so no coverage can be reused.
void raceMarkers(Harness& harness, const std::string& name, bool vary) {
  constexpr int count = 100'000;
  constexpr double radius = 3;
  constexpr Color ink{0.1F, 0.3F, 0.8F, 0.25F};
  harness.race({"markers", name, count}, [&] {
    std::mt19937 random(2);
    std::normal_distribution place(side / 2.0, side / 6.0);
    std::vector<Point> points;
    std::vector<Color> colors;
    std::vector<double> sizes;
    for (int i = 0; i < count; ++i) {
      points.push_back({place(random), place(random)});
      if (vary) {
        colors.push_back(randomColor(random, ink.a));
        sizes.push_back(std::uniform_real_distribution(0.5, 1.5)(random));
      }
    }
    return limnAndCairo(
        side,
        [=](Canvas& canvas) {
          canvas.setFillStyle(ink);
          canvas.drawPoints(Path().arc(0, 0, radius, 0, turn), points, {colors, sizes});
        },
        [=](cairo_t* context) {
          for (std::size_t i = 0; i < points.size(); ++i) {
            const Color color = vary ? colors[i] : ink;
            cairo_set_source_rgba(context, color.r, color.g, color.b, color.a);
            cairo_arc(context, points[i].x, points[i].y, vary ? radius * sizes[i] : radius, 0,
                      turn);
            cairo_fill(context);
          }
        });
  });
}

const Suite suite([](Harness& harness) {
  for (const std::uint32_t cells : {10U, 50U, 200U}) {
    raceMesh(harness, cells);
  }
  raceMarkers(harness, "100000 alike", false);
  raceMarkers(harness, "100000 varied", true);
});

}  // namespace
}  // namespace limn::bench
