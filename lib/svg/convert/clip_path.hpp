// The clip-path property and the clipPath element.
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// `content`, which is what `element` draws, under the `clip-path` of `style`, which is not `none`.
Node applyClipPath(Context& context, const Element& element, const Style& style, Node content);

}  // namespace limn::svg
