// Reads the big-endian numbers of OpenType tables.
#pragma once

#include <hb.h>

#include <cstddef>
#include <cstdint>
#include <span>

namespace limn::text {

inline std::span<const std::uint8_t> bytesOf(hb_blob_t* blob) {
  unsigned length = 0;
  const char* data = hb_blob_get_data(blob, &length);
  return {reinterpret_cast<const std::uint8_t*>(data), length};
}

/// A place in a table. All that lies past the table's end reads as zero, which in OpenType means an
/// empty list or a null offset, so damage needs no other handling.
class TableReader {
 public:
  TableReader() = default;
  explicit TableReader(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  [[nodiscard]] std::size_t size() const { return bytes_.size(); }
  /// The place `offset` bytes on.
  [[nodiscard]] TableReader at(std::size_t offset) const {
    return offset < size() ? TableReader(bytes_.subspan(offset)) : TableReader();
  }
  /// As at(), for an offset that was read from a table, where 0 points to nothing.
  [[nodiscard]] TableReader follow(std::size_t offset) const {
    return offset == 0 ? TableReader() : at(offset);
  }

  [[nodiscard]] std::uint32_t uint8(std::size_t offset) const {
    return offset < size() ? bytes_[offset] : 0U;
  }
  [[nodiscard]] std::uint32_t uint16(std::size_t offset) const {
    return uint8(offset) << 8 | uint8(offset + 1);
  }
  [[nodiscard]] std::uint32_t uint24(std::size_t offset) const {
    return uint16(offset) << 8 | uint8(offset + 2);
  }
  [[nodiscard]] std::uint32_t uint32(std::size_t offset) const {
    return uint16(offset) << 16 | uint16(offset + 2);
  }
  [[nodiscard]] double int16(std::size_t offset) const {
    return static_cast<std::int16_t>(uint16(offset));
  }
  [[nodiscard]] double f2dot14(std::size_t offset) const { return int16(offset) / 16384; }
  [[nodiscard]] double fixed(std::size_t offset) const {
    return static_cast<std::int32_t>(uint32(offset)) / 65536.0;
  }

 private:
  std::span<const std::uint8_t> bytes_;
};

}  // namespace limn::text
