// Reads the CSS font shorthand: [style || variant || weight || stretch] size[/line-height]
// families.
#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/quote.hpp"
#include "limn/error.hpp"
#include "limn/font.hpp"
#include "text/unicode.hpp"

namespace limn {
namespace {

constexpr std::string_view whiteSpace = " \t\n\r\f";

/// What relative sizes refer to: the default of the HTML canvas.
constexpr double inheritedSize = 10;

struct Keyword {
  std::string_view name;
  double value;
};

constexpr Keyword weights[] = {{"bold", 700}, {"bolder", 700}, {"lighter", 100}};

constexpr Keyword stretches[] = {{"ultra-condensed", 50},  {"extra-condensed", 62.5},
                                 {"condensed", 75},        {"semi-condensed", 87.5},
                                 {"semi-expanded", 112.5}, {"expanded", 125},
                                 {"extra-expanded", 150},  {"ultra-expanded", 200}};

constexpr Keyword sizes[] = {{"xx-small", 9},
                             {"x-small", 10},
                             {"small", 13},
                             {"medium", 16},
                             {"large", 18},
                             {"x-large", 24},
                             {"xx-large", 32},
                             {"xxx-large", 48},
                             {"smaller", inheritedSize / 1.2},
                             {"larger", inheritedSize * 1.2}};

constexpr Keyword pixelsPerUnit[] = {{"px", 1},
                                     {"pt", 96.0 / 72},
                                     {"pc", 16},
                                     {"in", 96},
                                     {"cm", 96 / 2.54},
                                     {"mm", 96 / 25.4},
                                     {"q", 96 / 101.6},
                                     {"em", inheritedSize},
                                     {"rem", inheritedSize},
                                     {"ex", inheritedSize / 2},
                                     {"ch", inheritedSize / 2},
                                     {"%", inheritedSize / 100}};

std::optional<double> lookUp(std::span<const Keyword> keywords, std::string_view name) {
  const auto found = std::ranges::find(keywords, name, &Keyword::name);
  return found == keywords.end() ? std::nullopt : std::optional(found->value);
}

struct Dimension {
  double value = 0;
  std::string_view unit;
};

std::optional<Dimension> parseDimension(std::string_view word) {
  word.remove_prefix(word.starts_with('+') ? 1 : 0);
  double value = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || !std::isfinite(value)) {
    return std::nullopt;
  }
  return Dimension{value, word.substr(static_cast<std::size_t>(end - word.data()))};
}

std::optional<double> parseSize(std::string_view word) {
  const std::optional<Dimension> length = parseDimension(word);
  if (!length) {
    return lookUp(sizes, word);
  }
  const std::optional<double> unit = word == "0" ? 1 : lookUp(pixelsPerUnit, length->unit);
  if (!unit || length->value < 0 || !std::isfinite(length->value * *unit)) {
    return std::nullopt;
  }
  return length->value * *unit;
}

/// Applies one of the words that may stand before the size; false if `word` is none.
bool applyModifier(std::string_view word, FontDescription& font) {
  const std::optional<Dimension> number = parseDimension(word);
  if (word == "italic" || word == "oblique") {
    font.style = word == "italic" ? FontStyle::Italic : FontStyle::Oblique;
  } else if (word == "small-caps") {
    font.smallCaps = true;
  } else if (const std::optional<double> weight = lookUp(weights, word)) {
    font.weight = *weight;
  } else if (const std::optional<double> stretch = lookUp(stretches, word)) {
    font.stretch = *stretch;
  } else if (number && number->unit.empty() && number->value >= 1 && number->value <= 1000) {
    font.weight = number->value;
  } else {
    const bool isObliqueAngle = number && number->unit == "deg" && font.style == FontStyle::Oblique;
    return isObliqueAngle || word == "normal";
  }
  return true;
}

class ShorthandParser {
 public:
  explicit ShorthandParser(std::string_view css) : rest_(css) {}

  std::optional<FontDescription> parse() {
    FontDescription font;
    std::string word = text::toLowerCaseAscii(takeWord());
    while (applyModifier(word, font)) {
      word = text::toLowerCaseAscii(takeWord());
    }
    const std::optional<double> size = parseSize(word);
    if (!size || (take('/') && !takeLineHeight())) {
      return std::nullopt;
    }
    font.size = *size;
    do {
      std::optional<std::string> family = takeFamily();
      if (!family) {
        return std::nullopt;
      }
      font.families.push_back(std::move(*family));
    } while (take(','));
    return rest_.empty() ? std::optional(font) : std::nullopt;
  }

 private:
  void skipSpace() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(whiteSpace), rest_.size()));
  }

  bool take(char sign) {
    skipSpace();
    const bool isNext = rest_.starts_with(sign);
    rest_.remove_prefix(isNext ? 1 : 0);
    return isNext;
  }

  std::string_view takeWord() {
    skipSpace();
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\n\r\f/,\"';{}()!"));
    rest_.remove_prefix(word.size());
    return word;
  }

  bool takeLineHeight() {
    const std::string word = text::toLowerCaseAscii(takeWord());
    return word == "normal" || parseDimension(word);
  }

  std::optional<std::string> takeFamily() {
    for (const char mark : {'"', '\''}) {
      if (take(mark)) {
        return takeStringUpTo(mark);
      }
    }
    std::string name(takeWord());
    for (std::string_view word = takeWord(); !word.empty(); word = takeWord()) {
      name.append(" ").append(word);
    }
    return name.empty() ? std::nullopt : std::optional(name);
  }

  std::optional<std::string> takeStringUpTo(char mark) {
    std::string name;
    for (std::size_t i = 0; i < rest_.size(); ++i) {
      if (rest_[i] == mark) {
        rest_.remove_prefix(i + 1);
        return name;
      }
      if (rest_[i] == '\\' && i + 1 < rest_.size()) {
        ++i;
      }
      name += rest_[i];
    }
    return std::nullopt;
  }

  std::string_view rest_;
};

}  // namespace

std::optional<FontDescription> FontDescription::tryParse(std::string_view css) {
  return ShorthandParser(css).parse();
}

FontDescription FontDescription::parse(std::string_view css) {
  if (std::optional<FontDescription> font = tryParse(css)) {
    return std::move(*font);
  }
  throw Error(ErrorCode::Parse, quote(css) +
                                    " is not a CSS font, which needs a size with its unit and then "
                                    "a family, as in \"bold 16px sans-serif\"");
}

}  // namespace limn
