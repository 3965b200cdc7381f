// The SIMD kernel of lighting. All lengths are in pixels.
#pragma once

#include <cstdint>
#include <optional>

#include "core/surface.hpp"

namespace limn::filter {

struct Vector3 {
  float x = 0;
  float y = 0;
  float z = 0;
};

/// Any of the three lights.
struct Lamp {
  std::optional<Vector3> position = {};  ///< Nothing for a distant light.
  Vector3 direction = {};                ///< Towards a distant light, or back along a spot's axis.
  std::optional<float> spotExponent = {};
  float leastCosine = 0;  ///< Of the angle from a spot's axis.
};

struct Scene {
  Lamp lamp;
  Vector3 color;       ///< What the surface returns at most, where 255 is full.
  float heightOfStep;  ///< Of one step of alpha.
  std::optional<float> specularExponent;
};

/// The bytes that lightRow() may read past a row and its neighbours.
inline constexpr int reliefPadding = 16;

/// Lights `count` pixels from `first` on. `relief` is Alpha8, and holds all their neighbours.
/// Those outside `domain` have no part in the slopes.
void lightRow(const Scene& scene, const Surface& relief, const IntBox& domain, IntPoint first,
              std::uint32_t* result, int count);

}  // namespace limn::filter
