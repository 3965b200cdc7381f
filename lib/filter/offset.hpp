// Moves an image.
#pragma once

#include "limn/filter.hpp"

namespace limn::filter {

/// As Filter::offset(), but no distance is rounded to whole pixels.
Filter movedExactly(Point offset, const Filter& input);

}  // namespace limn::filter
