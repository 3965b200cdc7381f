// The mask property and element.
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// Gives `layer`, which holds what `element` draws, the mask that `style` names, if any.
void applyMask(Context& context, const Element& element, const Style& style, Layer& layer);

}  // namespace limn::svg
