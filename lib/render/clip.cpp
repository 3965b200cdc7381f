// A clip: the intersection of paths, as an immutable chain that commands share.
#include "render/clip.hpp"

#include <algorithm>
#include <utility>

#include "geometry/flatten.hpp"
#include "raster/quantize.hpp"

namespace limn {
namespace {

/// Whether `path` is a single axis-aligned rectangle, however it was spelled.
bool isRectangle(const Path& path) {
  std::span<const PathVerb> verbs = path.verbs();
  std::span<const Point> points = path.points();
  if (!verbs.empty() && verbs.back() == PathVerb::Close) {
    verbs = verbs.first(verbs.size() - 1);
  }
  if (verbs.size() == 5 && points.size() == 5 && points[4] == points[0]) {
    points = points.first(4);
  }
  const auto isLine = [](PathVerb verb) { return verb == PathVerb::Line; };
  if (points.size() != 4 || !std::all_of(verbs.begin() + 1, verbs.end(), isLine)) {
    return false;
  }
  const Point corner{points[2].x, points[0].y};
  const Point opposite{points[0].x, points[2].y};
  return (points[1] == corner && points[3] == opposite) ||
         (points[1] == opposite && points[3] == corner);
}

}  // namespace

Clip::Clip(std::shared_ptr<const Clip> parent, ClipPath shape)
    : parent_(std::move(parent)), shape_(std::move(shape)) {
  if (parent_) {
    bounds_ = parent_->bounds_;
    rectangle_ = parent_->rectangle_;
    lastMasked_ = parent_->lastMasked_;
  }
  Box extent =
      shape_.path.isEmpty() ? Box{} : transformBox(controlBounds(shape_.path), shape_.transform);
  if (keepsAxes(shape_.transform) && isRectangle(shape_.path)) {
    extent = shape_.antialias == Antialias::None ? snapToPixelCentres(extent) : extent;
    rectangle_ = rectangle_.intersected(extent);
    extent = rectangle_;
  } else {
    lastMasked_ = this;
  }
  bounds_ = roundOut(extent, bounds_);
  if (lastMasked_ == nullptr && !bounds_.isEmpty()) {
    interior_ = {ceilToInt(rectangle_.left), ceilToInt(rectangle_.top),
                 floorToInt(rectangle_.right), floorToInt(rectangle_.bottom)};
  }
}

/// A long chain is released in a loop, since recursion could overflow the stack.
Clip::~Clip() {
  std::shared_ptr<const Clip> next = std::move(parent_);
  while (next.use_count() == 1) {
    next = std::exchange(next->parent_, nullptr);
  }
}

}  // namespace limn
