// Converts any element to a node, with its transform and its effects.
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// The size that a `use` gives to the `svg` or `symbol` that it draws.
struct Instance {
  std::optional<double> width = {};
  std::optional<double> height = {};
};

/// `element` as a child of something with the style `parent`; no content if it is not rendered.
/// `instance` is set if a `use` refers to it.
Node convertElement(Context& context, const Element& element, const Style& parent,
                    const Instance* instance = nullptr);

/// A group of the children of `element`, whose style is `style`.
Node convertChildren(Context& context, const Element& element, const Style& style);

}  // namespace limn::svg
