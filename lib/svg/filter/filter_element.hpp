// The filter element: its region, and the graph that its primitives make.
#pragma once

#include "svg/filter/target.hpp"

namespace limn::svg {

/// `source` followed by the element `filter`. If that turns the target off, it is transparent.
/// A filter that would show its own target is ignored, with a warning.
FilterChain appendFilterElement(const FilterTarget& target, const Element& filter,
                                const FilterChain& source);

}  // namespace limn::svg
