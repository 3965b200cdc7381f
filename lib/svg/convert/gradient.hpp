// Linear and radial gradients.
#pragma once

#include <optional>

#include "core/box.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/painting.hpp"

namespace limn::svg {

/// The paint of `gradient` on something with the bounding box `objectBox`; nothing if it has no
/// stops, or needs a box with an area and has none.
std::optional<Brush> resolveGradient(Context& context, const Element& gradient,
                                     const Box& objectBox);

}  // namespace limn::svg
