// Draws a referenced element as a child of the `use`. Uses with one style share one conversion.
#include "svg/convert/use.hpp"

#include <utility>

#include "svg/convert/caches.hpp"
#include "svg/convert/element.hpp"
#include "svg/convert/painting.hpp"

namespace limn::svg {

Node convertUse(Context& context, const Element& element, const Style& style) {
  const std::optional<std::string_view> href = element.href();
  if (!href) {
    context.warn(element, "a use has no href");
    return {};
  }
  const Element* const target = context.find(element, *href);
  // A shape may come again in its own marker or clip, which guard against cycles themselves.
  if (target == nullptr || (!isShape(target->tag) && context.closesCycle(element, *target))) {
    return {};
  }
  // A viewport's size may come from the use, so it is only its children that are shared.
  const bool isViewport = target->tag == Tag::Svg || target->tag == Tag::Symbol;
  Node node = isViewport ? convertElement(context, *target, style, &element)
                         : convertElementOnce(context, element, *target, style);
  if (!node || !node.content->usesContextPaint) {
    return node;
  }
  const Box objectBox = node.objectBox().value_or(Box{});
  return withContextPaint(context, element, style, objectBox, std::move(node));
}

Transform useOffset(Context& context, const Element& element, const Style& style) {
  return Transform::translation(context.geometry(element, style, "x", Axis::X).value_or(0),
                                context.geometry(element, style, "y", Axis::Y).value_or(0));
}

}  // namespace limn::svg
