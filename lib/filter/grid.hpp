// Lets a step work on a pixel grid of its own, for those that need user space to stand upright.
#pragma once

#include <optional>

#include "filter/primitive.hpp"

namespace limn::filter {

/// A step with one input. It is always given the transform of the grid that it asks for.
class GridPrimitive : public Primitive {
 public:
  /// The map from user space to the pixels that it needs, unless those of the device will do.
  [[nodiscard]] virtual std::optional<Transform> grid(const Transform& userToDevice) const = 0;
};

/// A filter that resamples its input to the primitive's grid, and the result back.
Filter makeGridFilter(std::shared_ptr<const GridPrimitive> primitive, const Filter& input);

/// A grid that only stretches and moves user space; nothing if that of the device is one. Its
/// pixels are `spacing` apart, or else as far as the device's.
std::optional<Transform> uprightGrid(const Transform& userToDevice,
                                     const std::optional<Size>& spacing = {});

/// Throws Error, naming `what`, unless the rectangle is finite and the spacing positive.
void requireGrid(std::string_view what, const std::optional<Rect>& bounds,
                 const std::optional<Size>& spacing);

}  // namespace limn::filter
