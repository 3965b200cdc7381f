// Reads colours as CSS Color 4 writes them. Those outside sRGB are clipped to it, as in browsers.
#include "limn/color.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>

#include "core/color_names.hpp"
#include "core/color_scanner.hpp"
#include "core/color_space.hpp"
#include "core/quote.hpp"
#include "limn/error.hpp"

namespace limn {
namespace {

using Unit = ColorComponent::Unit;

/// Far outside every gamut, yet small enough that no conversion overflows.
constexpr double farthest = 1e9;

/// How one argument of a colour function is read.
struct Channel {
  double perNumber = 1;
  double hundredPercent = 1;  ///< 0 for a hue, which takes angles in place of percentages.
  double least = -farthest;
  double most = farthest;
};

constexpr Channel hue{1, 0};
constexpr Channel byte{1.0 / 255, 1, 0, 1};
constexpr Channel fraction{1, 1, 0, 1};
constexpr Channel percentage{1, 100, 0, 100};

/// Which arguments the older syntax, with commas, takes.
enum class Commas : std::uint8_t { Never, SameUnits, Percentages };

struct Notation {
  std::string_view name;
  ColorSpace space;
  std::array<Channel, 3> channels = {};
  Commas commas = Commas::Never;
};

constexpr auto functions = std::to_array<Notation>({
    {"rgb", ColorSpace::Srgb, {byte, byte, byte}, Commas::SameUnits},
    {"rgba", ColorSpace::Srgb, {byte, byte, byte}, Commas::SameUnits},
    {"hsl", ColorSpace::Hsl, {hue, percentage, percentage}, Commas::Percentages},
    {"hsla", ColorSpace::Hsl, {hue, percentage, percentage}, Commas::Percentages},
    {"hwb", ColorSpace::Hwb, {hue, {1, 100, 0}, {1, 100, 0}}},
    {"lab", ColorSpace::Lab, {percentage, {1, 125}, {1, 125}}},
    {"lch", ColorSpace::Lch, {percentage, {1, 150, 0}, hue}},
    {"oklab", ColorSpace::Oklab, {fraction, {1, 0.4}, {1, 0.4}}},
    {"oklch", ColorSpace::Oklch, {fraction, {1, 0.4, 0}, hue}},
});

/// The spaces that color() names.
constexpr auto predefinedSpaces = std::to_array<Notation>({
    {"srgb", ColorSpace::Srgb},
    {"srgb-linear", ColorSpace::SrgbLinear},
    {"display-p3", ColorSpace::DisplayP3},
    {"display-p3-linear", ColorSpace::DisplayP3Linear},
    {"a98-rgb", ColorSpace::A98Rgb},
    {"prophoto-rgb", ColorSpace::ProPhotoRgb},
    {"rec2020", ColorSpace::Rec2020},
    {"xyz", ColorSpace::XyzD65},
    {"xyz-d50", ColorSpace::XyzD50},
    {"xyz-d65", ColorSpace::XyzD65},
});

struct Arguments {
  std::array<ColorComponent, 3> channels;
  ColorComponent alpha{1};
  bool hasCommas = false;
};

/// Takes NaN as 0.
float clampToUnit(double value) { return value > 0 ? static_cast<float>(std::min(value, 1.0)) : 0; }

const Notation* find(std::span<const Notation> notations, std::string_view name) {
  const auto found = std::ranges::find(notations, name, &Notation::name);
  return found == notations.end() ? nullptr : &*found;
}

std::optional<Color> parseHex(std::string_view digits) {
  const std::size_t count = digits.size();
  const char* end = digits.data() + count;
  std::uint32_t bits = 0;
  if ((count != 3 && count != 4 && count != 6 && count != 8) ||
      std::from_chars(end - count, end, bits, 16).ptr != end) {
    return std::nullopt;
  }
  const int width = count <= 4 ? 4 : 8;
  const std::uint32_t full = (1U << width) - 1;
  if (count % 3 == 0) {
    bits = (bits << width) | full;
  }
  const auto channel = [&](int fromRight) {
    return static_cast<int>(((bits >> (fromRight * width)) & full) * (255 / full));
  };
  return Color::rgba8(channel(3), channel(2), channel(1), channel(0));
}

/// Reads up to and including the closing bracket, which the end of the text may stand for.
std::optional<Arguments> parseArguments(ColorScanner& scanner) {
  const auto read = [&](ColorComponent& into) {
    const std::optional<ColorComponent> component = scanner.component();
    into = component.value_or(into);
    return component.has_value();
  };
  Arguments arguments;
  if (!read(arguments.channels[0])) {
    return std::nullopt;
  }
  arguments.hasCommas = scanner.take(',');
  const bool isWellFormed =
      read(arguments.channels[1]) && scanner.take(',') == arguments.hasCommas &&
      read(arguments.channels[2]) &&
      (!scanner.take(arguments.hasCommas ? ',' : '/') || read(arguments.alpha)) &&
      (scanner.take(')') || scanner.atEnd());
  return isWellFormed ? std::optional(arguments) : std::nullopt;
}

bool allowsCommas(Commas rule, const Arguments& arguments) {
  const auto [first, second, third] = arguments.channels;
  if (rule == Commas::Never || first.unit == Unit::None || arguments.alpha.unit == Unit::None) {
    return false;
  }
  const Unit wanted = rule == Commas::SameUnits ? first.unit : Unit::Percent;
  return second.unit == wanted && third.unit == wanted;
}

std::optional<double> resolve(const ColorComponent& component, const Channel& channel) {
  const bool isHue = channel.hundredPercent == 0;
  if (component.unit == (isHue ? Unit::Percent : Unit::Degrees)) {
    return std::nullopt;
  }
  const double value = component.unit == Unit::Percent
                           ? component.value * channel.hundredPercent / 100
                           : component.value * channel.perNumber;
  if (std::isnan(value) || (isHue && std::isinf(value))) {
    return 0;
  }
  return isHue ? std::fmod(value, 360) : std::clamp(value, channel.least, channel.most);
}

std::optional<Color> parseFunction(std::string_view name, ColorScanner& scanner) {
  const Notation* notation =
      name == "color" ? find(predefinedSpaces, scanner.word()) : find(functions, name);
  const std::optional<Arguments> arguments = parseArguments(scanner);
  if (notation == nullptr || !arguments ||
      (arguments->hasCommas && !allowsCommas(notation->commas, *arguments))) {
    return std::nullopt;
  }
  const std::optional<double> first = resolve(arguments->channels[0], notation->channels[0]);
  const std::optional<double> second = resolve(arguments->channels[1], notation->channels[1]);
  const std::optional<double> third = resolve(arguments->channels[2], notation->channels[2]);
  const std::optional<double> alpha = resolve(arguments->alpha, fraction);
  if (!first || !second || !third || !alpha) {
    return std::nullopt;
  }
  const auto [red, green, blue] = toSrgb(notation->space, {*first, *second, *third});
  return Color{clampToUnit(red), clampToUnit(green), clampToUnit(blue), clampToUnit(*alpha)};
}

std::optional<Color> parseColor(ColorScanner& scanner) {
  if (scanner.take('#')) {
    return parseHex(scanner.adjacentWord());
  }
  const std::string_view name = scanner.word();
  return scanner.takeAdjacent('(') ? parseFunction(name, scanner) : findNamedColor(name);
}

}  // namespace

Color Color::parse(std::string_view css) {
  if (const std::optional<Color> color = tryParse(css)) {
    return *color;
  }
  throw Error(ErrorCode::Parse, quote(css) + " is not a CSS colour");
}

std::optional<Color> Color::tryParse(std::string_view css) {
  ColorScanner scanner(css);
  const std::optional<Color> color = parseColor(scanner);
  return scanner.atEnd() ? color : std::nullopt;
}

Rgba8 Color::toRgba8() const {
  const auto toByte = [](float channel) {
    const int halves = static_cast<int>(clampToUnit(channel) * 510);
    return static_cast<std::uint8_t>((halves + 1) / 2);
  };
  return {toByte(r), toByte(g), toByte(b), toByte(a)};
}

}  // namespace limn
