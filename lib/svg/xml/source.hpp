// The text of a file, places in it, and the warnings and errors that point at them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "limn/error.hpp"

namespace limn::svg {

struct Warning;

/// A document or a style sheet, in UTF-8.
struct Source {
  std::string name;
  std::string text;
};

/// A byte of a source. Its line and column are counted only if a message needs them.
struct Location {
  const Source* source = nullptr;
  std::size_t offset = 0;
};

/// Throws Error as "file:line:column: message".
[[noreturn]] void fail(ErrorCode code, Location location, std::string_view message);

/// Gathers warnings. Each message is kept once, with the first place where it arose.
class Diagnostics {
 public:
  /// Adds to `warnings`, and does not repeat those that it holds.
  explicit Diagnostics(std::vector<Warning>& warnings);

  void warn(Location location, std::string message);

 private:
  std::vector<Warning>& warnings_;
  std::unordered_set<std::string> seen_;
};

}  // namespace limn::svg
