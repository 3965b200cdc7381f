// Turns a band of pixels into its piece of a PNG's compressed stream.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "codec/deflate.hpp"
#include "codec/png_filter.hpp"
#include "core/scratch_vector.hpp"
#include "limn/image.hpp"
#include "limn/png.hpp"

namespace limn {

struct EncodedBand {
  std::vector<std::uint8_t> compressed;
  std::uint32_t adler32 = 1;  ///< Of the filtered rows.
  int rows = 0;
};

/// The bytes of a row in the stream: its filter, then its pixels.
constexpr std::size_t filteredRowBytes(int width) {
  return 1 + 4 * static_cast<std::size_t>(width);
}

/// Holds the buffers of one thread. What it makes of a band depends on that band alone.
class PngBandEncoder {
 public:
  PngBandEncoder(int width, PngCompression compression);

  EncodedBand encode(ConstImageView band, bool isLast);

 private:
  std::span<const std::uint8_t> filterRows(ConstImageView rows, RowFilter filter);

  std::unique_ptr<Deflater> deflater_;
  std::vector<std::uint8_t> straightRows_;  ///< Two, each with the margins that filterRow() needs.
  ScratchVector<std::uint8_t> filtered_;
  ScratchVector<std::uint8_t> compressed_;
};

}  // namespace limn
