// Converts premultiplied pixels between sRGB and linear light.
#pragma once

#include "core/surface.hpp"

namespace limn::filter {

/// Each channel becomes the nearest 8-bit value. An Alpha8 surface is left as it is.
void convertToLinearLight(const Surface& surface);
void convertToSrgb(const Surface& surface);

}  // namespace limn::filter
