// Scans triangles by incremental edge equations.
//
// An edge's equation is solved once for the first column whose centre is on or right of it, as a
// quotient and a remainder. Each further row then costs additions, and is exact, so it does not
// matter in which row a scan begins.
#include "raster/triangle_scan.hpp"

#include <algorithm>
#include <utility>

namespace limn {
namespace {

constexpr std::int64_t halfPixel = MeshPoint::perPixel / 2;

/// The first row or column whose centre is at or after a coordinate.
constexpr int firstCenterFrom(std::int64_t coordinate) {
  return static_cast<int>((coordinate + halfPixel - 1) >> MeshPoint::gridBits);
}

struct Division {
  std::int64_t quotient;
  std::int64_t remainder;
};

/// Rounds down. The divisor is positive.
constexpr Division divide(std::int64_t dividend, std::int64_t divisor) {
  const std::int64_t remainder = dividend % divisor;
  const std::int64_t borrow = remainder < 0 ? 1 : 0;
  return {dividend / divisor - borrow, remainder + borrow * divisor};
}

class EdgeEquation {
 public:
  /// The centre of `row` lies from `top` to before `bottom`.
  EdgeEquation(MeshPoint top, MeshPoint bottom, int row)
      : height_(bottom.y - top.y),
        step_(divide((bottom.x - top.x) * MeshPoint::perPixel, height_)) {
    const std::int64_t drop = row * MeshPoint::perPixel + halfPixel - top.y;
    x_ = divide((bottom.x - top.x) * drop + height_ - 1, height_);
    x_.quotient += top.x;
  }

  [[nodiscard]] int column() const { return firstCenterFrom(x_.quotient); }

  void nextRow() {
    x_.remainder += step_.remainder;
    const std::int64_t carry = x_.remainder >= height_ ? 1 : 0;
    x_.quotient += step_.quotient + carry;
    x_.remainder -= -carry & height_;
  }

 private:
  std::int64_t height_;
  Division step_;
  Division x_{};  ///< Where the edge crosses the row's centre, rounded up to the grid.
};

/// Adds the part of a row that is in `area`, if there is any. It may write `*out` even so.
CoverageSpan* addSpan(int left, int right, int y, const IntBox& area, CoverageSpan* out) {
  const int x = std::max(left, area.left);
  const int length = std::min(right, area.right) - x;
  *out = {x, y, length, 255, nullptr};
  return out + (length > 0 ? 1 : 0);
}

}  // namespace

std::span<const CoverageSpan> scanTriangle(std::array<MeshPoint, 3> corners, const IntBox& area,
                                           CoverageSpan* out) {
  auto& [top, middle, bottom] = corners;
  const auto order = [](MeshPoint& upper, MeshPoint& lower) {
    if (lower.y < upper.y) {
      std::swap(upper, lower);
    }
  };
  order(top, middle);
  order(middle, bottom);
  order(top, middle);

  int y = std::max(firstCenterFrom(top.y), area.top);
  if (y >= std::min(firstCenterFrom(bottom.y), area.bottom)) {
    return {};
  }
  EdgeEquation longEdge(top, bottom, y);
  CoverageSpan* end = out;
  for (std::size_t half = 0; half < 2; ++half) {
    const int endRow = std::min(firstCenterFrom(corners[half + 1].y), area.bottom);
    if (y >= endRow) {
      continue;
    }
    for (EdgeEquation shortEdge(corners[half], corners[half + 1], y); y < endRow; ++y) {
      const int a = longEdge.column();
      const int b = shortEdge.column();
      end = addSpan(std::min(a, b), std::max(a, b), y, area, end);
      longEdge.nextRow();
      shortEdge.nextRow();
    }
  }
  return {out, end};
}

std::span<const CoverageSpan> scanEdge(MeshPoint from, MeshPoint to, const IntBox& area,
                                       CoverageSpan* out) {
  const Point top = (from.y < to.y ? from : to).inPixels();
  const Point bottom = (from.y < to.y ? to : from).inPixels();
  const auto xAt = [&](int y) {
    return top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y);
  };
  CoverageSpan* end = out;
  for (int y = std::max(floorToInt(top.y), area.top);
       y < std::min(ceilToInt(bottom.y), area.bottom); ++y) {
    const double enters = y <= top.y ? top.x : xAt(y);
    const double leaves = y + 1 >= bottom.y ? bottom.x : xAt(y + 1);
    end = addSpan(floorToInt(std::min(enters, leaves)), ceilToInt(std::max(enters, leaves)), y,
                  area, end);
  }
  return {out, end};
}

}  // namespace limn
