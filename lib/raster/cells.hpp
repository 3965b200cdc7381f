// The accumulation buffer: a strip of rows whose prefix sums are coverage.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/box.hpp"

namespace limn {

/// What a wholly covered pixel sums to.
inline constexpr int cellBits = 20;
inline constexpr std::int32_t fullCell = 1 << cellBits;

inline constexpr int cellsPerFlag = 8;

/// Rows no longer than this are swept whole: looking for their touched cells costs more.
inline constexpr int widestUnflaggedRow = 32;

/// One cell a pixel, holding the change in signed area from the pixel before it. The sum runs on
/// from each row into the next, so a change at a row's right end may lie in the next row's first
/// cell. Sums wrap around. Between shapes every cell and flag is zero: sweeping clears them.
struct Cells {
  IntBox area;            ///< The pixels, in device space: the outline's columns and some rows.
  int stride;             ///< A multiple of 16, and at least the width.
  std::int32_t* changes;  ///< Aligned to 64 bytes, with spare cells after the last row.
  std::uint8_t* touched;  ///< A flag for each cellsPerFlag cells: 1 if any may be non-zero.

  [[nodiscard]] bool usesFlags() const { return stride > widestUnflaggedRow; }
  [[nodiscard]] std::ptrdiff_t size() const { return std::ptrdiff_t{stride} * area.height(); }

  /// Adds to the cell at `index`, and leaves its flag alone.
  void addUnflagged(std::ptrdiff_t index, std::int32_t change) const {
    changes[index] = static_cast<std::int32_t>(static_cast<std::uint32_t>(changes[index]) +
                                               static_cast<std::uint32_t>(change));
  }
  void flag(std::ptrdiff_t index) const {
    touched[static_cast<std::size_t>(index) / cellsPerFlag] = 1;
  }
  void add(std::ptrdiff_t index, std::int32_t change) const {
    addUnflagged(index, change);
    if (usesFlags()) {
      flag(index);
    }
  }
};

}  // namespace limn
