// Cuts a paragraph into items, the longest stretches that HarfBuzz can shape in one call.
#pragma once

#include <hb.h>

#include <vector>

#include "text/bidi.hpp"
#include "text/characters.hpp"
#include "text/font_chooser.hpp"

namespace limn::text {

/// All that must stay the same within an item.
struct ItemStyle {
  const ChosenFont* font = nullptr;
  hb_script_t script = HB_SCRIPT_COMMON;
  BidiLevel level = 0;
  bool isUpright = false;  ///< Whether it stands upright in a vertical line.
  bool isLetterSpaced = false;
  bool isTab = false;  ///< Each tab is an item, since its advance depends on its place.

  friend bool operator==(const ItemStyle&, const ItemStyle&) = default;
};

struct Item {
  Interval characters;
  ItemStyle style;
};

/// The items of `paragraph` in reading order. `levels` has one for each of its characters.
std::vector<Item> itemize(const Characters& text, Interval paragraph,
                          std::span<const BidiLevel> levels, TextFlow flow, FontChooser& fonts);

}  // namespace limn::text
