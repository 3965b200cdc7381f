// PNG's row filters, which replace each byte by its difference from a prediction.
#pragma once

#include <cstdint>

namespace limn {

/// The values are those that open a row in the file. Average is left out: it seldom wins.
enum class RowFilter : std::uint8_t { None = 0, Sub = 1, Up = 2, Paeth = 4 };

/// Filters `width` RGBA pixels. Both rows have a zero pixel before them. They and `output` have
/// filterPadding bytes of slack after them.
void filterRow(RowFilter filter, const std::uint8_t* row, const std::uint8_t* above,
               std::uint8_t* output, int width);

inline constexpr int filterPadding = 64;

}  // namespace limn
