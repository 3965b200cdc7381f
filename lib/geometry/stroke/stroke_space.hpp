// The space in which a stroke is built, where its cross-section is a disc, and what is seen of it.
#pragma once

#include <cstddef>

#include "core/box.hpp"
#include "geometry/flatten.hpp"

namespace limn {

struct StrokeSpace {
  FlattenOptions device;  ///< Its transform maps this space to the device, and has an inverse.
  double tolerance = 0;   ///< In this space.
  std::size_t maxVertices = 0;

  /// A box around all that is visible, in this space. Only large geometry needs to ask.
  [[nodiscard]] Box window() const {
    return transformBox(device.visible, device.transform.inverse().value_or(Transform{}))
        .expanded(2 * tolerance, 2 * tolerance);
  }

  void checkVertexCount(std::size_t count) const {
    if (count > maxVertices) [[unlikely]] {
      throwTooManyVertices();
    }
  }

 private:
  [[noreturn]] void throwTooManyVertices() const;
};

}  // namespace limn
