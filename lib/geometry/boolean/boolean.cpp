// The set operations, each as a test on the windings of its operands.
#include "limn/boolean.hpp"

#include "geometry/boolean/region.hpp"

namespace limn {
namespace {

constexpr bool keeps(BooleanOp operation, bool inSubject, bool inClip) {
  switch (operation) {
    case BooleanOp::Intersection:
      return inSubject && inClip;
    case BooleanOp::Union:
      return inSubject || inClip;
    case BooleanOp::Difference:
      return inSubject && !inClip;
    case BooleanOp::Xor:
      return inSubject != inClip;
  }
  return false;
}

}  // namespace

Path combine(const Path& a, const Path& b, BooleanOp operation, FillRule rule, double tolerance) {
  boolean::Operands operands = boolean::flattenOperands(a, b, tolerance);
  if (operation == BooleanOp::Intersection || operation == BooleanOp::Difference) {
    const Box mask = operation == BooleanOp::Intersection
                         ? boolean::boundsOf(operands.lines, operands.clip())
                         : wholePlane;
    cropTo(boolean::boundsOf(operands.lines, operands.subject()).intersected(mask), operands);
  }
  const auto isInResult = [operation, rule](boolean::Winding winding) {
    return keeps(operation, boolean::isFilled(rule, winding.subject),
                 boolean::isFilled(rule, winding.clip));
  };
  return boolean::Region(operands, isInResult).toPath();
}

Path simplify(const Path& path, FillRule rule, double tolerance) {
  return boolean::Region(path, rule, tolerance).toPath();
}

std::vector<PolygonWithHoles> toPolygons(const Path& path, FillRule rule, double tolerance) {
  return boolean::Region(path, rule, tolerance).toPolygons();
}

}  // namespace limn
