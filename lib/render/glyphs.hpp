// Fills the outlines of a run of glyphs, as one shape.
#pragma once

#include <utility>

#include "limn/text.hpp"
#include "render/draw_context.hpp"

namespace limn {

/// `placement` maps the positions of `run` to user space. It does not affect the paint.
void drawGlyphs(DrawContext& context, const GlyphRun& run, const Transform& placement,
                const Paint& paint, const DrawState& state);

/// A run to draw later. It has no colour glyphs.
class RecordedGlyphs final : public Drawable {
 public:
  RecordedGlyphs(GlyphRun run, const Transform& placement)
      : run_(std::move(run)), placement_(placement), ink_(toBox(run_.inkBounds())) {}

  [[nodiscard]] Box bounds(const Transform& transform) const override;
  void draw(DrawContext& context, const Paint& paint, const DrawState& state) const override {
    drawGlyphs(context, run_, placement_, paint, state);
  }

 private:
  GlyphRun run_;
  Transform placement_;
  Box ink_;
};

}  // namespace limn
