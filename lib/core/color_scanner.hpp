// Splits the text of a CSS colour into words, punctuation and quantities, evaluating calc().
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace limn {

/// One argument of a colour function.
struct ColorComponent {
  enum class Unit : std::uint8_t { Number, Percent, Degrees, None };

  double value = 0;
  Unit unit = Unit::Number;
};

/// Reads from the front of a text. White space and comments between tokens are skipped.
class ColorScanner {
 public:
  explicit ColorScanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool atEnd();
  /// Takes `symbol` if it is next.
  bool take(char symbol);
  /// Takes `symbol` if it is next with no space before it, as the bracket of a function is.
  bool takeAdjacent(char symbol);
  /// The next word in lower case, valid until the next call; empty if there is none.
  std::string_view word();
  /// The word that is next with no space before it.
  std::string_view adjacentWord();
  /// A number, a percentage, an angle, a calc() of them, or "none".
  std::optional<ColorComponent> component();

 private:
  void skipSpace();
  std::optional<ColorComponent> quantity();
  std::optional<ColorComponent> bracketedSum(int depth);
  std::optional<ColorComponent> product(int depth);
  std::optional<ColorComponent> factor(int depth);

  std::string_view rest_;
  std::array<char, 24> word_{};  // Longer than any keyword.
};

}  // namespace limn
