// Wraps a paragraph, filling each line up to the last of Unicode's line breaks that fits.
//
// The breaks are chosen by the advances of the paragraph shaped whole. Each line is then shaped by
// itself, so that nothing joins or kerns across a break.
#include "text/line_breaker.hpp"

#include <linebreak.h>

#include <cmath>
#include <mutex>

#include "text/unicode.hpp"

namespace limn::text {
namespace {

/// What wrapping needs to know of one character.
struct Slot {
  double advance = 0;  ///< Of all of its cluster, or 0 if that begins earlier.
  bool startsCluster = false;
  bool mayStartLine = false;
};

std::vector<Slot> measure(const Characters& text, Interval paragraph, std::span<const Item> items,
                          Shaper& shaper) {
  std::vector<Slot> slots(paragraph.size());
  for (const Item& item : items) {
    for (const ShapedGlyph& glyph : shaper.shape(item, paragraph, false)) {
      Slot& slot = slots[glyph.character - paragraph.begin];
      slot.advance += glyph.advance;
      slot.startsCluster = true;
    }
  }

  static std::once_flag started;
  std::call_once(started, init_linebreak);
  const std::u32string_view codes = text.in(paragraph);
  const std::vector<utf32_t> characters(codes.begin(), codes.end());
  std::vector<char> after(characters.size());
  set_linebreaks_utf32(characters.data(), characters.size(), nullptr, after.data());
  // Old versions of libunibreak would break inside an emoji sequence, so only the ends of clusters
  // count.
  for (std::size_t i = clusterLength(codes); i < codes.size();
       i += clusterLength(codes.substr(i))) {
    slots[i].mayStartLine = after[i - 1] == LINEBREAK_ALLOWBREAK;
  }
  return slots;
}

/// Where the line that starts at the front of `rest`, whose slots are `slots`, ends.
std::size_t findLineEnd(const Characters& text, Interval rest, std::span<const Slot> slots,
                        const TextOptions& options) {
  // A width that was itself measured must fit, whatever the order in which it was summed.
  const double width = *options.width * (1 + 1e-12);
  double pen = 0;
  std::size_t lastBreak = 0;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    const std::size_t index = rest.begin + i;
    if (i > 0 && slots[i].mayStartLine) {
      const bool showsHyphen = text[index - 1] == softHyphen;
      if (!showsHyphen || pen + text.span(index - 1).font.size() / 3 <= width) {
        lastBreak = i;
      }
    }
    pen += text[index] == '\t' ? tabAdvance(pen, slots[i].advance) : slots[i].advance;
    if (pen <= width || isBreakingSpace(text[index]) || !slots[i].startsCluster) {
      continue;
    }
    if (lastBreak > 0) {
      return rest.begin + lastBreak;
    }
    if (i > 0 && options.breakLongWords) {
      return index;
    }
  }
  return rest.end;
}

}  // namespace

double tabAdvance(double pen, double space) {
  const double interval = 8 * space;
  // As in CSS, a stop that is less than half a space away is passed over.
  return interval > 0 ? (std::floor((pen + space / 2) / interval) + 1) * interval - pen : 0;
}

std::vector<Interval> breakLines(const Characters& text, Interval paragraph,
                                 std::span<const Item> items, const TextOptions& options,
                                 Shaper& shaper) {
  if (paragraph.size() == 0) {
    return {paragraph};
  }
  const std::vector<Slot> slots = measure(text, paragraph, items, shaper);
  std::vector<Interval> lines;
  for (Interval rest = paragraph; rest.size() > 0; rest.begin = lines.back().end) {
    lines.push_back(
        {rest.begin, findLineEnd(text, rest, std::span(slots).last(rest.size()), options)});
  }
  return lines;
}

}  // namespace limn::text
