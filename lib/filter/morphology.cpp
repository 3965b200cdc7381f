// Dilation and erosion by a rectangle, one axis at a time, in time independent of its size.
#include <cmath>
#include <utility>

#include "filter/grid.hpp"
#include "filter/pixels.hpp"
#include "filter/strip_kernels.hpp"

namespace limn {
namespace filter {
namespace {

enum class Extreme : std::uint8_t { Greatest, Least };

class Morphology final : public GridPrimitive {
 public:
  Morphology(Extreme extreme, double radiusX, double radiusY)
      : extreme_(extreme), radiusX_(radiusX), radiusY_(radiusY) {
    requireLengths("the radius of a dilation or an erosion", {radiusX, radiusY});
  }

  [[nodiscard]] std::optional<Transform> grid(const Transform& transform) const override {
    return keepsAxes(transform) ? std::nullopt : uprightGrid(transform);
  }

  [[nodiscard]] Box outputBounds(const Transform& transform,
                                 std::span<const Box> inputs) const override {
    const IntPoint radius = radiusInPixels(transform);
    const int sign = extreme_ == Extreme::Greatest ? 1 : -1;
    return grown(inputs[0], sign * radius.x, sign * radius.y);
  }

  [[nodiscard]] Box inputBounds(const Transform& transform, const Box& area,
                                std::size_t /*input*/) const override {
    const IntPoint radius = radiusInPixels(transform);
    return grown(area, radius.x, radius.y);
  }

  [[nodiscard]] PlacedImage apply(const Job& job) const override {
    const IntPoint radius = radiusInPixels(job.transform);
    PlacedImage input = job.takeInput(0);
    // The kernels see only stored pixels, so a window that an erosion finds partly empty is cut.
    const std::array stored{toBox(input.bounds())};
    const IntBox area = roundOut(outputBounds(job.transform, stored), job.area);
    return filterSeparably(std::move(input), area, slide(radius.x), slide(radius.y), job.budget);
  }

 private:
  [[nodiscard]] IntPoint radiusInPixels(const Transform& transform) const {
    const auto whole = [](double radius) {
      return floorToInt(std::min(radius + 0.5, maxPixelCoordinate / 2.0));
    };
    return {whole(std::abs(transform.a) * radiusX_ + std::abs(transform.c) * radiusY_),
            whole(std::abs(transform.b) * radiusX_ + std::abs(transform.d) * radiusY_)};
  }

  [[nodiscard]] StripFilter slide(int radius) const {
    const auto kernel = extreme_ == Extreme::Greatest ? slideMaximum : slideMinimum;
    return {radius,
            [kernel, radius](Strip& input, Strip& output) { kernel(input, output, radius); }};
  }

  Extreme extreme_;
  double radiusX_;
  double radiusY_;
};

}  // namespace
}  // namespace filter

Filter Filter::dilate(double radiusX, double radiusY, const Filter& input) {
  return filter::makeGridFilter(
      std::make_shared<filter::Morphology>(filter::Extreme::Greatest, radiusX, radiusY), input);
}

Filter Filter::erode(double radiusX, double radiusY, const Filter& input) {
  return filter::makeGridFilter(
      std::make_shared<filter::Morphology>(filter::Extreme::Least, radiusX, radiusY), input);
}

}  // namespace limn
