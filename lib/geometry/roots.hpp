// The real roots of a quadratic.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace limn {

/// The solutions of a t² + b t + c = 0 that lie strictly between 0 and 1, in rising order.
class UnitRoots {
 public:
  UnitRoots(double a, double b, double c) {
    // A power of two moves no root, and keeps the products from overflowing or vanishing.
    const double size = std::max({std::abs(a), std::abs(b), std::abs(c)});
    const double scale = size > 0x1p400 ? 0x1p-600 : size < 0x1p-400 ? 0x1p600 : 1;
    a *= scale;
    b *= scale;
    c *= scale;
    const double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) {
      return;
    }
    // This form cancels no digits. Where it divides by zero, the quotient is out of range.
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    for (const double root : {q / a, c / q}) {
      if (root > 0 && root < 1) {
        roots_[count_++] = root;
      }
    }
    if (count_ == 2 && roots_[0] > roots_[1]) {
      std::swap(roots_[0], roots_[1]);
    }
  }

  [[nodiscard]] const double* begin() const { return roots_.data(); }
  [[nodiscard]] const double* end() const { return roots_.data() + count_; }

 private:
  std::array<double, 2> roots_{};
  std::size_t count_ = 0;
};

}  // namespace limn
