// Refuses sizes that no image may have, before any memory is taken.
#pragma once

#include <cstdint>

#include "limn/limits.hpp"

namespace limn {

/// Throws Error if a side is negative or longer than maxImageSide, or past Limits::maxPixels.
void checkImageSize(std::int64_t width, std::int64_t height, const Limits& limits);

}  // namespace limn
