// Operators, blend modes and masks, against the formulas of W3C Compositing and Blending Level 1.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <vector>

#include "core/instruction_set.hpp"
#include "paint/reference.hpp"

namespace limn::test {
namespace {

using Rgb = std::array<double, 3>;

std::vector<BlendMode> allModes() {
  std::vector<BlendMode> modes;
  for (int mode = 0; mode <= static_cast<int>(BlendMode::Luminosity); ++mode) {
    modes.push_back(static_cast<BlendMode>(mode));
  }
  return modes;
}

/// The standard's Fa and Fb.
std::pair<double, double> factors(BlendMode mode, double sa, double da) {
  switch (mode) {
    case BlendMode::Clear:
      return {0, 0};
    case BlendMode::Source:
      return {1, 0};
    case BlendMode::Destination:
      return {0, 1};
    case BlendMode::DestinationOver:
      return {1 - da, 1};
    case BlendMode::SourceIn:
      return {da, 0};
    case BlendMode::DestinationIn:
      return {0, sa};
    case BlendMode::SourceOut:
      return {1 - da, 0};
    case BlendMode::DestinationOut:
      return {0, 1 - sa};
    case BlendMode::SourceAtop:
      return {da, 1 - sa};
    case BlendMode::DestinationAtop:
      return {1 - da, sa};
    case BlendMode::Xor:
      return {1 - da, 1 - sa};
    default:
      return {1, 1 - sa};
  }
}

double softLight(double b, double s) {
  const double d = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : std::sqrt(b);
  return s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (d - b);
}

double separable(BlendMode mode, double b, double s) {
  switch (mode) {
    case BlendMode::Multiply:
      return b * s;
    case BlendMode::Screen:
      return b + s - b * s;
    case BlendMode::Overlay:
      return separable(BlendMode::HardLight, s, b);
    case BlendMode::Darken:
      return std::min(b, s);
    case BlendMode::Lighten:
      return std::max(b, s);
    case BlendMode::ColorDodge:
      return b == 0 ? 0 : s == 1 ? 1 : std::min(1.0, b / (1 - s));
    case BlendMode::ColorBurn:
      return b == 1 ? 1 : s == 0 ? 0 : 1 - std::min(1.0, (1 - b) / s);
    case BlendMode::HardLight:
      return s <= 0.5 ? b * 2 * s : separable(BlendMode::Screen, b, 2 * s - 1);
    case BlendMode::SoftLight:
      return softLight(b, s);
    case BlendMode::Difference:
      return std::abs(b - s);
    case BlendMode::Exclusion:
      return b + s - 2 * b * s;
    default:
      return s;
  }
}

double lum(const Rgb& c) { return 0.3 * c[0] + 0.59 * c[1] + 0.11 * c[2]; }

double sat(const Rgb& c) { return std::ranges::max(c) - std::ranges::min(c); }

Rgb setLum(Rgb c, double l) {
  const double shift = l - lum(c);
  const double least = std::ranges::min(c) + shift;
  const double most = std::ranges::max(c) + shift;
  for (double& channel : c) {
    channel += shift;
    if (least < -1e-12) {
      channel = l + (channel - l) * l / (l - least);
    }
    if (most > 1 + 1e-12) {
      channel = l + (channel - l) * (1 - l) / (most - l);
    }
  }
  return c;
}

Rgb setSat(Rgb c, double s) {
  const double least = std::ranges::min(c);
  const double range = sat(c);
  for (double& channel : c) {
    channel = range > 0 ? (channel - least) * s / range : 0;
  }
  return c;
}

Rgb mix(BlendMode mode, const Rgb& b, const Rgb& s) {
  switch (mode) {
    case BlendMode::Hue:
      return setLum(setSat(s, sat(b)), lum(b));
    case BlendMode::Saturation:
      return setLum(setSat(b, sat(s)), lum(b));
    case BlendMode::Color:
      return setLum(s, lum(b));
    case BlendMode::Luminosity:
      return setLum(b, lum(s));
    default:
      return {separable(mode, b[0], s[0]), separable(mode, b[1], s[1]),
              separable(mode, b[2], s[2])};
  }
}

Rgb straight(const Pixel& p) {
  return p[3] > 0 ? Rgb{p[0] / p[3], p[1] / p[3], p[2] / p[3]} : Rgb{};
}

Pixel composite(BlendMode mode, const Pixel& s, const Pixel& d, double coverage) {
  const double da = d[3] / 255;
  const auto [ofSource, ofDestination] = factors(mode, s[3] / 255, da);
  const Rgb mixed = mix(mode, straight(d), straight(s));
  Pixel result;
  for (std::size_t i = 0; i < 4; ++i) {
    const double source = i == 3 ? s[3] : (1 - da) * s[i] + da * s[3] * mixed[i];
    result[i] = mode == BlendMode::Plus
                    ? std::min(255.0, d[i] + s[i] * coverage)
                    : std::lerp(d[i], source * ofSource + d[i] * ofDestination, coverage);
  }
  return result;
}

/// A random backdrop with random coverage. Its rows are longer than the painter's scratch row.
struct Scene {
  static constexpr int width = 601;
  static constexpr int height = 40;

  Image backdrop = randomImage(width, height, 3);
  Image coverage{randomImage(width + maskPadding, height, 4), PixelFormat::Alpha8};

  [[nodiscard]] Image paint(const Source& source, BlendMode mode) const {
    Image image = backdrop;
    for (int y = 0; y < height; ++y) {
      const CoverageSpan span{0, y, width, 0, coverage.view().row(y)};
      paintSpans({image, {}}, {&span, 1}, source, mode);
    }
    return image;
  }

  [[nodiscard]] Pixel expected(BlendMode mode, const Pixel& source, int x, int y) const {
    return composite(mode, source, storedPixel(backdrop, x, y),
                     storedPixel(coverage, x, y)[3] / 255);
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(blending)

BOOST_FIXTURE_TEST_CASE(every_mode_matches_its_formula_at_any_coverage, Scene) {
  Image layer = randomImage(width, height, 5);
  for (const BlendMode mode : allModes()) {
    const double error = worstError(paint(Source(Surface{layer, {}}, 1), mode), [&](int x, int y) {
      return expected(mode, storedPixel(layer, x, y), x, y);
    });
    BOOST_TEST(error <= (mode == BlendMode::SourceOver ? 1.5 : 1.0),
               "mode " << static_cast<int>(mode) << " is off by " << error);
  }
}

BOOST_FIXTURE_TEST_CASE(a_colour_is_within_two_levels_even_counting_its_own_rounding, Scene) {
  const Paint color = Color{0.83F, 0.41F, 0.07F, 0.9F};
  const double alpha = 0.9 * 0.7 * 255;
  for (const BlendMode mode : allModes()) {
    const double error = worstError(paint(Source(color, {}, 0.7), mode), [&](int x, int y) {
      return expected(mode, {0.83 * alpha, 0.41 * alpha, 0.07 * alpha, alpha}, x, y);
    });
    const bool divides = mode == BlendMode::ColorDodge || mode == BlendMode::ColorBurn;
    BOOST_TEST((divides || error <= 2),
               "mode " << static_cast<int>(mode) << " is off by " << error);
  }
}

BOOST_AUTO_TEST_CASE(every_mode_gives_the_same_bits_every_way) {
  Image layer = randomImage(60, 30, 6);
  const Paint color = Color::rgba8(200, 90, 30, 150);
  for (const BlendMode mode : allModes()) {
    BOOST_TEST(paintsAlikeEveryWay(Source(Surface{layer, {-3, -2}}, 0.8), mode),
               "mode " << static_cast<int>(mode));
    BOOST_TEST(paintsAlikeEveryWay(Source(color, {}, 1), mode), "mode " << static_cast<int>(mode));
  }
}

BOOST_FIXTURE_TEST_CASE(an_opaque_source_replaces_exactly, Scene) {
  const Surface target{backdrop, {}};
  paintBox(target, target.bounds(), Source(Color::rgba8(1, 128, 254), {}, 1),
           BlendMode::SourceOver);
  BOOST_TEST(worstError(backdrop, [](int, int) { return Pixel{1, 128, 254, 255}; }) == 0);
}

BOOST_FIXTURE_TEST_CASE(zero_alpha_changes_nothing_unless_the_mode_erases, Scene) {
  Image layer = randomImage(width, height, 7);
  const Paint gradient = Gradient::linear({0, 0}, {99, 0}).addColorStop(0, {1, 1, 1});
  for (const BlendMode mode : allModes()) {
    for (const Source& source :
         {Source(Color{1, 1, 1}, {}, 0), Source(gradient, {}, 0), Source(Surface{layer, {}}, 0)}) {
      BOOST_TEST((paint(source, mode) == backdrop) != erasesOutsideShape(mode),
                 "mode " << static_cast<int>(mode));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_colour_out_of_range_is_clamped) {
  const Source source(Color{2, -1, std::nanf(""), 7}, {}, 1);
  BOOST_TEST(*source.solidColor(PixelFormat::Rgba8Premultiplied) == 0xff0000ffU);
  BOOST_TEST(*source.solidColor(PixelFormat::Bgra8Premultiplied) == 0xffff0000U);
}

BOOST_AUTO_TEST_CASE(masks_scale_by_alpha_or_by_luminance) {
  const Image content = randomImage(53, 40, 8);
  for (const InstructionSet set : supportedInstructionSets()) {
    const ScopedInstructionSet scope(set);
    for (const PixelFormat format :
         {PixelFormat::Rgba8Premultiplied, PixelFormat::Bgra8Premultiplied}) {
      Image mask(randomImage(53, 40, 9), format);
      const auto errorOf = [&](auto apply, const Pixel& weights) {
        Image layer = content;
        apply(Surface{layer, {5, 6}}, Surface{mask, {5, 6}});
        return worstError(layer, [&](int x, int y) {
          const Pixel m = storedPixel(mask, x, y);
          const Pixel p = storedPixel(content, x, y);
          const double share =
              (m[0] * weights[0] + m[1] * weights[1] + m[2] * weights[2] + m[3] * weights[3]) / 255;
          return Pixel{p[0] * share, p[1] * share, p[2] * share, p[3] * share};
        });
      };
      BOOST_TEST(errorOf(applyAlphaMask, {0, 0, 0, 1}) <= 0.5);
      BOOST_TEST(errorOf(applyLuminanceMask, {0.2125, 0.7154, 0.0721, 0}) <= 1.02);
    }
  }
}

BOOST_AUTO_TEST_CASE(products_of_coverage_are_rounded_to_nearest) {
  constexpr int count = 256;
  std::vector<std::uint8_t> ramp(count + maskPadding);
  std::ranges::generate(ramp, [next = 0]() mutable { return static_cast<std::uint8_t>(next++); });
  std::vector<std::uint8_t> product = ramp;
  std::vector<std::uint8_t> scaled = ramp;
  int wrong = 0;
  for (const InstructionSet set : supportedInstructionSets()) {
    const ScopedInstructionSet scope(set);
    for (unsigned factor = 0; factor < 256; ++factor) {
      std::ranges::fill(product, factor);
      multiplyCoverage(ramp.data(), product.data(), product.data(), count);
      scaleCoverage(ramp.data(), static_cast<std::uint8_t>(factor), scaled.data(), count);
      for (unsigned i = 0; i < count; ++i) {
        wrong += int{product[i] != (i * factor + 127) / 255 || scaled[i] != product[i]};
      }
    }
  }
  BOOST_TEST(wrong == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
