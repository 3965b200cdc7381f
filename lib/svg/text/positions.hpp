// The lists `x`, `y`, `dx`, `dy` and `rotate`, dealt out to the characters of a text.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "limn/geometry.hpp"
#include "svg/text/inline_text.hpp"

namespace limn::svg {

/// What the lists say of one character, in line space.
struct CharacterPosition {
  std::optional<double> along = {};
  std::optional<double> across = {};
  Point shift = {};
  Point totalShift = {};  ///< The sum of its shift and all earlier ones.
  double rotation = 0;    ///< In radians.
};

/// One position for each character.
std::vector<CharacterPosition> readPositions(Context& context, const InlineText& text);

/// Whether `element` has lists of positions, as a `textPath` and an `a` do not.
bool takesPositions(const Element& element);

}  // namespace limn::svg
