// Turns a band of pixels into its piece of a PNG's compressed stream.
#include "codec/png_band_encoder.hpp"

#include <utility>

#include "core/pixel_conversion.hpp"

namespace limn {

PngBandEncoder::PngBandEncoder(int width, PngCompression compression)
    : deflater_(Deflater::create(compression)),
      straightRows_(2 * static_cast<std::size_t>(4 * width + 2 * filterPadding)) {}

EncodedBand PngBandEncoder::encode(ConstImageView band, bool isLast) {
  const std::span<const std::uint8_t> filtered = filterRows(band, RowFilter::None);
  compressed_.clear();
  deflater_->compress(filtered, isLast, compressed_);
  return {{compressed_.begin(), compressed_.end()}, adler32Of(filtered), band.height()};
}

std::span<const std::uint8_t> PngBandEncoder::filterRows(ConstImageView rows, RowFilter filter) {
  const std::size_t rowBytes = filteredRowBytes(rows.width());
  const std::size_t size = rowBytes * static_cast<std::size_t>(rows.height());
  std::uint8_t* output = filtered_.room(size + filterPadding);
  std::uint8_t* row = straightRows_.data() + filterPadding;
  std::uint8_t* above = row + straightRows_.size() / 2;
  for (int y = 0; y < rows.height(); ++y, output += rowBytes) {
    // The row above the first belongs to another band.
    const RowFilter used = y == 0 && filter != RowFilter::None ? RowFilter::Sub : filter;
    output[0] = static_cast<std::uint8_t>(used);
    if (used == RowFilter::None) {
      convertRowToStraight(rows.row(y), rows.format(), output + 1, rows.width());
    } else {
      convertRowToStraight(rows.row(y), rows.format(), row, rows.width());
      filterRow(used, row, above, output + 1, rows.width());
      std::swap(row, above);
    }
  }
  return {filtered_.data(), size};
}

}  // namespace limn
