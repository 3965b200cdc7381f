// Wraps a paragraph, filling each line up to the last of Unicode's line breaks that fits.
#pragma once

#include <span>
#include <vector>

#include "text/shaper.hpp"

namespace limn::text {

/// How far a tab moves a pen that has come `pen` along its line, where a space is `space` wide.
double tabAdvance(double pen, double space);

/// The lines of `paragraph`, which is cut into `items`. Each has the spaces that follow it.
/// `options` must have a width.
std::vector<Interval> breakLines(const Characters& text, Interval paragraph,
                                 std::span<const Item> items, const TextOptions& options,
                                 Shaper& shaper);

}  // namespace limn::text
