// Paths and the basic shapes.
#pragma once

#include <cstddef>
#include <vector>

#include "limn/path.hpp"
#include "svg/convert/context.hpp"
#include "svg/tree/node.hpp"

namespace limn::svg {

/// The outline of a path or a basic shape, before its transform; empty if it is not rendered.
/// `addedVerbs` is as for parsePathData().
Path shapeOutline(Context& context, const Element& element, const Style& style,
                  std::vector<std::size_t>* addedVerbs = nullptr);

/// Path data up to its first error, of which it warns at `element`.
Path readPathData(const Context& context, const Element& element, std::string_view data,
                  std::vector<std::size_t>* addedVerbs = nullptr);

/// A path or a basic shape, painted and with its markers.
Node convertShape(Context& context, const Element& element, const Style& style);

}  // namespace limn::svg
