// Reads the layers and paint graphs of OpenType's COLR table, versions 0 and 1.
#pragma once

#include <optional>

#include "text/color_glyph.hpp"

namespace limn::text {

/// Nothing if the table does not list `glyph`. Variable paints take their default values.
std::optional<ColorGlyph> readColrGlyph(const Typeface& typeface, std::uint32_t glyph,
                                        const Color& foreground);

}  // namespace limn::text
