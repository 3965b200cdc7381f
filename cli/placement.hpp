// Works out the size of the output, and where a drawing lies in it.
#pragma once

#include "arguments.hpp"
#include "limn/geometry.hpp"
#include "limn/transform.hpp"

namespace limn::cli {

struct Placement {
  int width = 0;
  int height = 0;
  Transform transform;  ///< From the document to the output.
  IntRect window;       ///< The pixels that show the drawing. Around them is only background.
};

/// Places the part `view` of a document. A side that is not given is rounded up, and the scale is
/// not changed to fill it, as in rsvg-convert. Throws Error if a side passes maxImageSide.
Placement place(const Rect& view, const SizeArguments& size);

}  // namespace limn::cli
