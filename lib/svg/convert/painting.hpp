// Turns the fill and stroke properties of a style into paints.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/box.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// How something with the style `style` and the bounding box `objectBox` is painted: not at all if
/// it is not visible. Warnings point at `element`. Antialiasing follows `shape-rendering`.
Painting resolvePainting(Context& context, const Element& element, const Style& style,
                         const Box& objectBox);

/// `child` with the fill and the stroke of `style` as its context paints.
Node withContextPaint(Context& context, const Element& element, const Style& style,
                      const Box& objectBox, Node child);

enum class PaintStep : std::uint8_t { Fill, Stroke, Markers };

std::array<PaintStep, 3> paintOrder(const Style& style);

}  // namespace limn::svg
