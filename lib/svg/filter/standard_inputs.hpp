// The inputs that SVG gives every filter, besides SourceGraphic.
#pragma once

#include <optional>
#include <string_view>

#include "svg/filter/target.hpp"

namespace limn::svg {

/// SourceAlpha, FillPaint, StrokePaint, BackgroundImage or BackgroundAlpha, at least over `region`;
/// nothing if `name` is none of them. Warnings point at `primitive`.
std::optional<Filter> standardInput(const FilterTarget& target, const Element& primitive,
                                    std::string_view name, const Filter& source,
                                    const Rect& region);

}  // namespace limn::svg
