/// @file
/// How the pixels on a shape's edge are covered.
#pragma once

#include <cstdint>

namespace limn {

/// How the pixels on a shape's edge are covered.
enum class Antialias : std::uint8_t {
  Exact,  ///< By the area of the pixel that lies inside, however the path overlaps itself.
  Fast,   ///< By summed signed areas, which is wrong in pixels where the path overlaps itself.
  None,   ///< Wholly if the centre is inside, or on a top or left edge; otherwise not at all.
};

}  // namespace limn
