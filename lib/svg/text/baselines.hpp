// Where a span lies across its line.
#pragma once

#include "svg/text/inline_text.hpp"

namespace limn::svg {

/// Sets the alignment, the shift and the baseline of `span`, which is to be part of `text`. The
/// outermost span has no `parent`.
void alignBaseline(const Context& context, const InlineText& text, const Span* parent, Span& span);

}  // namespace limn::svg
