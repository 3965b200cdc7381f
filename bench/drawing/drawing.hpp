// One drawing, described so that every library can draw it with its own calls.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "../harness.hpp"
#include "geometry/segment.hpp"
#include "limn/antialias.hpp"
#include "limn/image.hpp"
#include "limn/path.hpp"
#include "limn/stroke.hpp"

namespace limn::bench {

enum class PaintKind { Solid, LinearGradient, RadialGradient, Image };

/// Each library turns the paths into its own before the clock starts, but makes gradients as it
/// draws, since a real drawing seldom uses one twice.
struct Item {
  Path path;
  bool isRectangle = false;  ///< Whether the path is `box`, which a library may have a call for.
  Rect box = {};             ///< What a gradient or the image spans.
  FillRule rule = FillRule::NonZero;
  std::optional<StrokeOptions> stroke = {};
  PaintKind paint = PaintKind::Solid;
  std::array<Rgba8, 3> colors = {};  ///< A solid paint is the first.
  Path clip = {};                    ///< Empty for none.
  /// If set, the path is filled and then stroked with the second colour, in a layer of this
  /// opacity.
  std::optional<double> layerOpacity = {};
  double blur = 0;  ///< The standard deviation of a blur on that layer.

  [[nodiscard]] Point center() const { return {box.x + box.width / 2, box.y + box.height / 2}; }
};

struct Drawing {
  int width = 0;
  int height = 0;
  Transform transform = {};
  std::vector<Item> items = {};
  Image image = {};  ///< In PixelFormat::Bgra8Premultiplied, which every library reads directly.

  [[nodiscard]] Image makeSurface() const {
    return {width, height, PixelFormat::Bgra8Premultiplied};
  }
};

using SharedDrawing = std::shared_ptr<const Drawing>;

/// Limn in two modes, and every peer that can draw it.
std::vector<Contender> contendersFor(const SharedDrawing& drawing);

Contender limnContender(const SharedDrawing& drawing, Antialias antialias);
/// It draws all but blurs.
Contender cairoContender(const SharedDrawing& drawing);
/// It draws solid fills and strokes.
Contender aggContender(const SharedDrawing& drawing);
/// It draws all but clips and layers; nothing where it is not installed.
std::optional<Contender> blend2dContender(const SharedDrawing& drawing);

template <typename Drawer>
Contender contenderOf(const char* name, const std::shared_ptr<Drawer>& drawer) {
  return {name, [drawer] { drawer->run(); }, [drawer] { return drawer->picture(); }};
}

/// Gives a path to a peer as moves, lines, cubics and closes. Arcs become the usual cubics.
template <typename Move, typename Line, typename Cubic, typename Close>
void trace(const Path& path, Move move, Line line, Cubic cubic, Close close) {
  for (const Segment& segment : Segments(path)) {
    if (segment.verb == PathVerb::Move) {
      move(segment.to);
    } else if (segment.verb == PathVerb::Line) {
      line(segment.to);
    } else if (segment.verb == PathVerb::Close) {
      close();
    } else {
      const double pull =
          segment.verb == PathVerb::Cubic ? 1 : 4 * segment.weight / (3 * (1 + segment.weight));
      cubic(segment.from + (segment.control1 - segment.from) * pull,
            segment.to + (segment.control2 - segment.to) * pull, segment.to);
    }
  }
}

}  // namespace limn::bench
