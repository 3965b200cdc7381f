// Pixels that know where they lie in device space.
#include "core/surface.hpp"

#include <limits>

namespace limn {

PlacedImage::PlacedImage(const IntBox& bounds, PixelFormat format, MemoryBudget& budget,
                         std::string_view what) {
  if (bounds.isEmpty()) {
    return;
  }
  lease_ = budget.take(pixelCount(bounds) * static_cast<unsigned>(bytesPerPixel(format)), what);
  const Limits budgeted{.maxPixels = std::numeric_limits<std::uint64_t>::max()};
  image_ = Image(bounds.width(), bounds.height(), format, budgeted);
  surface_ = {image_, {bounds.left, bounds.top}};
}

}  // namespace limn
