// Runs drawing commands.
#pragma once

#include "render/command.hpp"
#include "render/display_list.hpp"
#include "render/draw_context.hpp"

namespace limn {

void draw(DrawContext& context, const Fill& fill, const Paint& paint, const DrawState& state);
void draw(DrawContext& context, const Stroke& stroke, const Paint& paint, const DrawState& state);
void draw(DrawContext& context, const FillBox& fill, const Paint& paint, const DrawState& state);
void draw(DrawContext& context, const std::shared_ptr<const Drawable>& drawable, const Paint& paint,
          const DrawState& state);

/// For a context with no BandCache, which would remember the command by its address.
void draw(DrawContext& context, const Command& command);

/// Does the slow work that the context's band shares with others, but for what other threads are
/// at. Neighbouring bands want the same things in the same order, so without this their threads
/// would take turns to wait. It tells whether drawing can now go ahead with no waiting, and touches
/// no pixel.
bool prepare(DrawContext& context, const DisplayList& list);

/// Draws the commands that reach the context's surface.
void draw(DrawContext& context, const DisplayList& list);

}  // namespace limn
