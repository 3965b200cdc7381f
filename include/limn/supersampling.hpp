/// @file
/// How seamless rendering samples a pixel.
#pragma once

#include <cstdint>

namespace limn {

/// Where in a pixel its samples lie.
enum class SamplePattern : std::uint8_t {
  Grid,    ///< At the centres of equal squares.
  Jitter,  ///< Anywhere in those squares, by the seed. Finer on level edges, and much slower.
};

/// How samples are weighted into a pixel.
enum class SampleFilter : std::uint8_t {
  Box,   ///< The pixel's own samples, equally.
  Tent,  ///< Those within a pixel of its centre, the nearer the more. Softer, with less moiré.
};

/// The settings of RenderOptions::seamless.
struct Supersampling {
  int count = 64;                               ///< Per pixel, 1 to 256; rounded up to a square.
  SamplePattern pattern = SamplePattern::Grid;  ///< Where they lie.
  std::uint32_t seed = 0;                       ///< The same seed gives the same jitter.
  SampleFilter filter = SampleFilter::Box;      ///< How they are weighted.
};

}  // namespace limn
