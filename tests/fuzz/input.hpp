// Reads a fuzzer's bytes as geometry.
#pragma once

#include <string_view>

#include "limn/canvas.hpp"

namespace limn::test {

/// Any bytes are valid, and zeros follow the last.
class Input {
 public:
  explicit Input(std::string_view bytes) : bytes_(bytes) {}

  /// From 0 to `count` - 1, for a count up to 256.
  int choice(int count);
  template <typename Enum>
  Enum upTo(Enum last) {
    return static_cast<Enum>(choice(static_cast<int>(last) + 1));
  }
  /// Mostly on or just off a lattice over the canvas, where edges coincide; else any double.
  double number();
  /// Verbs up to a byte that ends them.
  Path path();
  /// Sets the transform and the anti-aliasing.
  void prepare(Canvas& canvas);

 private:
  std::string_view bytes_;
};

}  // namespace limn::test
