// Converts any element to a node, with its transform and its effects.
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// `element` as a child of something with the style `parent`; no content if it is not rendered.
/// `user` is the `use` that refers to it, if one does.
Node convertElement(Context& context, const Element& element, const Style& parent,
                    const Element* user = nullptr);

/// A group of the children of `element`, whose style is `style`.
Node convertChildren(Context& context, const Element& element, const Style& style);

}  // namespace limn::svg
