// PNG's row filters, which replace each byte by its difference from a prediction.
#pragma once

#include <cstdint>

namespace limn {

/// The values are those that open a row in the file.
enum class RowFilter : std::uint8_t { None, Sub, Up, Average, Paeth };

/// The bytes that filterRow() may touch on either side of a row.
inline constexpr int filterMargin = 64;

struct RowPair {
  const std::uint8_t* row;    ///< Zeros come before it.
  const std::uint8_t* above;  ///< Likewise.
  int bytes;
  int pixelBytes;
};

void filterRow(RowFilter filter, const RowPair& rows, std::uint8_t* output);

/// How many 4-byte pixels differ from the one to their left.
struct PixelSteps {
  std::int64_t all = 0;
  std::int64_t steep = 0;  ///< Those where a channel moves by more than 3.
};

/// Adds the steps of one row to `steps`.
void countSteps(const std::uint32_t* pixels, int count, PixelSteps& steps);

}  // namespace limn
