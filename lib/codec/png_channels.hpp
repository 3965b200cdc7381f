// Which of grey, colour and alpha a PNG stores.
#pragma once

#include <cstddef>
#include <cstdint>

#include "limn/image.hpp"

namespace limn {

struct PngChannels {
  bool hasColor = true;
  bool hasAlpha = true;

  [[nodiscard]] constexpr int count() const { return (hasColor ? 3 : 1) + (hasAlpha ? 1 : 0); }
  [[nodiscard]] constexpr bool isRgba() const { return hasColor && hasAlpha; }
  /// The number that stands for these in the header.
  [[nodiscard]] constexpr std::uint8_t colorType() const {
    return static_cast<std::uint8_t>((hasColor ? 2 : 0) + (hasAlpha ? 4 : 0));
  }
  /// The bytes of a row in the stream: its filter, then its pixels.
  [[nodiscard]] constexpr std::size_t filteredRowBytes(int width) const {
    return 1 + static_cast<std::size_t>(count() * width);
  }
};

/// The fewest channels that lose nothing of `image`.
PngChannels channelsNeededBy(ConstImageView image);

/// Packs a row of RGBA pixels, in place, to only `channels`.
void dropChannels(std::uint8_t* row, int width, PngChannels channels);

}  // namespace limn
