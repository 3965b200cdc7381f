// The fonts that a document brings along in its @font-face rules.
#pragma once

#include <map>
#include <string>

#include "limn/font.hpp"
#include "svg/convert/context.hpp"

namespace limn::svg {

struct FontFaces {
  FontCollection collection;  ///< The caller's fonts, and the document's.
  /// The installed families that `local()` offers for a family, whose name is in lower case.
  std::multimap<std::string, std::string> localNames = {};
};

/// A source that cannot be read gives a warning, and the rule's next one is tried.
FontFaces loadFontFaces(const Context& context);

}  // namespace limn::svg
