// How curves are cut into steps, for filling and for stroking alike.
#pragma once

#include "core/box.hpp"

namespace limn {

/// A chord cuts off two thirds of its greatest error on average. So moving the vertices between a
/// curve's ends out by that much keeps the area, and leaves at most this share of the error.
inline constexpr double straddlingError = 0.7;

/// A curve that needs more steps is halved, so that its unseen parts can be dropped. This does not
/// depend on what is visible, which keeps the points the same for every window.
inline constexpr int maxCurveSteps = 48;

/// In a window, enough to bring any curve with a meaningful position down to the size of a picture.
/// With no window, or one so large that errors within it overflow, this is what bounds the output.
inline int maxHalvings(const Box& visible) {
  return visible.width() + visible.height() < 1e100 ? 64 : 11;
}

}  // namespace limn
