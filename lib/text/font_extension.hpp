// Knows a font file by its name.
#pragma once

#include <strings.h>

#include <algorithm>
#include <array>
#include <string>

namespace limn::text {

inline bool hasFontExtension(const std::string& path) {
  constexpr std::array extensions{".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"};
  const char* own = path.c_str() + std::min(path.rfind('.'), path.size());
  return std::ranges::any_of(extensions,
                             [&](const char* each) { return strcasecmp(own, each) == 0; });
}

}  // namespace limn::text
