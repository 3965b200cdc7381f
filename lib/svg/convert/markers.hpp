// Markers on the vertices of a shape.
#pragma once

#include <cstddef>
#include <span>

#include "limn/path.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// Whether a shape with `style` shows markers here.
bool hasMarkers(const Context& context, const Style& style);

/// All the markers of `element`, whose outline is `path`. `addedVerbs` is as for parsePathData().
Node convertMarkers(Context& context, const Element& element, const Style& style, const Path& path,
                    std::span<const std::size_t> addedVerbs);

}  // namespace limn::svg
