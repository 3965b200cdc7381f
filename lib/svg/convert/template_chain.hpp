// A gradient or a pattern, and the others that it inherits from through href.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "limn/transform.hpp"
#include "svg/convert/context.hpp"

namespace limn::svg {

class TemplateChain {
 public:
  /// Follows references until one is missing, is to another kind of element, or closes a cycle.
  TemplateChain(Context& context, const Element& first);

  /// The first element that has the attribute `name`, or else the first of all.
  [[nodiscard]] const Element& holderOf(std::string_view name) const;
  /// The first element with a child that `counts`; null if there is none.
  [[nodiscard]] const Element* firstWithChild(bool (*counts)(const Element&)) const;

  /// See svg::isInBoundingBox().
  [[nodiscard]] bool isInBoundingBox(std::string_view name, bool byDefault) const;
  /// A coordinate, from an element of the first one's own kind: a fraction if `isInBoundingBox`.
  [[nodiscard]] std::optional<double> coordinate(std::string_view name, Axis axis,
                                                 bool isInBoundingBox) const;
  /// The transform that CSS or the attribute `name` gives.
  [[nodiscard]] Transform transform(std::string_view name) const;

 private:
  Context& context_;
  std::vector<const Element*> elements_;
};

}  // namespace limn::svg
