// Stroking any path with any width, cap, join, dashes and pen.
#include "fuzz.hpp"
#include "input.hpp"

namespace limn::test {

namespace {

std::optional<Pen> readPen(Input& input) {
  const int kind = input.choice(8);
  if (kind == 1 || kind == 2) {
    const Point size{input.number(), input.number()};
    return (kind == 1 ? Pen::ellipse : Pen::rectangle)(size.x, size.y, input.number());
  }
  if (kind == 3) {
    std::vector<Point> corners(static_cast<std::size_t>(1 + input.choice(6)));
    for (Point& corner : corners) {
      corner = {input.number(), input.number()};
    }
    return Pen::polygon(corners);
  }
  return std::nullopt;
}

}  // namespace

void fuzz(std::string_view bytes) {
  requireSameInBands([&](Canvas& canvas) {
    Input input(bytes);
    input.prepare(canvas);
    canvas.setLineWidth(input.number());
    canvas.setLineCap(input.upTo(LineCap::Square));
    canvas.setLineJoin(input.upTo(LineJoin::MiterClip));
    canvas.setMiterLimit(input.number());
    std::vector<double> dashes(static_cast<std::size_t>(input.choice(4)));
    for (double& dash : dashes) {
      dash = input.number();
    }
    canvas.setLineDash(dashes);
    canvas.setLineDashOffset(input.number());
    canvas.setPen(readPen(input));
    canvas.stroke(input.path());
  });
}

}  // namespace limn::test
