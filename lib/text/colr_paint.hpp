// The leaves of a COLR paint graph: palette colours and gradients.
#pragma once

#include <hb.h>

#include <cstdint>
#include <vector>

#include "limn/paint.hpp"
#include "text/table_reader.hpp"

namespace limn::text {

/// A font's first palette, and the colour of the text.
class Palette {
 public:
  Palette(hb_face_t* face, const Color& foreground) : face_(face), foreground_(foreground) {}

  [[nodiscard]] Color color(std::uint32_t index, double alpha = 1) const;

 private:
  hb_face_t* face_;
  Color foreground_;
};

/// The paint of a table of format 2 to 9, whose font units `transform` maps.
Paint readColrPaint(TableReader table, const Palette& palette, const Transform& transform);

}  // namespace limn::text
