// Nested svg elements, and symbols.
#pragma once

#include <optional>

#include "svg/convert/context.hpp"
#include "svg/convert/element.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// A new user space for the children of an element.
struct Viewport {
  Rect rect;            ///< In the element's own user space.
  Transform transform;  ///< From the children's space to that.
  Size size;            ///< What the children's percentages measure.
};

/// The viewport that fills `rect` as the viewBox and preserveAspectRatio of `element` say; nothing
/// if it has no area.
std::optional<Viewport> fitViewport(const Context& context, const Element& element,
                                    const Rect& rect);

/// The viewport of an `svg` or a `symbol`. The sides of `instance` override its own.
std::optional<Viewport> readViewport(Context& context, const Element& element, const Style& style,
                                     const Instance& instance);

/// The children of `element`, in `viewport` and cut to it. They are converted once for all
/// references, of which this is the one from `from`.
Node fillViewport(Context& context, const Element& from, const Element& element, const Style& style,
                  const Viewport& viewport);

/// Where the point that `refX` and `refY` name lies, in the space of Viewport::rect.
Point referencePoint(Context& context, const Element& element, const Style& style,
                     const Viewport& viewport);

/// An `svg` other than the root, or a `symbol`.
Node convertViewport(Context& context, const Element& element, const Style& style,
                     const Instance& instance);

}  // namespace limn::svg
