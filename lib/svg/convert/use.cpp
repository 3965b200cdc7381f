// Draws a referenced element as a child of the `use`. Uses with one style share one conversion.
#include "svg/convert/use.hpp"

#include <algorithm>
#include <utility>

#include "limn/svg.hpp"
#include "svg/convert/caches.hpp"
#include "svg/convert/element.hpp"
#include "svg/convert/painting.hpp"
#include "svg/xml/ascii.hpp"

namespace limn::svg {
namespace {

/// How many elements `element` stands for once its uses are expanded, found without converting any.
/// A reference that closes a cycle, or lies deeper than `depthLeft`, counts as one.
std::uint64_t expandedSize(Context& context, const Element& element, int depthLeft) {
  std::uint64_t& known = context.caches().expandedSizes[element.index];
  if (known != 0 || depthLeft == 0) {
    return std::max<std::uint64_t>(known, 1);
  }
  known = 1;
  std::uint64_t size = 1;
  const auto add = [&](const Element& part) {
    constexpr std::uint64_t ceiling = std::uint64_t{1} << 62;
    size = std::min(size + expandedSize(context, part, depthLeft - 1), ceiling);
  };
  if (element.tag == Tag::Use) {
    const std::string_view href = trim(element.href().value_or(""));
    if (const Element* const target =
            href.starts_with('#') ? context.dom().find(href.substr(1)) : nullptr) {
      add(*target);
    }
  } else if (element.tag == Tag::G || element.tag == Tag::A || element.tag == Tag::Svg ||
             element.tag == Tag::Symbol || element.tag == Tag::Switch) {
    for (const Element& child : element.children()) {
      if (!isInert(child.tag)) {
        add(child);
      }
    }
  }
  return known = size;
}

/// Refuses a blow-up before its memory is taken, even if no two copies have the same style.
void checkExpansion(Context& context, const Element& use, const Element& target) {
  const DocumentLimits& limits = context.options().limits;
  context.caches().expandedSizes.resize(context.dom().size);
  const std::uint64_t size =
      expandedSize(context, target, limits.maxNesting - context.job().nesting);
  if (size > limits.maxElements) {
    context.charge(use, size);
  }
}

}  // namespace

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
  checkExpansion(context, element, *target);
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
