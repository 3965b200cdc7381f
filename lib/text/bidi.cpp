// The Unicode bidirectional algorithm (Standard Annex 9): levels from FriBidi, and the order of
// runs.
#include "text/bidi.hpp"

#include <fribidi.h>

#include <algorithm>
#include <new>
#include <numeric>

namespace limn::text {

ParagraphLevels resolveLevels(std::u32string_view paragraph, TextDirection direction) {
  const bool startsAtRight = direction == TextDirection::RightToLeft;
  ParagraphLevels levels{static_cast<BidiLevel>(startsAtRight),
                         std::vector<BidiLevel>(paragraph.size())};
  constexpr char32_t firstRightToLeft = 0x590;
  const auto isBeforeHebrew = [](char32_t character) { return character < firstRightToLeft; };
  if (paragraph.empty() || (!startsAtRight && std::ranges::all_of(paragraph, isBeforeHebrew))) {
    return levels;
  }

  const std::vector<FriBidiChar> characters(paragraph.begin(), paragraph.end());
  const auto length = static_cast<FriBidiStrIndex>(characters.size());
  std::vector<FriBidiCharType> types(characters.size());
  std::vector<FriBidiBracketType> brackets(characters.size());
  fribidi_get_bidi_types(characters.data(), length, types.data());
  fribidi_get_bracket_types(characters.data(), length, types.data(), brackets.data());
  FriBidiParType base = startsAtRight                      ? FRIBIDI_PAR_RTL
                        : direction == TextDirection::Auto ? FRIBIDI_PAR_ON
                                                           : FRIBIDI_PAR_LTR;
  if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), length, &base,
                                          levels.ofCharacters.data()) == 0) {
    throw std::bad_alloc();
  }
  levels.base = static_cast<BidiLevel>(base == FRIBIDI_PAR_RTL);
  return levels;
}

std::vector<std::size_t> visualOrder(std::span<const BidiLevel> levels) {
  std::vector<std::size_t> order(levels.size());
  std::iota(order.begin(), order.end(), 0);
  // Rule L2: from the highest level down, reverse each sequence of runs at that level or above.
  for (int level = levels.empty() ? 0 : std::ranges::max(levels); level > 0; --level) {
    const auto isHighEnough = [&](std::size_t run) { return levels[run] >= level; };
    for (auto end = order.begin(); end != order.end();) {
      const auto begin = std::find_if(end, order.end(), isHighEnough);
      end = std::find_if_not(begin, order.end(), isHighEnough);
      std::reverse(begin, end);
    }
  }
  return order;
}

}  // namespace limn::text
