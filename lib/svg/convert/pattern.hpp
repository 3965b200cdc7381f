// The pattern element.
#pragma once

#include <optional>

#include "core/box.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/painting.hpp"

namespace limn::svg {

/// The paint of `pattern` on `element`, whose bounding box is `objectBox`; nothing if its tile has
/// no area or no content.
std::optional<Brush> resolvePattern(Context& context, const Element& element,
                                    const Element& pattern, const Box& objectBox);

}  // namespace limn::svg
