// A sample pattern as regular grids, each of which is one magnified drawing.
#pragma once

#include <cstdint>
#include <vector>

#include "limn/geometry.hpp"
#include "limn/supersampling.hpp"

namespace limn {

/// The weights of a run of samples along one axis.
struct Taps {
  static constexpr std::uint32_t total = 256;

  int first;  ///< Counted from the pixel's own first sample; negative in the pixel before it.
  std::vector<std::uint16_t> weights;
};

/// `scale` x `scale` samples a pixel. All the passes of a pattern count equally.
struct SamplePass {
  int scale;
  Point offset;  ///< Of each sample in its square, from 0 to 1.
  Taps alongX;
  Taps alongY;
};

/// Throws Error if the count is out of range.
std::vector<SamplePass> passesOf(const Supersampling& settings);

/// How many pixels beyond its own a pixel takes samples from.
constexpr int reachOf(SampleFilter filter) { return filter == SampleFilter::Tent ? 1 : 0; }

}  // namespace limn
