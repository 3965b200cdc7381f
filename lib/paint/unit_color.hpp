// Brings a caller's colour into the range that drawing uses.
#pragma once

#include <cstdint>

#include "limn/color.hpp"

namespace limn {

/// Each channel clamped to 0..1, and NaN taken as 0.
constexpr Color clamped(const Color& color) {
  const auto clamp = [](float value) { return value > 0 ? (value < 1 ? value : 1.0F) : 0.0F; };
  return {clamp(color.r), clamp(color.g), clamp(color.b), clamp(color.a)};
}

/// The nearest premultiplied pixel, with red in the low byte and alpha in the high one.
constexpr std::uint32_t premultipliedPixel(const Color& color, double alpha) {
  const Color unit = clamped(color);
  const float halves = unit.a * static_cast<float>(alpha) * 510;
  const auto toByte = [&](float channel) {
    return (static_cast<std::uint32_t>(channel * halves) + 1) / 2;
  };
  return toByte(unit.r) | toByte(unit.g) << 8 | toByte(unit.b) << 16 | toByte(1) << 24;
}

}  // namespace limn
