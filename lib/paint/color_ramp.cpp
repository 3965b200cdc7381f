// A gradient's stops as a table of linear pieces.
#include "paint/color_ramp.hpp"

#include <algorithm>
#include <bit>

#include "paint/unit_color.hpp"

namespace limn {
namespace {

constexpr std::size_t columnCount = 6;
constexpr std::size_t mostLanes = 16;

int toFixed(float channel, int full = ColorRamp::fullChannel) {
  return (static_cast<int>(channel * static_cast<float>(2 * full)) + 1) / 2;
}

int clearness(const Color& color) { return toFixed(1 - color.a, ColorRamp::fullyClear); }

std::uint32_t pack(int low, int high) {
  return static_cast<std::uint16_t>(low) | static_cast<std::uint32_t>(high) << 16;
}

bool coincide(const ColorStop& a, const ColorStop& b) {
  return static_cast<float>(a.offset) == static_cast<float>(b.offset);
}

}  // namespace

ColorRamp::ColorRamp(std::span<const ColorStop> stops)
    : cells_(columnCount * stops.size() + mostLanes), stride_(stops.size()) {
  // A piece's own clamp pads the ramp, unless a hard stop at an end gives the pad another colour.
  if (stops.size() == 1 || coincide(stops[0], stops[1])) {
    addPiece(stops.front(), stops.front());
  }
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!coincide(stops[i - 1], stops[i])) {
      addPiece(stops[i - 1], stops[i]);
    } else if (i + 1 == stops.size()) {
      addPiece(stops.back(), stops.back());
    }
  }
}

void ColorRamp::addPiece(const ColorStop& from, const ColorStop& to) {
  const auto cell = [&](Column column) -> std::uint32_t& {
    return cells_[column * stride_ + static_cast<std::size_t>(size_)];
  };
  const auto start = static_cast<float>(from.offset);
  const float length = std::max(static_cast<float>(to.offset) - start, 1e-20F);
  cell(Start) = std::bit_cast<std::uint32_t>(start);
  cell(Scale) = std::bit_cast<std::uint32_t>(wholeChange / length);

  const Color a = clamped(from.color);
  const Color b = clamped(to.color);
  cell(RedBlue) = pack(toFixed(a.r), toFixed(a.b));
  cell(GreenClear) = pack(toFixed(a.g), clearness(a));
  cell(RedBlueChange) = pack(toFixed(b.r) - toFixed(a.r), toFixed(b.b) - toFixed(a.b));
  cell(GreenClearChange) = pack(toFixed(b.g) - toFixed(a.g), clearness(b) - clearness(a));
  isOpaque_ = isOpaque_ && a.a == 1 && b.a == 1;
  ++size_;
}

}  // namespace limn
