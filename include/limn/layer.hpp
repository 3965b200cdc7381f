/// @file
/// Layers: drawing that is gathered, then filtered, masked and blended as one.
#pragma once

#include <cstdint>
#include <optional>

#include "limn/blend_mode.hpp"
#include "limn/filter.hpp"
#include "limn/picture.hpp"

namespace limn {

/// What a mask lets a layer through by.
enum class MaskMode : std::uint8_t {
  Alpha,      ///< Its alpha.
  Luminance,  ///< Its luminance times its alpha.
};

/// A drawing that decides how much of a layer shows at each pixel.
struct Mask {
  Picture picture = {};             ///< In the user space of beginLayer().
  MaskMode mode = MaskMode::Alpha;  ///< What of the picture counts.
};

/// What happens to a layer when it ends: the filter, then the mask, the opacity and the blend.
struct LayerOptions {
  double opacity = 1;                           ///< From 0 to 1.
  BlendMode blendMode = BlendMode::SourceOver;  ///< How it combines with what is below.
  std::optional<Mask> mask = {};                ///< Where it shows.
  Filter filter = {};                           ///< With lengths in the user space of beginLayer().
};

}  // namespace limn
