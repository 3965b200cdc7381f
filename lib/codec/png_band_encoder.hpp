// Turns a band of pixels into its piece of a PNG's compressed stream.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "codec/deflate.hpp"
#include "codec/png_channels.hpp"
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

/// Holds the buffers of one thread. What it makes of a band depends on that band alone.
class PngBandEncoder {
 public:
  PngBandEncoder(int width, PngChannels channels, PngCompression compression);

  EncodedBand encode(ConstImageView band, bool isLast);

 private:
  enum class Filtering : std::uint8_t { None, Paeth, BestOfEachRow };

  EncodedBand encodeWith(Filtering filtering, Deflater& deflater, ConstImageView band, bool isLast);
  std::span<const std::uint8_t> filterRows(Filtering filtering, ConstImageView band);

  PngChannels channels_;
  std::unique_ptr<Deflater> deflater_;
  std::unique_ptr<Deflater> residualDeflater_;  ///< Only for PngCompression::Small.
  std::vector<std::uint8_t> straightRows_;      ///< Two, with the margins that filterRow() needs.
  ScratchVector<std::uint8_t> filtered_;
  ScratchVector<std::uint8_t> compressed_;
};

}  // namespace limn
