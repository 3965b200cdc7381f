// Takes a path through stroking, flattening and the active edge table, to an Outline.
#include "render/outliner.hpp"

#include "geometry/flatten.hpp"

namespace limn {
namespace {

FlattenOptions flatteningFor(const OutlineOptions& options) {
  return {options.transform, flatteningTolerance(options.antialias), toBox(options.frame)};
}

}  // namespace

const Outline& Outliner::outline(const Path& path, FillRule rule, const OutlineOptions& options) {
  polygons_.clear();
  flatten(path, flatteningFor(options), polygons_);
  return finish(rule, options);
}

const Outline& Outliner::outline(const Stroke& stroke, const OutlineOptions& options) {
  polygons_.clear();
  stroker_.stroke(stroke.path, *stroke.options, flatteningFor(options), polygons_);
  return finish(FillRule::NonZero, options);
}

const Outline& Outliner::outline(const FillBox& fill, const OutlineOptions& options) {
  const auto [left, top, right, bottom] = fill.box;
  polygons_.clear();
  for (const Point corner : {Point{left, top}, {right, top}, {right, bottom}, {left, bottom}}) {
    polygons_.points.append(options.transform.apply(corner));
  }
  polygons_.endContour(true);
  // A parallelogram never overlaps itself, so summed areas are exact.
  const Antialias antialias =
      options.antialias == Antialias::None ? Antialias::None : Antialias::Fast;
  return finish(FillRule::NonZero, {options.transform, antialias, options.frame});
}

const Outline& Outliner::finish(FillRule rule, const OutlineOptions& options) {
  filler_.prepare(polygons_, rule, options.antialias, options.frame, outline_, options.threads);
  return outline_;
}

}  // namespace limn
