// Finds the pixels in which some edge falls. In all others, every sample sees the same shapes.
#pragma once

#include "core/surface.hpp"
#include "render/display_list.hpp"
#include "render/outliner.hpp"

namespace limn {

/// Sets each pixel of `map`, which is PixelFormat::Alpha8, that lies within `reach` pixels of one
/// where `list` has an edge of a shape or a clip. No pixel depends on where the map lies.
void markEdges(const DisplayList& list, const IntBox& frame, int reach, Outliner& outliner,
               const Surface& map);

}  // namespace limn
