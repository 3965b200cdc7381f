// The line boxes of wrapped text, as CSS has them.
#pragma once

#include "limn/geometry.hpp"
#include "svg/text/shaping.hpp"

namespace limn::svg {

/// How far a line reaches from its baseline.
struct LineBox {
  double above = 0;
  double below = 0;

  [[nodiscard]] double height() const { return above + below; }
};

/// The box that holds the spans of `characters` and that of their paragraph, `block`.
LineBox measureLine(const Context& context, const InlineText& text, const Span& block,
                    IndexRange characters);

/// The share of the spare room that `text-align` puts left of a line.
double alignmentOf(const Style& style, bool isRightToLeft);

/// Sets the clusters of `line` on the baseline that starts at `left` and is `width` long.
void placeLine(const InlineText& text, const Span& block, const ShapedLine& line, Point left,
               double width, ShapedText& shaped);

}  // namespace limn::svg
