// Reads a fuzzer's bytes as geometry.
#include "input.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "fuzz.hpp"

namespace limn::test {

int Input::choice(int count) {
  if (bytes_.empty()) {
    return 0;
  }
  const int byte = static_cast<std::uint8_t>(bytes_.front());
  bytes_.remove_prefix(1);
  return byte % count;
}

double Input::number() {
  const int kind = choice(256);
  if (kind < 192) {
    return kind % (canvasSide + 8) - 4;
  }
  if (kind < 250) {
    const double base = choice(256) / 8.0;
    const double sign = kind % 2 == 0 ? 1 : -1;
    return base + std::ldexp(sign, choice(100) - 56);
  }
  std::uint64_t bits = 0;
  for (int i = 0; i < 8; ++i) {
    bits = bits << 8 | static_cast<std::uint64_t>(choice(256));
  }
  return std::bit_cast<double>(bits);
}

Path Input::path() {
  Path path;
  for (int verb = choice(16); verb != 0; verb = choice(16)) {
    const double x = number();
    const double y = number();
    if (verb > 6) {
      path.lineTo(x, y);
    } else if (verb > 4) {
      (verb == 5 ? path : path.closePath()).moveTo(x, y);
    } else {
      const std::array more{number(), number(), number(), number()};
      const auto [a, b, c, d] = more;
      if (verb == 1) {
        path.bezierCurveTo(a, b, c, d, x, y);
      } else if (verb == 2) {
        path.quadraticCurveTo(a, b, x, y).arcTo(c, d, a, b, std::abs(x));
      } else if (verb == 3) {
        path.ellipse(x, y, std::abs(a), std::abs(b), c, c, d);
      } else {
        path.roundRect(x, y, a, b, std::abs(c));
      }
    }
  }
  return path;
}

void Input::prepare(Canvas& canvas) {
  canvas.setAntialias(upTo(Antialias::None));
  if (choice(4) == 1) {
    canvas.setTransform({number() / 8, number() / 8, number() / 8, number() / 8, number(), 0});
  }
}

}  // namespace limn::test
