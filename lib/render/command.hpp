// Drawing commands. Each carries all the state that it needs, so any can be drawn or skipped alone.
#pragma once

#include <memory>
#include <optional>
#include <variant>

#include "core/box.hpp"
#include "limn/antialias.hpp"
#include "limn/blend_mode.hpp"
#include "limn/layer.hpp"
#include "limn/paint.hpp"
#include "limn/path.hpp"
#include "limn/stroke.hpp"
#include "render/clip.hpp"

namespace limn {

class DrawContext;
struct DisplayList;

/// The part of the graphics state that every command obeys.
struct DrawState {
  Transform transform = {};               ///< From user space to device space.
  std::shared_ptr<const Clip> clip = {};  ///< Null for none.
  double alpha = 1;
  /// Only a Layer has a mode that erases outside the shape: the canvas wraps other shapes in one.
  BlendMode blendMode = BlendMode::SourceOver;
  Antialias antialias = Antialias::Exact;

  [[nodiscard]] const IntBox& clipBounds() const { return clip ? clip->bounds() : allPixels; }
};

struct Fill {
  Path path;
  FillRule rule;
};

struct Stroke {
  Path path;
  std::shared_ptr<const StrokeOptions> options;
};

struct FillBox {
  Box box;
};

/// Its lists are in device space. The command's transform applies only to the filter, and its paint
/// is unused.
struct Layer {
  std::shared_ptr<const DisplayList> content;
  Filter filter = {};
  std::shared_ptr<const DisplayList> mask = {};  ///< Null for none.
  MaskMode maskMode = MaskMode::Alpha;
};

/// A kind of shape that draws itself, such as a run of glyphs or a mesh. It is immutable, and may
/// be drawn by several threads at once, into different bands.
class Drawable {
 public:
  Drawable() = default;
  Drawable(const Drawable&) = delete;
  Drawable& operator=(const Drawable&) = delete;
  virtual ~Drawable() = default;

  /// A box in device space around all that it draws under `transform`.
  [[nodiscard]] virtual Box bounds(const Transform& transform) const = 0;
  /// The box in user space that it fills, if it has no other edges than that box's.
  [[nodiscard]] virtual std::optional<Box> filledBox() const { return std::nullopt; }
  /// Draws what lies in context.visibleArea(state). No pixel may depend on which area that is.
  virtual void draw(DrawContext& context, const Paint& paint, const DrawState& state) const = 0;
};

using Shape = std::variant<Fill, Stroke, FillBox, Layer, std::shared_ptr<const Drawable>>;

struct Command {
  Shape shape;
  Paint paint;
  DrawState state;
};

}  // namespace limn
