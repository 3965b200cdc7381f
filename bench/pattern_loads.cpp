// Patterns that are tiled, turned, reduced or blended, each over a whole image, beside Cairo.
#include <array>
#include <memory>

#include "limn_and_cairo.hpp"

namespace limn::bench {
namespace {

constexpr int side = 512;

struct PatternLoad {
  const char* name;
  int tileSide;
  double scale = 1;
  double angle = 0;
  BlendMode mode = BlendMode::SourceOver;
  cairo_operator_t cairoMode = CAIRO_OPERATOR_OVER;
};

constexpr std::array loads{
    PatternLoad{"tiled", 100},
    PatternLoad{"turned", 100, 1.2, 0.4},
    PatternLoad{"reduced by 2.5", 1280, 0.4},
    PatternLoad{"reduced by 10", 1280, 0.1},
    PatternLoad{"multiply", side, 1, 0, BlendMode::Multiply, CAIRO_OPERATOR_MULTIPLY},
    PatternLoad{"hue", side, 1, 0, BlendMode::Hue, CAIRO_OPERATOR_HSL_HUE},
};

Image makeTile(int tileSide) {
  Image tile(tileSide, tileSide, PixelFormat::Bgra8Premultiplied);
  Canvas canvas(tile);
  const Point center{tileSide / 2.0, tileSide / 2.0};
  canvas.setFillStyle(Gradient::radial(center, 0, center, center.x)
                          .addColorStop(0, {1, 0.6F, 0, 0.9F})
                          .addColorStop(1, {0, 0.3F, 1, 0.5F}));
  canvas.fillRect(0, 0, tileSide, tileSide);
  return tile;
}

std::vector<Contender> contendersFor(const PatternLoad& load) {
  const auto tile = std::make_shared<Image>(makeTile(load.tileSide));
  const Transform transform =
      Transform::rotation(load.angle) * Transform::scaling(load.scale, load.scale);
  const Pattern pattern = Pattern(*tile).setTransform(transform);

  const std::shared_ptr<cairo_pattern_t> cairoPattern =
      CairoPattern(cairo_pattern_create_for_surface(cairoSurfaceOn(*tile).get()));
  const auto [a, b, c, d, e, f] = *transform.inverse();
  const cairo_matrix_t matrix{a, b, c, d, e, f};
  cairo_pattern_set_matrix(cairoPattern.get(), &matrix);
  cairo_pattern_set_extend(cairoPattern.get(), CAIRO_EXTEND_REPEAT);

  return limnAndCairo(
      side,
      [=](Canvas& canvas) {
        canvas.setBlendMode(load.mode);
        canvas.setFillStyle(pattern);
        canvas.fillRect(0, 0, side, side);
      },
      [load, cairoPattern, tile](cairo_t* context) {  // Cairo reads the tile's own pixels.
        cairo_set_operator(context, load.cairoMode);
        cairo_set_source(context, cairoPattern.get());
        cairo_paint(context);
      });
}

const Suite suite([](Harness& harness) {
  for (const PatternLoad& load : loads) {
    harness.race({"pattern", load.name}, [&] { return contendersFor(load); });
  }
});

}  // namespace
}  // namespace limn::bench
