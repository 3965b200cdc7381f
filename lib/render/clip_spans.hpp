// Applies a clip to coverage spans.
#pragma once

#include <span>

#include "raster/coverage_span.hpp"
#include "render/clip_masks.hpp"

namespace limn {

/// The part of `spans` in `area`, with their coverage multiplied by that of a rectangle and of a
/// mask, which may be null. The area lies within the pixels of both. The result is in `workspace`.
std::span<const CoverageSpan> clipSpans(std::span<const CoverageSpan> spans, const IntBox& area,
                                        const Box& rectangle, const ClipMask* mask,
                                        Workspace& workspace);

}  // namespace limn
