/// @file
/// Weighted averages of whole frames, for motion blur, depth of field and soft shadows.
#pragma once

#include <vector>

#include "limn/export.hpp"
#include "limn/image.hpp"
#include "limn/limits.hpp"

namespace limn {

/// Sums premultiplied frames in doubles, and rounds once, in average().
class LIMN_API AccumulationBuffer {
 public:
  /// A buffer with no frames. It takes 32 bytes a pixel, and throws Error if that passes @p limits.
  AccumulationBuffer(int width, int height, const Limits& limits = {});

  /// Adds @p frame. Throws Error unless it has the buffer's size and @p weight is finite and not
  /// negative.
  void add(ConstImageView frame, double weight = 1);
  /// The weighted mean of the frames; transparent while their weights sum to 0.
  [[nodiscard]] Image average() const;
  /// Forgets every frame.
  void clear();

 private:
  int width_;
  int height_;
  double totalWeight_ = 0;
  std::vector<double> sums_;
};

}  // namespace limn
