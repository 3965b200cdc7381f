// Raster and SVG images, embedded or beside the document.
#pragma once

#include "limn/geometry.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// An `image` element.
Node convertImage(Context& context, const Element& element, const Style& style);

/// The image that the `href` of `element` names, fitted and cut to `viewport` as its
/// `preserveAspectRatio` and `image-rendering` say. If it cannot be had, warns and gives no
/// content.
Node convertImageIn(Context& context, const Element& element, const Style& style,
                    const Rect& viewport);

}  // namespace limn::svg
