// A clip: the intersection of paths, as an immutable chain that commands share.
#pragma once

#include <memory>

#include "core/box.hpp"
#include "limn/antialias.hpp"
#include "limn/path.hpp"

namespace limn {

struct ClipPath {
  Path path;
  FillRule rule;
  Transform transform;
  Antialias antialias;
};

class Clip {
 public:
  /// Narrows `parent`, which is null for no clip, to the inside of `shape`.
  Clip(std::shared_ptr<const Clip> parent, ClipPath shape);
  Clip(const Clip&) = delete;
  Clip& operator=(const Clip&) = delete;
  ~Clip();

  [[nodiscard]] const std::shared_ptr<const Clip>& parent() const { return parent_; }
  [[nodiscard]] const ClipPath& shape() const { return shape_; }

  /// The pixels that it may let through.
  [[nodiscard]] const IntBox& bounds() const { return bounds_; }
  /// The intersection of the chain's axis-aligned rectangles, which need no mask.
  [[nodiscard]] const Box& rectangle() const { return rectangle_; }
  /// Pixels that it lets through whole.
  [[nodiscard]] const IntBox& interior() const { return interior_; }
  /// The last link of the chain, perhaps this one, that is not such a rectangle; or null.
  [[nodiscard]] const Clip* lastMasked() const { return lastMasked_; }

 private:
  mutable std::shared_ptr<const Clip> parent_;  // Mutable only to be taken apart.
  ClipPath shape_;
  IntBox bounds_ = allPixels;
  Box rectangle_ = toBox(allPixels);
  IntBox interior_;
  const Clip* lastMasked_ = nullptr;
};

/// Whether `transform` keeps axis-aligned rectangles so.
constexpr bool keepsAxes(const Transform& transform) {
  return (transform.b == 0 && transform.c == 0) || (transform.a == 0 && transform.d == 0);
}

}  // namespace limn
