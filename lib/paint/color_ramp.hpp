// A gradient's stops as a table of linear pieces.
//
// Kernels evaluate the piece that each pixel falls in, rather than look its colour up among a fixed
// number of samples. So a hard stop is sharp however long the gradient is, and the table takes as
// little time to build as there are stops.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "limn/paint.hpp"

namespace limn {

/// The colour at t is color + change * clamp((t - start) * scale, 0, wholeChange) / 32768, in the
/// last piece that starts at or before t, or else in the first.
class ColorRamp {
 public:
  /// Start and Scale hold floats. The others hold two 16-bit channels, the first-named in the low
  /// half. Colours are unpremultiplied, up to fullChannel. "Clear" is the complement of alpha, up
  /// to fullyClear. A change is signed.
  enum Column : std::uint8_t { Start, Scale, RedBlue, GreenClear, RedBlueChange, GreenClearChange };

  static constexpr int fullChannel = 255 * 128;
  static constexpr int fullyClear = 32767;
  static constexpr float wholeChange = 32767;

  ColorRamp() = default;
  /// There is at least one stop, and they are in order.
  explicit ColorRamp(std::span<const ColorStop> stops);

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] bool isOpaque() const { return isOpaque_; }
  /// One value for each piece. A whole vector may be read from its start.
  [[nodiscard]] const std::uint32_t* column(Column column) const {
    return cells_.data() + column * stride_;
  }

 private:
  void addPiece(const ColorStop& from, const ColorStop& to);

  std::vector<std::uint32_t> cells_;
  std::size_t stride_ = 0;
  int size_ = 0;
  bool isOpaque_ = true;
};

}  // namespace limn
