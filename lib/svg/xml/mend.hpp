// Gets untidy markup past a strict XML parser.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "svg/xml/source.hpp"

namespace limn::svg {

/// Where parsing starts: after the XML declaration, whose encoding has been dealt with, and after
/// any junk before it, of which it warns.
std::size_t findMarkupStart(const Source& source, Diagnostics& diagnostics);

/// `text` without the slips that have only one meaning: a bare ampersand, a control character, an
/// unclosed `<br>`, and `--` in a comment. Its lines stay as they are.
std::string mendMarkup(std::string_view text);

}  // namespace limn::svg
