// Makes text from outside safe to show in a message.
#include "core/quote.hpp"

#include <fmt/core.h>

namespace limn {
namespace {

unsigned byteAt(std::string_view text, std::size_t index) {
  return index < text.size() ? static_cast<unsigned char>(text[index]) : 0;
}

bool isContinuation(unsigned byte) { return (byte & 0xC0) == 0x80; }

/// The bytes of the UTF-8 character that opens `text`; 0 if it is a control or is malformed.
std::size_t printableLength(std::string_view text) {
  const unsigned lead = byteAt(text, 0);
  if (lead < 0x80) {
    return lead >= 0x20 && lead != 0x7F ? 1 : 0;
  }
  const bool isC1Control = lead == 0xC2 && byteAt(text, 1) < 0xA0;
  if (lead < 0xC2 || lead > 0xF4 || isC1Control) {
    return 0;
  }
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  for (std::size_t index = 1; index < length; ++index) {
    if (!isContinuation(byteAt(text, index))) {
      return 0;
    }
  }
  return length;
}

}  // namespace

std::string escapeControls(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    if (const std::size_t length = printableLength(text)) {
      escaped += text.substr(0, length);
      text.remove_prefix(length);
    } else {
      escaped += fmt::format("\\x{:02x}", byteAt(text, 0));
      text.remove_prefix(1);
    }
  }
  return escaped;
}

std::string quote(std::string_view text) {
  std::size_t length = 60;
  while (length > 0 && isContinuation(byteAt(text, length))) {
    --length;
  }
  return fmt::format("\"{}{}\"", escapeControls(text.substr(0, length)),
                     text.size() > length ? "..." : "");
}

}  // namespace limn
