// The rare numbers that NumberScanner's short cut cannot round correctly.
#include "geometry/number_scanner.hpp"

#include <charconv>

namespace limn {
namespace {

/// For an unsigned number outside the range of a double: whether it is too small, not too large.
bool isVanishing(std::string_view number) {
  const std::size_t exponent = number.find_first_of("eE");
  if (exponent != std::string_view::npos) {
    return number[exponent + 1] == '-';
  }
  return number[number.find_first_not_of('0')] == '.';
}

}  // namespace

std::optional<double> NumberScanner::generalNumber(const char* first) {
  double value = 0;
  const auto [last, error] = std::from_chars(first, end_, value);
  if (error != std::errc{} &&
      !(error == std::errc::result_out_of_range && isVanishing({first, last}))) {
    return std::nullopt;
  }
  const bool negative = *at_ == '-';
  at_ = last;
  return negative ? -value : value;
}

}  // namespace limn
