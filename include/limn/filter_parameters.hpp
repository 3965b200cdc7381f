/// @file
/// The parameters of those filters that have many. They follow W3C Filter Effects Level 1.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <variant>
#include <vector>

#include "limn/color.hpp"
#include "limn/geometry.hpp"
#include "limn/paint.hpp"

namespace limn {

/// The functions of Filter::componentTransfer(). Each maps 0..1 to 0..1, and is called only while
/// the filter is made. An empty one leaves its channel alone.
struct ComponentTransfer {
  std::function<double(double)> red = {};    ///< For red.
  std::function<double(double)> green = {};  ///< For green.
  std::function<double(double)> blue = {};   ///< For blue.
  std::function<double(double)> alpha = {};  ///< For alpha.
};

/// The kernel of Filter::convolve(). As in any convolution it is turned by half a turn: the last
/// weight multiplies the top left neighbour.
struct Convolution {
  int columns = 3;                   ///< The width of the kernel.
  int rows = 3;                      ///< Its height.
  std::vector<double> weights = {};  ///< Row by row; there must be columns x rows of them.
  /// Which of the neighbours is the pixel itself; by default (columns / 2, rows / 2).
  std::optional<IntPoint> target = {};
  double bias = 0;             ///< Added to each straight channel of the sum.
  bool preserveAlpha = false;  ///< Whether to sum straight colours only, and keep the alpha.
  /// The edges of the input and the result; by default there are none.
  std::optional<Rect> bounds = {};
  Extend extend = Extend::None;  ///< What the kernel finds beyond the bounds.
  /// The distance between neighbours in user space; by default one pixel at any scale.
  std::optional<Size> spacing = {};
};

/// One of the four values of a pixel.
enum class Channel : std::uint8_t {
  Red,    ///< Red.
  Green,  ///< Green.
  Blue,   ///< Blue.
  Alpha,  ///< Alpha.
};

/// How Filter::displace() reads its map. A pixel comes from scale x (value - 1/2) away along each
/// axis, for the value of a straight channel from 0 to 1.
struct Displacement {
  double scaleX = 0;                  ///< The range of distances along x.
  double scaleY = 0;                  ///< The range of distances along y.
  Channel channelX = Channel::Red;    ///< What gives the distance along x.
  Channel channelY = Channel::Green;  ///< What gives the distance along y.
};

/// The noise of Filter::turbulence(), which is that of SVG's feTurbulence.
struct Turbulence {
  double frequencyX = 0;  ///< Cycles of the first octave in a unit along x; not negative.
  double frequencyY = 0;  ///< The same along y.
  int octaves = 1;        ///< How many are summed, each twice as fine and half as strong.
  int seed = 0;           ///< Picks the pattern.
  bool fractal = false;   ///< Whether to sum signed noise (clouds) and not its magnitude (veins).
  /// If set, the frequencies are adjusted so that copies of this rectangle join without a seam.
  std::optional<Rect> stitchTile = {};
};

/// Parallel light.
struct DistantLight {
  double azimuth = 0;    ///< Where it comes from, in radians from the x axis towards the y axis.
  double elevation = 0;  ///< How high it stands over the image, in radians.
};

/// Light that spreads from a point.
struct PointLight {
  Point position = {};  ///< The point below it.
  double height = 0;    ///< How far it is above the image.
};

/// Light that spreads from a point, and fades away from its axis.
struct SpotLight {
  Point position = {};      ///< The point below it.
  double height = 0;        ///< How far it is above the image.
  Point target = {};        ///< What it is aimed at.
  double targetHeight = 0;  ///< How far that is above the image.
  double exponent = 1;      ///< The power of the cosine by which it fades.
  /// The angle from the axis, in radians, beyond which there is no light.
  std::optional<double> coneAngle = {};
};

/// The light and the surface of Filter::light(), in the Phong model.
struct Lighting {
  std::variant<DistantLight, PointLight, SpotLight> light = {};  ///< Where the light comes from.
  Color color = {1, 1, 1};                                       ///< Its colour; alpha is ignored.
  double surfaceScale = 1;  ///< The height of the relief where the input is opaque, in samples.
  double reflectance = 1;   ///< The share of the light that the surface returns.
  /// If set, the result is the highlights, to be added to an image. Otherwise it is the opaque
  /// diffuse light, to be multiplied with one.
  std::optional<double> specularExponent = {};
  /// The edges of the input and the result, which cause no slope; by default there are none.
  std::optional<Rect> bounds = {};
  /// The distance between samples of the relief in user space; by default one pixel at any scale.
  std::optional<Size> spacing = {};
};

}  // namespace limn
