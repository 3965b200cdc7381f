// The use element.
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// What a `use` draws, before useOffset() moves it.
Node convertUse(Context& context, const Element& element, const Style& style);

/// The move by `x` and `y`. It is the last part of the element's transform, so it moves the
/// element's clip, mask and filter too.
Transform useOffset(Context& context, const Element& element, const Style& style);

}  // namespace limn::svg
