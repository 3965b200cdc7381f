// Lines between whole pixels: thin, replicated and brushed.
#include <vector>

#include "raster/pixel/digital_line.hpp"

namespace limn::pixel {
namespace {

/// A box of that size around pixel (0, 0).
WideBox centered(int width, int height) {
  return WideBox{0, 0, width, height}.translated(-((width - 1) / 2), -((height - 1) / 2));
}

/// Fills `stamp`, placed at each pixel of `line`. Along a straight run that makes one box.
void sweep(const Plotter& plotter, const DigitalLine& line, const WideBox& stamp) {
  const WideBox view = plotter.bounds();
  const WideBox reach{1 - stamp.right, 1 - stamp.bottom, view.right - stamp.left,
                      view.bottom - stamp.top};
  WideBox run;
  for (const IntPoint pixel : line.pixelsIn(reach)) {
    const WideBox placed = stamp.translated(pixel.x, pixel.y);
    if (line.isSteep() ? placed.left != run.left : placed.top != run.top) {
      plotter.fill(run);
      run = {};
    }
    run = run.united(placed);
  }
  plotter.fill(run);
}

/// The pixels of `brush` that are not transparent, as runs along its rows.
std::vector<WideBox> runsOf(const ConstImageView& brush) {
  const WideBox place = centered(brush.width(), brush.height());
  std::vector<WideBox> runs;
  for (int y = 0; y < brush.height(); ++y) {
    for (int x = 0; x < brush.width(); ++x) {
      const int start = x;
      while (brush.pixel(x, y).a != 0) {
        ++x;
      }
      if (x != start) {
        runs.push_back(WideBox{start, y, x, y + 1}.translated(place.left, place.top));
      }
    }
  }
  return runs;
}

}  // namespace

void drawLine(ImageView view, IntPoint from, IntPoint to, const Color& color) {
  const Plotter plotter(view, color);
  for (const IntPoint pixel : DigitalLine(from, to).pixelsIn(plotter.bounds())) {
    plotter.set(pixel);
  }
}

void drawThickLine(ImageView view, IntPoint from, IntPoint to, int width, const Color& color) {
  requireSize(width, "width of a line");
  const DigitalLine line(from, to);
  sweep(Plotter(view, color), line, line.isSteep() ? centered(width, 1) : centered(1, width));
}

void drawBrushLine(ImageView view, IntPoint from, IntPoint to, ConstImageView brush,
                   const Color& color) {
  const Plotter plotter(view, color);
  const DigitalLine line(from, to);
  for (const WideBox& run : runsOf(brush)) {
    sweep(plotter, line, run);
  }
}

}  // namespace limn::pixel
