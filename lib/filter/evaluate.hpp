// Runs a Filter on pixels, and tells which pixels it reads and writes.
#pragma once

#include "core/box.hpp"
#include "core/memory_budget.hpp"
#include "core/surface.hpp"
#include "limn/filter.hpp"

namespace limn {

/// The source pixels that can reach `wanted`.
IntBox filterInputBounds(const Filter& filter, const Transform& userToDevice, const IntBox& wanted);

/// A box outside which the result is transparent, if the source is so outside `sourceBounds`. That
/// may be empty or infinite. An unbounded result gives wholePlane.
Box filterOutputBounds(const Filter& filter, const Transform& userToDevice,
                       const Box& sourceBounds);

/// The source and the result are Rgba8Premultiplied in sRGB. The result may cover less or more than
/// `wanted`. Its pixels there depend neither on `wanted` nor on how much transparency is stored.
PlacedImage evaluateFilter(const Filter& filter, const Transform& userToDevice, PlacedImage source,
                           const IntBox& wanted, MemoryBudget& budget);

/// The shadow of the source, without the source.
Filter shadowOnly(const Color& color, Point offset, double sigma);

}  // namespace limn
