// `textLength` and `lengthAdjust`.
#pragma once

#include <span>

#include "svg/text/positions.hpp"
#include "svg/text/shaping.hpp"

namespace limn::svg {

/// Spaces out or widens the clusters of each span that states its length.
void fitTextLengths(Context& context, const InlineText& text,
                    std::span<const CharacterPosition> positions, std::span<Cluster> clusters);

}  // namespace limn::svg
