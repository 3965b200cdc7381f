// Runs drawing commands. In bands, a shape that spans several is outlined once for all of them.
#include "render/draw.hpp"

#include "render/band_cache.hpp"
#include "render/draw_layer.hpp"

namespace limn {
namespace {

/// Outlining fewer points again is cheaper than sharing the outline.
constexpr std::size_t pointsWorthSharing = 5;
/// Outlining this many points takes long enough that another thread should not stand and wait.
constexpr std::size_t pointsWorthPreparing = 24;

template <typename PathShape>
const Outline& outlineOf(const DrawContext& context, const PathShape& shape,
                         const DrawState& state) {
  return context.workspace().outliner.outline(
      shape, {state.transform, state.antialias, context.frame(state)});
}

/// One command of a list, on one band.
class CommandPlayer {
 public:
  CommandPlayer(DrawContext& context, const Command& command, const IntBox& reach)
      : context_(context), command_(command), reach_(reach.intersected(context.target().frame)) {}

  /// Does the slow work that other bands share, unless another thread is at it.
  void prepare() const {
    if (const auto* fill = std::get_if<Fill>(&command_.shape)) {
      prepareOutline(*fill);
    } else if (const auto* stroke = std::get_if<Stroke>(&command_.shape)) {
      prepareOutline(*stroke);
    } else if (const auto* layer = std::get_if<Layer>(&command_.shape)) {
      prepareLayer(context_, *layer, command_.state, reach_);
    }
  }

  void operator()(const Fill& fill) const { drawPath(fill); }
  void operator()(const Stroke& stroke) const { drawPath(stroke); }
  void operator()(const Layer& layer) const { drawLayer(context_, layer, command_.state, reach_); }
  template <typename OtherShape>
  void operator()(const OtherShape& shape) const {
    draw(context_, shape, command_.paint, command_.state);
  }

 private:
  [[nodiscard]] BandCache::Key key() const { return {&command_, context_.frame(command_.state)}; }

  [[nodiscard]] bool isShared(const Path& path, std::size_t leastPoints) const {
    return context_.target().isSharedWithOtherBands(reach_) && path.points().size() >= leastPoints;
  }

  template <typename PathShape>
  [[nodiscard]] auto outlineMaker(const PathShape& shape) const {
    return [&](BandCache::Entry& entry) { entry.keep(outlineOf(context_, shape, command_.state)); };
  }

  template <typename PathShape>
  void prepareOutline(const PathShape& shape) const {
    if (isShared(shape.path, pointsWorthPreparing)) {
      context_.target().cache->prepare(key(), reach_.bottom, outlineMaker(shape));
    }
  }

  template <typename PathShape>
  void drawPath(const PathShape& shape) const {
    const DrawState& state = command_.state;
    if (isShared(shape.path, pointsWorthSharing)) {
      const auto entry = context_.target().cache->get(key(), reach_.bottom, outlineMaker(shape));
      context_.fill(entry->outline, Source(command_.paint, state.transform, state.alpha), state);
    } else {
      draw(context_, shape, command_.paint, state);
    }
  }

  DrawContext& context_;
  const Command& command_;
  IntBox reach_;
};

}  // namespace

void draw(DrawContext& context, const Fill& fill, const Paint& paint, const DrawState& state) {
  context.fill(outlineOf(context, fill, state), Source(paint, state.transform, state.alpha), state);
}

void draw(DrawContext& context, const Stroke& stroke, const Paint& paint, const DrawState& state) {
  context.fill(outlineOf(context, stroke, state), Source(paint, state.transform, state.alpha),
               state);
}

void draw(DrawContext& context, const FillBox& fill, const Paint& paint, const DrawState& state) {
  context.fill(fill.box, Source(paint, state.transform, state.alpha), state);
}

void draw(DrawContext& context, const std::shared_ptr<const Drawable>& drawable, const Paint& paint,
          const DrawState& state) {
  drawable->draw(context, paint, state);
}

void draw(DrawContext& context, const Command& command) {
  std::visit(CommandPlayer(context, command, reachOf(command, inkOf(command))), command.shape);
}

void draw(DrawContext& context, const DisplayList& list) {
  const IntBox window = context.target().surface.bounds();
  const auto forEachVisible = [&](auto visit) {
    for (std::size_t i = 0; i < list.reaches.size(); ++i) {
      if (list.reaches[i].intersects(window)) {
        visit(CommandPlayer(context, list.commands[i], list.reaches[i]), list.commands[i].shape);
      }
    }
  };
  // Neighbouring bands want the same outlines in the same order. This pass divides them between the
  // threads, which would otherwise take turns to wait.
  if (context.target().cache != nullptr && context.target().cache->isForSeveralThreads()) {
    forEachVisible([](const CommandPlayer& player, const Shape&) { player.prepare(); });
  }
  forEachVisible(
      [](const CommandPlayer& player, const Shape& shape) { std::visit(player, shape); });
}

}  // namespace limn
