// Fills convex polygons by walking their edges and noting the ends of each row.
#include <algorithm>
#include <limits>
#include <vector>

#include "limn/error.hpp"
#include "raster/pixel/digital_line.hpp"

namespace limn::pixel {
namespace {

void requireOneSpanPerRow(std::span<const IntPoint> corners) {
  int reversals = 0;
  int direction = 0;
  int y = corners.back().y;
  for (const IntPoint corner : corners) {
    const int step = int{corner.y > y} - int{corner.y < y};
    reversals += int{step * direction < 0};
    direction = step != 0 ? step : direction;
    y = corner.y;
  }
  if (reversals > 2) {
    throw Error(ErrorCode::InvalidArgument,
                "the polygon is not convex; Canvas::fill() with Antialias::None takes any");
  }
}

/// The leftmost and rightmost pixel of the outline in each row of a box.
class RowEnds {
 public:
  explicit RowEnds(const WideBox& box) : box_(box), rows_(static_cast<std::size_t>(box.height())) {}

  void walk(const DigitalLine& edge) {
    for (const IntPoint pixel : edge.pixelsIn(box_)) {
      include(pixel);
    }
    // Beside the box only the side matters, so one column stands for all.
    constexpr std::int64_t far = std::int64_t{1} << 32;
    for (const WideBox beside : {WideBox{-far, box_.top, box_.left, box_.bottom},
                                 WideBox{box_.right, box_.top, far, box_.bottom}}) {
      if (const DigitalLine::Steps steps = edge.stepsIn(beside); !steps.isEmpty()) {
        const IntPoint first = edge.pixelAt(steps.first);
        const IntPoint last = edge.pixelAt(steps.last);
        for (int y = std::min(first.y, last.y); y <= std::max(first.y, last.y); ++y) {
          include({first.x, y});
        }
      }
    }
  }

  void fill(const Plotter& plotter) const {
    std::int64_t y = box_.top;
    for (const Row& row : rows_) {
      plotter.fill({row.left, y, std::int64_t{row.right} + 1, y + 1});
      ++y;
    }
  }

 private:
  struct Row {
    int left = std::numeric_limits<int>::max();
    int right = std::numeric_limits<int>::min();
  };

  void include(IntPoint pixel) {
    Row& row = rows_[static_cast<std::size_t>(pixel.y - box_.top)];
    row = {std::min(row.left, pixel.x), std::max(row.right, pixel.x)};
  }

  WideBox box_;
  std::vector<Row> rows_;
};

}  // namespace

void fillConvexPolygon(ImageView view, std::span<const IntPoint> corners, const Color& color) {
  if (corners.empty()) {
    return;
  }
  requireOneSpanPerRow(corners);
  const Plotter plotter(view, color);
  WideBox bounds;
  for (const IntPoint corner : corners) {
    bounds = bounds.united(WideBox{0, 0, 1, 1}.translated(corner.x, corner.y));
  }
  const WideBox visible = bounds.intersected(plotter.bounds());
  if (visible.isEmpty()) {
    return;
  }
  RowEnds ends(visible);
  IntPoint from = corners.back();
  for (const IntPoint to : corners) {
    ends.walk(DigitalLine(from, to));
    from = to;
  }
  ends.fill(plotter);
}

}  // namespace limn::pixel
