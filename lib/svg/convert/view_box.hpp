// Fitting a view box to a viewport: viewBox, preserveAspectRatio, overflow and clip.
#pragma once

#include <optional>

#include "limn/geometry.hpp"
#include "limn/transform.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// A value of `preserveAspectRatio`.
struct AspectRatio {
  bool isPreserved = true;
  bool slices = false;
  Point alignment = {0.5, 0.5};  ///< The share of the spare room that lies left and above.

  /// The map that puts `viewBox`, which has an area, in `viewport`.
  [[nodiscard]] Transform fit(const Rect& viewBox, const Rect& viewport) const;
};

AspectRatio readAspectRatio(const Context& context, const Element& element);

/// Nothing if it is missing or invalid. One with no area turns off the drawing of its element.
std::optional<Rect> readViewBox(const Context& context, const Element& element);

/// `content` cut to `viewport`, as far as the `overflow` and `clip` of `style` say.
Node clipToViewport(Context& context, const Element& element, const Style& style,
                    const Rect& viewport, Node content);

}  // namespace limn::svg
