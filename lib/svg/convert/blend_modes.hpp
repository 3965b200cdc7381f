// CSS's names for the blend modes.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "limn/blend_mode.hpp"

namespace limn::svg {

constexpr std::optional<BlendMode> findBlendMode(std::string_view name) {
  constexpr auto modes = std::to_array<std::pair<std::string_view, BlendMode>>({
      {"normal", BlendMode::SourceOver},
      {"multiply", BlendMode::Multiply},
      {"screen", BlendMode::Screen},
      {"overlay", BlendMode::Overlay},
      {"darken", BlendMode::Darken},
      {"lighten", BlendMode::Lighten},
      {"color-dodge", BlendMode::ColorDodge},
      {"color-burn", BlendMode::ColorBurn},
      {"hard-light", BlendMode::HardLight},
      {"soft-light", BlendMode::SoftLight},
      {"difference", BlendMode::Difference},
      {"exclusion", BlendMode::Exclusion},
      {"hue", BlendMode::Hue},
      {"saturation", BlendMode::Saturation},
      {"color", BlendMode::Color},
      {"luminosity", BlendMode::Luminosity},
      {"plus-lighter", BlendMode::Plus},
  });
  for (const auto& [candidate, mode] : modes) {
    if (candidate == name) {
      return mode;
    }
  }
  return std::nullopt;
}

}  // namespace limn::svg
