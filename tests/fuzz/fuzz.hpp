// What the fuzz targets share. Each defines fuzz(), which may throw Error and nothing else.
#pragma once

#include <functional>
#include <string_view>

namespace limn {
class Canvas;
}

namespace limn::test {

void fuzz(std::string_view bytes);

/// Ends the process, saying `what`, unless it `holds`.
void require(bool holds, const char* what);

/// The width and the height of what requireSameInBands() draws on.
inline constexpr int canvasSide = 32;

/// Draws at once, and again as a Picture in thin bands, and requires the same pixels.
void requireSameInBands(const std::function<void(Canvas&)>& draw);

/// Reads a document under tight limits, measures it, and draws it to fit the canvas.
void drawDocument(std::string_view bytes);

}  // namespace limn::test
