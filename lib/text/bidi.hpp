// The Unicode bidirectional algorithm (Standard Annex 9): levels from FriBidi, and the order of
// runs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "limn/text.hpp"

namespace limn::text {

/// Text at an odd level runs from right to left.
using BidiLevel = std::int8_t;

constexpr bool isRightToLeft(BidiLevel level) { return level % 2 == 1; }

struct ParagraphLevels {
  BidiLevel base = 0;
  std::vector<BidiLevel> ofCharacters;
};

ParagraphLevels resolveLevels(std::u32string_view paragraph, TextDirection direction);

/// The indices of a line's runs, which have `levels` in reading order, from left to right.
std::vector<std::size_t> visualOrder(std::span<const BidiLevel> levels);

}  // namespace limn::text
