// Conditional processing: systemLanguage, requiredExtensions, requiredFeatures and switch.
#pragma once

#include "svg/convert/context.hpp"

namespace limn::svg {

/// Whether the conditional attributes of `element` all hold.
bool passesConditions(const Context& context, const Element& element);

/// The child of a `switch` that is drawn, if any.
const Element* chooseChild(const Context& context, const Element& switchElement);

}  // namespace limn::svg
