// CSS's basic shapes, as clip-path takes them: inset(), circle(), ellipse(), polygon() and path().
#pragma once

#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// `content` cut to the shape or box that the `clip-path` of `style` describes. If that is invalid,
/// warns and leaves it whole.
Node clipToBasicShape(Context& context, const Element& element, const Style& style, Node content);

}  // namespace limn::svg
