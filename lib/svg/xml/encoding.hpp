// Turns text in any encoding, declared rightly, wrongly or not at all, into UTF-8.
#pragma once

#include "svg/xml/source.hpp"

namespace limn::svg {

/// Replaces the bytes of `source` with UTF-8 that has no byte-order mark. Warns where it guesses.
void decodeToUtf8(Source& source, Diagnostics& diagnostics);

}  // namespace limn::svg
