// A surface to draw on, and its place in the whole drawing.
#pragma once

#include "core/surface.hpp"

namespace limn {

class BandCache;

struct Target {
  Surface surface;
  /// Geometry is cut to this box, which holds the surface. Cutting rounds, so the frame is the same
  /// for every band and tile of a drawing: that is what makes their pixels equal those of the
  /// whole.
  IntBox frame;
  /// Null unless the surface is one band of several.
  BandCache* cache = nullptr;
  /// With a cache, a box around all the bands.
  IntBox allBands = {};

  /// Whether other bands may also want what covers `area`.
  [[nodiscard]] bool isSharedWithOtherBands(const IntBox& area) const {
    return cache != nullptr && !surface.bounds().contains(area.intersected(allBands));
  }
};

}  // namespace limn
