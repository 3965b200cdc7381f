// Splits the text of a CSS colour into words, punctuation and quantities, evaluating calc().
#include "core/color_scanner.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <numbers>

namespace limn {
namespace {

using Unit = ColorComponent::Unit;

constexpr int deepestCalculation = 32;
constexpr double infinity = std::numeric_limits<double>::infinity();

bool isDigit(char symbol) { return symbol >= '0' && symbol <= '9'; }
bool isLetter(char symbol) { return (symbol | 0x20) >= 'a' && (symbol | 0x20) <= 'z'; }
bool isSpace(char symbol) { return symbol == ' ' || (symbol >= '\t' && symbol <= '\r'); }

/// Whether `text` opens with a CSS number that has no sign.
bool startsWithDigits(std::string_view text) {
  text.remove_prefix(text.starts_with('.') ? 1 : 0);
  return !text.empty() && isDigit(text[0]);
}

std::optional<double> degreesPer(std::string_view unit) {
  if (unit == "deg") {
    return 1;
  }
  if (unit == "grad") {
    return 0.9;
  }
  if (unit == "rad") {
    return 180 / std::numbers::pi;
  }
  return unit == "turn" ? std::optional<double>(360) : std::nullopt;
}

std::optional<ColorComponent> constant(std::string_view name) {
  if (name == "pi" || name == "e") {
    return ColorComponent{name == "pi" ? std::numbers::pi : std::numbers::e};
  }
  if (name == "infinity" || name == "-infinity") {
    return ColorComponent{name == "infinity" ? infinity : -infinity};
  }
  if (name == "nan") {
    return ColorComponent{std::numeric_limits<double>::quiet_NaN()};
  }
  return std::nullopt;
}

}  // namespace

void ColorScanner::skipSpace() {
  while (!rest_.empty()) {
    if (isSpace(rest_[0])) {
      rest_.remove_prefix(1);
    } else if (rest_.starts_with("/*")) {
      const std::size_t end = rest_.find("*/", 2);
      rest_.remove_prefix(end == std::string_view::npos ? rest_.size() : end + 2);
    } else {
      break;
    }
  }
}

bool ColorScanner::atEnd() {
  skipSpace();
  return rest_.empty();
}

bool ColorScanner::take(char symbol) {
  skipSpace();
  return takeAdjacent(symbol);
}

bool ColorScanner::takeAdjacent(char symbol) {
  const bool isNext = rest_.starts_with(symbol);
  rest_.remove_prefix(isNext ? 1 : 0);
  return isNext;
}

std::string_view ColorScanner::word() {
  skipSpace();
  return adjacentWord();
}

std::string_view ColorScanner::adjacentWord() {
  std::size_t length = 0;
  for (; length < std::min(rest_.size(), word_.size()); ++length) {
    const char symbol = rest_[length];
    if (!isLetter(symbol) && !isDigit(symbol) && symbol != '-') {
      break;
    }
    word_[length] = static_cast<char>(symbol | 0x20);  // Digits and the hyphen have this bit.
  }
  rest_.remove_prefix(length);
  return {word_.data(), length};
}

std::optional<ColorComponent> ColorScanner::component() {
  if (const std::optional<ColorComponent> plain = quantity()) {
    return plain;
  }
  const std::string_view name = word();
  if (name == "none") {
    return ColorComponent{0, Unit::None};
  }
  return name == "calc" && takeAdjacent('(') ? bracketedSum(0) : std::nullopt;
}

/// Takes nothing if it gives nothing.
std::optional<ColorComponent> ColorScanner::quantity() {
  skipSpace();
  const std::string_view start = rest_;
  const bool isNegative = start.starts_with('-');
  const std::string_view digits = start.substr(isNegative || start.starts_with('+') ? 1 : 0);
  if (!startsWithDigits(digits)) {
    return std::nullopt;
  }
  double value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  const std::string_view number = digits.substr(0, static_cast<std::size_t>(end - digits.data()));
  if (number.ends_with('.')) {
    return std::nullopt;
  }
  if (error == std::errc::result_out_of_range) {
    value = number.find('-') == std::string_view::npos ? infinity : 0;
  }
  value = isNegative ? -value : value;
  rest_ = digits.substr(number.size());

  if (takeAdjacent('%')) {
    return ColorComponent{value, Unit::Percent};
  }
  if (rest_.empty() || !isLetter(rest_[0])) {
    return ColorComponent{value, Unit::Number};
  }
  if (const std::optional<double> degrees = degreesPer(adjacentWord())) {
    return ColorComponent{value * *degrees, Unit::Degrees};
  }
  rest_ = start;
  return std::nullopt;
}

/// The terms after an opening bracket, and the closing one.
std::optional<ColorComponent> ColorScanner::bracketedSum(int depth) {
  std::optional<ColorComponent> sum = depth < deepestCalculation ? product(depth) : std::nullopt;
  while (sum && !take(')')) {
    const double sign = take('+') ? 1 : take('-') ? -1 : 0;
    if (sign == 0 || rest_.empty() || !isSpace(rest_[0])) {
      return std::nullopt;
    }
    const std::optional<ColorComponent> term = product(depth);
    if (!term || term->unit != sum->unit) {
      return std::nullopt;
    }
    sum->value += sign * term->value;
  }
  return sum;
}

std::optional<ColorComponent> ColorScanner::product(int depth) {
  std::optional<ColorComponent> result = factor(depth);
  while (result) {
    const bool divides = take('/');
    if (!divides && !take('*')) {
      break;
    }
    const std::optional<ColorComponent> next = factor(depth);
    if (!next || (next->unit != Unit::Number && (divides || result->unit != Unit::Number))) {
      return std::nullopt;
    }
    result->value = divides ? result->value / next->value : result->value * next->value;
    result->unit = next->unit == Unit::Number ? result->unit : next->unit;
  }
  return result;
}

std::optional<ColorComponent> ColorScanner::factor(int depth) {
  if (const std::optional<ColorComponent> plain = quantity()) {
    return plain;
  }
  const std::string_view name = word();
  if ((name.empty() || name == "calc") && takeAdjacent('(')) {
    return bracketedSum(depth + 1);
  }
  return constant(name);
}

}  // namespace limn
