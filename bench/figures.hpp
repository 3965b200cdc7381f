// The pictures in the docs that show peers, and so cannot be made by examples/.
#pragma once

#include <string>
#include <vector>

#include "harness.hpp"

namespace limn::bench {

/// A bar for each contender of the drawing loads in `results`: its time relative to Blend2D's.
void drawSpeedChart(const std::vector<Result>& results, const std::string& file);

/// Small overlapping shapes by each library, magnified, with the pixels that are off marked.
void drawAccuracySheet(const std::string& file);

}  // namespace limn::bench
