// The commonest drawing of all, a solid colour over unclipped pixels, with sweeping and blending in
// one loop. It gives the pixels that painting the spans would.
#pragma once

#include <cstdint>

#include "core/surface.hpp"
#include "raster/cells.hpp"
#include "raster/outline.hpp"

namespace limn {

/// Blends the premultiplied `color` over `surface`, which has 4-byte pixels and holds the cells'
/// area, and clears the cells.
void fillSolid(const Cells& cells, FillRule rule, std::uint32_t color, const Surface& surface);

/// The same for the rows of `box` from `top` to `bottom`.
void fillSolidBox(const BoxOutline& box, int top, int bottom, std::uint32_t color,
                  const Surface& surface);

}  // namespace limn
