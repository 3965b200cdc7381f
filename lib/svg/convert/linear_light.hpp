// The transfer function of sRGB, for color-interpolation: linearRGB.
#pragma once

#include <cmath>

namespace limn::svg {

inline double toLinearLight(double value) {
  return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
}

}  // namespace limn::svg
