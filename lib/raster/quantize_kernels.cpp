// Bounds of points, and their conversion to fixed point. A vector holds x and y in turn.
#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "raster/quantize_kernels.cpp"
#include <hwy/foreach_target.h>

#include "core/simd_inl.hpp"
#include "raster/kernels.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {

constexpr std::size_t pointsPerVector = lanes / 4;

HWY_INLINE VecF64 repeated(Point point) {
  return hn::OddEven(hn::Set(f64, point.y), hn::Set(f64, point.x));
}

/// Loads up to a vector of points. Where there are fewer than `count`, lanes keep `filler`.
HWY_INLINE VecF64 loadPoints(const Point* points, std::size_t count, VecF64 filler) {
  if (pointsPerVector == 1 || count >= pointsPerVector) {
    return hn::LoadU(f64, &points->x);
  }
  const auto present = hn::FirstN(f64, 2 * count);
  return hn::IfThenElse(present, hn::MaskedLoad(present, f64, &points->x), filler);
}

/// Folds the points of a vector into one with `pick`, which is a minimum or a maximum.
template <typename Tag, typename Pick>
HWY_INLINE Point fold(Tag tag, hn::Vec<Tag> values, Pick pick) {
  if constexpr (hn::MaxLanes(Tag()) == 2) {
    return {hn::GetLane(values), hn::GetLane(hn::Reverse(tag, values))};
  } else {
    const hn::Half<Tag> half;
    return fold(half, pick(hn::LowerHalf(half, values), hn::UpperHalf(half, values)), pick);
  }
}

struct Minimum {
  template <typename Vector>
  HWY_INLINE Vector operator()(Vector a, Vector b) const {
    return hn::Min(a, b);
  }
};

struct Maximum {
  template <typename Vector>
  HWY_INLINE Vector operator()(Vector a, Vector b) const {
    return hn::Max(a, b);
  }
};

Box finiteBounds(std::span<const Point> points) {
  if (points.empty()) {
    return {};
  }
  const VecF64 first = repeated(points[0]);
  VecF64 low = first;
  VecF64 high = first;
  VecF64 nanIfNotFinite = hn::Zero(f64);
  for (std::size_t i = 0; i < points.size(); i += pointsPerVector) {
    const VecF64 values = loadPoints(&points[i], points.size() - i, first);
    low = hn::Min(low, values);
    high = hn::Max(high, values);
    nanIfNotFinite = hn::Or(nanIfNotFinite, hn::Sub(values, values));
  }
  if (!hn::AllTrue(f64, hn::Eq(nanIfNotFinite, hn::Zero(f64)))) {
    return {};
  }
  const Point topLeft = fold(f64, low, Minimum());
  const Point bottomRight = fold(f64, high, Maximum());
  return {topLeft.x, topLeft.y, bottomRight.x, bottomRight.y};
}

void quantizeUnclipped(const Polylines& polygons, Outline& out) {
  const hn::Rebind<std::int32_t, decltype(f64)> narrow;
  const Point corner{static_cast<double>(out.bounds.left), static_cast<double>(out.bounds.top)};
  const VecF64 origin = repeated(corner);
  Vertex* next =
      out.vertices.room(polygons.points.size() + polygons.contours.size() + pointsPerVector);
  for (const Polylines::Contour& contour : polygons.contours) {
    const std::span<const Point> points = polygons.pointsOf(contour);
    for (std::size_t i = 0; i < points.size(); i += pointsPerVector) {
      const VecF64 pixels = hn::Sub(loadPoints(&points[i], points.size() - i, origin), origin);
      const VecF64 halfUp =
          hn::Add(hn::Mul(pixels, hn::Set(f64, subpixelsPerPixel)), hn::Set(f64, 0.5));
      hn::StoreU(hn::DemoteTo(narrow, halfUp), narrow, &next[i].x);
    }
    next[points.size()] = asEndOfRun(next[0]);
    next += points.size() + 1;
  }
  out.vertices.setEnd(next);
}

}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn {

Box finiteBounds(std::span<const Point> points) { return LIMN_KERNEL(finiteBounds)(points); }

void quantizeUnclipped(const Polylines& polygons, Outline& out) {
  LIMN_KERNEL(quantizeUnclipped)(polygons, out);
}

}  // namespace limn
#endif
