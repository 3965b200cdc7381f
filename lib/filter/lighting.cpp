// Lights an image's alpha as a relief, in the Phong model of W3C Filter Effects.
#include <cmath>
#include <variant>

#include "filter/alpha.hpp"
#include "filter/grid.hpp"
#include "filter/linear_light.hpp"
#include "filter/pixels.hpp"
#include "limn/filter_parameters.hpp"

namespace limn {
namespace filter {
namespace {

struct Vector3 {
  double x = 0;
  double y = 0;
  double z = 0;

  friend Vector3 operator-(const Vector3& a, const Vector3& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
  }
  [[nodiscard]] double dot(const Vector3& other) const {
    return x * other.x + y * other.y + z * other.z;
  }
  /// Zero stays zero.
  [[nodiscard]] Vector3 normalized() const {
    const double squared = dot(*this);
    const double scale = squared > 0 ? 1 / std::sqrt(squared) : 0;
    return {x * scale, y * scale, z * scale};
  }
};

/// The light that arrives at one point.
struct Ray {
  Vector3 towardsLight;
  double strength = 1;
};

/// Any of the three lights, in pixels.
class Lamp {
 public:
  Lamp(const DistantLight& light, const Transform& /*transform*/)
      : direction_{std::cos(light.azimuth) * std::cos(light.elevation),
                   std::sin(light.azimuth) * std::cos(light.elevation), std::sin(light.elevation)} {
  }

  Lamp(const PointLight& light, const Transform& transform)
      : position_(toPixels(light.position, light.height, transform)) {}

  Lamp(const SpotLight& light, const Transform& transform)
      : position_(toPixels(light.position, light.height, transform)),
        direction_(
            (*position_ - toPixels(light.target, light.targetHeight, transform)).normalized()),
        spotExponent_(light.exponent),
        leastCosine_(light.coneAngle ? std::cos(*light.coneAngle) : 0) {}

  [[nodiscard]] Ray rayAt(const Vector3& point) const {
    if (!position_) {
      return {direction_};
    }
    const Vector3 towardsLight = (*position_ - point).normalized();
    if (!spotExponent_) {
      return {towardsLight};
    }
    const double cosine = towardsLight.dot(direction_);
    const bool isLit = cosine > 0 && cosine >= leastCosine_;
    return {towardsLight, isLit ? std::pow(cosine, *spotExponent_) : 0};
  }

 private:
  /// Heights grow by the root mean square of the two scales, as lengths with no axis do in SVG.
  static Vector3 toPixels(Point position, double height, const Transform& transform) {
    const Point pixel = transform.apply(position);
    return {pixel.x, pixel.y, height * std::hypot(transform.a, transform.d) / std::sqrt(2.0)};
  }

  std::optional<Vector3> position_;
  Vector3 direction_;  ///< Towards a distant light, or back along a spot's axis.
  std::optional<double> spotExponent_;
  double leastCosine_ = 0;
};

/// The Sobel gradient of an Alpha8 image, in alpha per pixel and doubled, as SVG defines it. At the
/// edges of `domain` it is taken over the neighbours that exist.
Point sobelGradient(const Surface& alpha, const IntBox& domain, int x, int y) {
  const int left = x > domain.left ? -1 : 0;
  const int right = x + 1 < domain.right ? 1 : 0;
  const int up = y > domain.top ? -1 : 0;
  const int down = y + 1 < domain.bottom ? 1 : 0;
  const std::uint8_t* center = alpha.alphaAt(x, y);
  const auto at = [&](int dx, int dy) { return int{center[dy * alpha.view.strideBytes() + dx]}; };
  const int alongX = 2 * (at(right, 0) - at(left, 0)) - up * (at(right, up) - at(left, up)) +
                     down * (at(right, down) - at(left, down));
  const int alongY = 2 * (at(0, down) - at(0, up)) - left * (at(left, down) - at(left, up)) +
                     right * (at(right, down) - at(right, up));
  return {alongX == 0 ? 0 : 2.0 * alongX / ((2 + down - up) * (right - left)),
          alongY == 0 ? 0 : 2.0 * alongY / ((2 + right - left) * (down - up))};
}

class Light final : public GridPrimitive {
 public:
  explicit Light(const Lighting& lighting) : lighting_(lighting) {}

  [[nodiscard]] std::optional<Transform> grid(const Transform& transform) const override {
    return uprightGrid(transform, lighting_.spacing);
  }

  [[nodiscard]] Box outputBounds(const Transform& transform,
                                 std::span<const Box> /*inputs*/) const override {
    return lighting_.bounds ? pixelsOf(*lighting_.bounds, transform) : wholePlane;
  }

  [[nodiscard]] Box inputBounds(const Transform& /*transform*/, const Box& area,
                                std::size_t /*input*/) const override {
    return grown(area, 1, 1);
  }

  [[nodiscard]] PlacedImage apply(const Job& job) const override {
    const PlacedImage input = job.takeInput(0);
    const PlacedImage alpha = makeImage(job.area.expanded(1, 1), job.budget, PixelFormat::Alpha8);
    copyPixels(input.surface().view, input.surface().origin, alpha.surface());
    const IntBox domain = roundOut(outputBounds(job.transform, {}));
    const Lamp lamp =
        std::visit([&](const auto& light) { return Lamp(light, job.transform); }, lighting_.light);
    const Vector3 color = colorOfLight(job.linearLight);
    const double heightOfStep = lighting_.surfaceScale / 255;

    PlacedImage result = makeImage(job.area, job.budget);
    for (int y = job.area.top; y < job.area.bottom; ++y) {
      auto* pixel = reinterpret_cast<Rgba8*>(result.surface().pixelAt(job.area.left, y));
      for (int x = job.area.left; x < job.area.right; ++x, ++pixel) {
        const Point slope = sobelGradient(alpha.surface(), domain, x, y) * heightOfStep;
        const Ray ray =
            lamp.rayAt({x + 0.5, y + 0.5, *alpha.surface().alphaAt(x, y) * heightOfStep});
        *pixel = shade(Vector3{-slope.x, -slope.y, 1}.normalized(), ray, color);
      }
    }
    return result;
  }

 private:
  [[nodiscard]] Vector3 colorOfLight(bool linearLight) const {
    const auto value = [&](std::uint8_t channel) {
      return linearLight ? srgbToLinear(channel / 255.0) : channel / 255.0;
    };
    const Rgba8 color = lighting_.color.toRgba8();
    return {value(color.r), value(color.g), value(color.b)};
  }

  [[nodiscard]] Rgba8 shade(const Vector3& normal, const Ray& ray, const Vector3& color) const {
    double reflected = std::max(normal.dot(ray.towardsLight), 0.0);
    if (lighting_.specularExponent) {
      const Vector3 halfway = (ray.towardsLight - Vector3{0, 0, -1}).normalized();
      reflected = std::pow(std::max(normal.dot(halfway), 0.0), *lighting_.specularExponent);
    }
    reflected *= lighting_.reflectance * ray.strength;
    Rgba8 pixel{toByte(reflected * color.x), toByte(reflected * color.y),
                toByte(reflected * color.z), 255};
    if (lighting_.specularExponent) {
      pixel.a = std::max({pixel.r, pixel.g, pixel.b});
    }
    return pixel;
  }

  Lighting lighting_;
};

void requireFiniteLight(const DistantLight& light) {
  requireFinite("a distant light", {light.azimuth, light.elevation});
}

void requireFiniteLight(const PointLight& light) {
  requireFinite("a point light", {light.position.x, light.position.y, light.height});
}

void requireFiniteLight(const SpotLight& light) {
  requireFinite("a spot light",
                {light.position.x, light.position.y, light.height, light.target.x, light.target.y,
                 light.targetHeight, light.exponent, light.coneAngle.value_or(0)});
}

}  // namespace
}  // namespace filter

Filter Filter::light(const Lighting& lighting, const Filter& input) {
  std::visit([](const auto& light) { filter::requireFiniteLight(light); }, lighting.light);
  filter::requireFinite("a lit surface", {lighting.surfaceScale, lighting.reflectance,
                                          lighting.specularExponent.value_or(1)});
  filter::requireGrid("a lit surface", lighting.bounds, lighting.spacing);
  return filter::makeGridFilter(std::make_shared<filter::Light>(lighting), filter::alphaOf(input));
}

}  // namespace limn
