// What the copies of a Pattern share: the image, and reduced copies of it.
#pragma once

#include <map>
#include <mutex>
#include <utility>

#include "limn/paint.hpp"

namespace limn {

struct Pattern::Data {
  explicit Data(Image pixels) : image(std::move(pixels)) {}

  Image image;
  mutable std::mutex reductionsMutex;
  mutable std::map<std::pair<int, int>, Image> reductions;  ///< By width and height.
};

struct PatternAccess {
  /// The image averaged down to that size. It is made once, and lasts as long as the pattern.
  static ConstImageView reduced(const Pattern& pattern, int width, int height);
};

}  // namespace limn
