// Lines between any two points: the DDA, Wu's, and Gupta and Sproull's.
//
// Each column's position comes from the line's ends and not from the column before, so that no
// error builds up and clipping changes no pixel.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "geometry/vectors.hpp"
#include "limn/error.hpp"
#include "limn/pixel.hpp"
#include "raster/pixel/plotter.hpp"

namespace limn::pixel {
namespace {

/// The whole numbers from `first` to `last`, both included.
struct Range {
  int first;
  int last;
};

/// The cells of [0, count) that the interval from `low` to `high` touches.
Range cellsBetween(double low, double high, int count) {
  return {floorToInt(std::clamp<double>(low, 0, count)),
          floorToInt(std::clamp<double>(high, -1, count - 1))};
}

/// A line and a view, with x and y exchanged if the line is steep. It runs from left to right.
class ShallowLine {
 public:
  ShallowLine(const ImageView& view, Point from, Point to)
      : left_(from), right_(to), size_{view.width(), view.height()} {
    if (!isFinite(from) || !isFinite(to)) {
      throw Error(ErrorCode::InvalidArgument, "a coordinate of the line is not finite");
    }
    Point half = to / 2 - from / 2;  // The whole might overflow.
    isSteep_ = std::abs(half.y) > std::abs(half.x);
    if (isSteep_) {
      std::swap(left_.x, left_.y);
      std::swap(right_.x, right_.y);
      std::swap(half.x, half.y);
      std::swap(size_.x, size_.y);
    }
    isReversed_ = half.x < 0;
    if (isReversed_) {
      std::swap(left_, right_);
    }
    slope_ = half.x == 0 ? 0 : half.y / half.x;
  }

  [[nodiscard]] double slope() const { return slope_; }
  [[nodiscard]] Range columns() const { return cellsBetween(left_.x, right_.x, size_.x); }
  [[nodiscard]] Range rowsAround(double y, double reach) const {
    return cellsBetween(y - reach, y + reach, size_.y);
  }
  [[nodiscard]] IntPoint pixel(int column, int row) const {
    return isSteep_ ? IntPoint{row, column} : IntPoint{column, row};
  }

  [[nodiscard]] double clamped(double x) const { return std::clamp(x, left_.x, right_.x); }
  /// Measured from the nearer end, which keeps it accurate when the other is far off.
  [[nodiscard]] double heightAt(double x) const {
    const Point end = x - left_.x <= right_.x - x ? left_ : right_;
    return end.y + (x - end.x) * slope_;
  }
  /// From 0 at the start that the caller gave to 1 at the end.
  [[nodiscard]] double progressAt(double x) const {
    const double halfSpan = right_.x / 2 - left_.x / 2;
    return halfSpan == 0 ? 0 : std::abs(x / 2 - (isReversed_ ? right_ : left_).x / 2) / halfSpan;
  }

 private:
  Point left_;
  Point right_;
  IntPoint size_;
  double slope_;
  bool isSteep_;
  bool isReversed_;
};

/// Mixes in each pixel whose centre is within `reach` above or below the line, by `weightAt` that
/// distance times the part of its column that the line spans.
template <typename WeightAt>
void drawWeighted(const Plotter& plotter, const ShallowLine& line, double reach,
                  WeightAt weightAt) {
  const Range columns = line.columns();
  for (int column = columns.first; column <= columns.last; ++column) {
    const double spanned = line.clamped(column + 1) - line.clamped(column);
    const double y = line.heightAt(column + 0.5);
    const Range rows = line.rowsAround(y, reach - 0.5);
    for (int row = rows.first; row <= rows.last; ++row) {
      plotter.mix(line.pixel(column, row), spanned * weightAt(std::abs(row + 0.5 - y)));
    }
  }
}

/// The volume of a cone of radius 1 and volume 1 between its axis and a plane at `distance`.
double coneVolumeUpTo(double distance) {
  const double u = std::clamp(distance, -1.0, 1.0);
  const double hollow = u == 0 ? 0 : u * u * u * std::acosh(1 / std::abs(u));
  return (2 * u * std::sqrt(1 - u * u) + std::asin(u) - hollow) / std::numbers::pi;
}

/// Gupta and Sproull's table: the cone's volume over a strip of width 1, by their distance.
class ConeFilter {
 public:
  static constexpr double reach = 1.5;

  ConeFilter() {
    for (std::size_t i = 0; i < weights_.size(); ++i) {
      const double distance = static_cast<double>(i) / entriesPerPixel;
      weights_[i] = coneVolumeUpTo(distance + 0.5) - coneVolumeUpTo(distance - 0.5);
    }
  }

  [[nodiscard]] double weightAt(double distance) const {
    return weights_[static_cast<std::size_t>(
        std::lrint(std::min(distance, reach) * entriesPerPixel))];
  }

 private:
  static constexpr int entriesPerPixel = 512;  ///< Keeps the error to a quarter of an 8-bit level.

  std::array<double, static_cast<std::size_t>(reach* entriesPerPixel) + 1> weights_{};
};

}  // namespace

void drawShadedLine(ImageView view, Point from, Point to, const Color& fromColor,
                    const Color& toColor) {
  const ShallowLine line(view, from, to);
  const Rgba8 start = fromColor.toRgba8();
  const Rgba8 end = toColor.toRgba8();
  const Range columns = line.columns();
  for (int column = columns.first; column <= columns.last; ++column) {
    const double x = line.clamped(column + 0.5);
    const Range rows = line.rowsAround(line.heightAt(x), 0);
    if (rows.first == rows.last) {
      const auto channel = [t = line.progressAt(x)](int a, int b) {
        return static_cast<int>(std::lrint(a + (b - a) * t));
      };
      const Color color = Color::rgba8(channel(start.r, end.r), channel(start.g, end.g),
                                       channel(start.b, end.b), channel(start.a, end.a));
      Plotter(view, color).set(line.pixel(column, rows.first));
    }
  }
}

void drawWuLine(ImageView view, Point from, Point to, const Color& color) {
  drawWeighted(Plotter(view, color), ShallowLine(view, from, to), 1,
               [](double distance) { return 1 - distance; });
}

void drawGuptaSproullLine(ImageView view, Point from, Point to, const Color& color) {
  static const ConeFilter filter;
  const ShallowLine line(view, from, to);
  const double cosine = 1 / length({1, line.slope()});
  drawWeighted(Plotter(view, color), line, ConeFilter::reach / cosine,
               [cosine](double distance) { return filter.weightAt(distance * cosine); });
}

}  // namespace limn::pixel
