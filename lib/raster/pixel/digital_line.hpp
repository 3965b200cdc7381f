// Bresenham's line in closed form, so that a walk can start at any of its pixels.
#pragma once

#include "limn/pixel.hpp"
#include "raster/pixel/plotter.hpp"

namespace limn::pixel {

/// After `step` moves along the major axis, floor((2 step rise + run - bias) / (2 run)) have been
/// diagonal. The bias of 0 or 1 sends ties to the smaller coordinate.
class DigitalLine {
 public:
  /// The steps from `first` to `last`, both included.
  struct Steps {
    std::int64_t first;
    std::int64_t last;

    [[nodiscard]] bool isEmpty() const { return first > last; }
  };

  DigitalLine(IntPoint from, IntPoint to);

  /// Whether y is the major axis.
  [[nodiscard]] bool isSteep() const { return isSteep_; }
  [[nodiscard]] Steps allSteps() const { return {0, major_.length}; }
  [[nodiscard]] Steps stepsIn(const WideBox& box) const;
  [[nodiscard]] IntPoint pixelAt(std::int64_t step) const {
    return *pixelsOf({step, step}).begin();
  }
  [[nodiscard]] LinePixels pixelsOf(Steps steps) const;
  [[nodiscard]] LinePixels pixelsIn(const WideBox& box) const { return pixelsOf(stepsIn(box)); }

 private:
  struct Axis {
    Axis(int from, int to);

    /// The numbers of moves that end at or after `low` and before `high`.
    [[nodiscard]] Steps movesBetween(std::int64_t low, std::int64_t high) const;
    [[nodiscard]] int after(std::int64_t moves) const {
      return static_cast<int>(start + direction * moves);
    }

    int start;
    int direction;
    std::int64_t length;
  };

  [[nodiscard]] IntPoint oriented(int major, int minor) const {
    return isSteep_ ? IntPoint{minor, major} : IntPoint{major, minor};
  }
  /// The first step at which `moves` along the minor axis have been made.
  [[nodiscard]] std::int64_t stepOfMove(std::int64_t moves) const;

  Axis major_;
  Axis minor_;
  bool isSteep_;
  int bias_;
};

}  // namespace limn::pixel
