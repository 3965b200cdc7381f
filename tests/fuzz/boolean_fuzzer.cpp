// Booleans, by their identities of area, and the operations that are built on them.
#include <algorithm>
#include <cmath>

#include "fuzz.hpp"
#include "input.hpp"
#include "limn/boolean.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) {
  Input input(bytes);
  const FillRule rule = input.upTo(FillRule::EvenOdd);
  const Path a = input.path();
  const Path b = input.path();
  const Rect bounds = Path(a).addPath(b).bounds();
  const double side = std::max({bounds.width, bounds.height, 1e-100});
  const double tolerance = side / 100;
  const auto areaOf = [&](BooleanOp operation) {
    return combine(a, b, operation, rule, tolerance).signedArea();
  };
  const auto areEqual = [&](double x, double y) { return !(std::abs(x - y) > 1e-6 * side * side); };

  const double both = areaOf(BooleanOp::Intersection);
  const double areaOfA = simplify(a, rule, tolerance).signedArea();
  require(areEqual(areaOf(BooleanOp::Union), both + areaOf(BooleanOp::Xor)),
          "the union is the intersection and the xor");
  require(areEqual(areaOfA, both + areaOf(BooleanOp::Difference)),
          "an operand is the intersection and the difference");
  require(triangulate(a, rule, tolerance).indices.size() % 3 == 0, "triangles have three corners");
  static_cast<void>(toPolygons(b, rule, tolerance));
  static_cast<void>(clipPolyline(a, b, input.upTo(ClipSide::Outside), rule, tolerance));
  static_cast<void>(offset(a, side * (input.choice(256) - 128) / 256,
                           {input.upTo(LineJoin::MiterClip), 10, rule, tolerance}));
}

}  // namespace limn::test
