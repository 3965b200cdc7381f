// Turns a list into one whose pixels are the samples of the first.
#pragma once

#include <memory>
#include <unordered_map>

#include "render/display_list.hpp"
#include "render/draw_context.hpp"

namespace limn {

class Magnifier {
 public:
  /// The lists that it makes are right for the samples in `area`, on the target of `context`.
  Magnifier(const DrawContext& context, const IntBox& area) : context_(context), area_(area) {}

  /// The commands that reach the area, under `toSamples` and with no anti-aliasing. Filters keep
  /// their look and their cost: they are run on pixels, and each sample takes its pixel's result.
  std::shared_ptr<const DisplayList> magnify(const DisplayList& list, const Transform& toSamples);

 private:
  std::shared_ptr<const Drawable> filtered(const Command& command, const IntBox& reach);

  const DrawContext& context_;
  IntBox area_;
  std::unordered_map<const Command*, std::shared_ptr<const Drawable>> filtered_;
};

}  // namespace limn
