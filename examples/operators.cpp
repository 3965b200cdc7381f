// A sheet of the operators and blend modes: a disc (the source) drawn on a square (the
// destination).
#include <array>
#include <cstdio>
#include <limn/limn.hpp>
#include <numbers>
#include <string_view>

namespace {

using limn::Color;

/// In the order of limn::BlendMode.
constexpr std::array<std::string_view, 28> names{
    "Clear",         "Source",     "Destination",    "SourceOver", "DestinationOver", "SourceIn",
    "DestinationIn", "SourceOut",  "DestinationOut", "SourceAtop", "DestinationAtop", "Xor",
    "Plus",          "Multiply",   "Screen",         "Overlay",    "Darken",          "Lighten",
    "ColorDodge",    "ColorBurn",  "HardLight",      "SoftLight",  "Difference",      "Exclusion",
    "Hue",           "Saturation", "Color",          "Luminosity"};

constexpr int columns = 7;
constexpr int tile = 96;
constexpr int cellWidth = tile + 14;
constexpr int cellHeight = tile + 32;

/// The usual sign of transparency.
limn::Pattern checks() {
  limn::Image image(16, 16);
  limn::Canvas canvas(image);
  canvas.setFillStyle(Color::parse("#e6e6e6"));
  canvas.fillRect(0, 0, 8, 8);
  canvas.fillRect(8, 8, 8, 8);
  return limn::Pattern(image);
}

void drawTile(limn::Canvas& canvas, limn::BlendMode mode) {
  // The layer keeps the operator off the checks behind it.
  canvas.beginLayer();
  canvas.setFillStyle(limn::Gradient::linear({0, 8}, {0, 68})
                          .addColorStop(0, Color::parse("#8fd3f4"))
                          .addColorStop(1, Color::parse("#1d3f9e")));
  canvas.fillRect(8, 8, 60, 60);

  canvas.setBlendMode(mode);
  canvas.setFillStyle(limn::Gradient::linear({26, 0}, {90, 0})
                          .addColorStop(0, Color::parse("#ffd23f"))
                          .addColorStop(1, Color::parse("#d7263d")));
  canvas.fill(limn::Path().arc(58, 58, 32, 0, 2 * std::numbers::pi));
  canvas.endLayer();
}

}  // namespace

int main(int argc, char** argv) try {
  limn::Image image(columns * cellWidth + 14, 4 * cellHeight + 10);
  image.view().clear(Color::parse("white"));
  limn::Canvas canvas(image);
  canvas.setFont("12px sans-serif");
  canvas.setTextAlign(limn::TextAlign::Center);

  const limn::Pattern backdrop = checks();
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::size_t row = i / columns;
    const std::size_t column = i % columns;
    canvas.setTransform(limn::Transform::translation(14 + cellWidth * static_cast<double>(column),
                                                     12 + cellHeight * static_cast<double>(row)));
    canvas.setFillStyle(backdrop);
    canvas.fillRect(0, 0, tile, tile);
    drawTile(canvas, static_cast<limn::BlendMode>(i));
    canvas.setFillStyle(Color::parse("#222"));
    canvas.fillText(names[i], tile / 2.0, tile + 16);
  }
  limn::writePng(image, argc > 1 ? argv[1] : "operators.png");
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
