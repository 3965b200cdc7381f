// Finds a text's encoding. The bytes count for more than the declaration, which an editor that
// saves in another encoding leaves as it was.
#include "svg/xml/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "core/quote.hpp"
#include "svg/xml/ascii.hpp"

namespace limn::svg {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr char32_t replacementCharacter = 0xFFFD;

/// The length of the UTF-8 sequence that `text` starts with; 0 if it is not one.
std::size_t sequenceLength(std::string_view text) {
  const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(text[index]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) {
    return 1;
  }
  const std::size_t length = 2U + unsigned{lead >= 0xE0} + unsigned{lead >= 0xF0};
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
    return 0;
  }
  char32_t code = lead & (0x7FU >> length);
  for (std::size_t index = 1; index < length; ++index) {
    if ((byte(index) & 0xC0) != 0x80) {
      return 0;
    }
    code = code << 6 | (byte(index) & 0x3FU);
  }
  const bool isOverlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return isOverlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : length;
}

/// How many bytes at the start of `text` are UTF-8.
std::size_t utf8PrefixLength(std::string_view text) {
  std::size_t offset = 0;
  while (offset < text.size()) {
    if (std::uint64_t word = 0; text.size() - offset >= sizeof word) {
      std::memcpy(&word, &text[offset], sizeof word);
      if ((word & 0x8080'8080'8080'8080) == 0) {
        offset += sizeof word;
        continue;
      }
    }
    const std::size_t length = sequenceLength(text.substr(offset));
    if (length == 0) {
      break;
    }
    offset += length;
  }
  return offset;
}

char32_t fromWindows1252(unsigned char byte) {
  constexpr std::u16string_view from0x80 =
      u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
  return byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80U] : byte;
}

/// Keeps what is UTF-8 and reads each other byte as Windows-1252, so that a file in either, or in
/// a mixture of the two, comes out right.
std::string decodeStrayBytes(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::size_t length = utf8PrefixLength(bytes);
    text += bytes.substr(0, length);
    if (length < bytes.size()) {
      appendUtf8(text, fromWindows1252(static_cast<unsigned char>(bytes[length])));
    }
    bytes.remove_prefix(std::min(length + 1, bytes.size()));
  }
  return text;
}

/// Nothing if the encoding is unknown. Each unit of `unitSize` bytes that is invalid gives U+FFFD.
std::optional<std::string> convert(std::string& bytes, const std::string& encoding,
                                   std::size_t unitSize) {
  iconv_t handle = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) {
    return std::nullopt;
  }
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> cleanup(handle,
                                                                                  iconv_close);
  std::string text;
  std::array<char, 4096> chunk{};
  char* input = bytes.data();
  std::size_t inputLeft = bytes.size();
  while (inputLeft >= unitSize) {
    char* output = chunk.data();
    std::size_t outputLeft = chunk.size();
    const bool isStuck = iconv(handle, &input, &inputLeft, &output, &outputLeft) == SIZE_MAX &&
                         errno != E2BIG && inputLeft >= unitSize;
    text.append(chunk.data(), output);
    if (isStuck) {
      appendUtf8(text, replacementCharacter);
      input += unitSize;
      inputLeft -= unitSize;
    }
  }
  return text;
}

struct WideEncoding {
  const char* name;
  std::string_view mark;
  std::string_view asciiShape;  ///< Which of the first four bytes are zero in ASCII text.
};

/// UTF-16 or UTF-32, by the byte-order mark or by where the zeros fall; null for any other.
const WideEncoding* detectWideEncoding(std::string_view bytes) {
  static constexpr std::array<WideEncoding, 4> encodings{{{"UTF-32LE", "\xFF\xFE\0\0"sv, "x000"},
                                                          {"UTF-32BE", "\0\0\xFE\xFF"sv, "000x"},
                                                          {"UTF-16LE", "\xFF\xFE", "x0x0"},
                                                          {"UTF-16BE", "\xFE\xFF", "0x0x"}}};
  std::string shape;
  for (const char byte : bytes.substr(0, 4)) {
    shape += byte == 0 ? '0' : 'x';
  }
  for (const WideEncoding& encoding : encodings) {
    if (bytes.starts_with(encoding.mark) || shape == encoding.asciiShape) {
      return &encoding;
    }
  }
  return nullptr;
}

/// The encoding that an XML declaration or an @charset rule names, in lower case.
std::string declaredEncoding(std::string_view bytes) {
  std::string_view head = bytes.substr(0, 1024);
  if (!head.starts_with("@charset")) {
    head = head.substr(std::min(head.find("<?xml"), head.size()));
    head = head.substr(0, head.find("?>"));
    head = head.substr(std::min(head.find("encoding"), head.size()));
  }
  const std::size_t open = head.find_first_of("\"'");
  if (open == std::string_view::npos) {
    return {};
  }
  return lowerCase(trim(head.substr(open + 1, head.find(head[open], open + 1) - open - 1)));
}

/// As browsers do, takes the larger Windows code page that files with these labels are really in.
std::string practicalEncoding(const std::string& label) {
  if (hasWord("shift_jis shift-jis sjis x-sjis", label)) {
    return "cp932";
  }
  if (hasWord("gb2312 gbk", label)) {
    return "gb18030";
  }
  return hasWord("euc-kr ks_c_5601-1987", label) ? "cp949" : label;
}

void decodeNarrow(Source& source, Diagnostics& diagnostics) {
  const std::string label = declaredEncoding(source.text);
  const std::size_t validLength = utf8PrefixLength(source.text);
  // Text in another encoding is all but never valid UTF-8, unless it shifts with ASCII escapes.
  if (validLength == source.text.size() && !label.starts_with("iso-2022")) {
    return;
  }
  const bool isWestern = hasWord("iso-8859-1 latin1 windows-1252 cp1252", label);
  const bool saysNothing = label.empty() || label.starts_with("utf") || label.starts_with("ucs") ||
                           hasWord("ascii us-ascii unicode", label);
  if (!isWestern && !saysNothing) {
    if (std::optional<std::string> text = convert(source.text, practicalEncoding(label), 1)) {
      source.text = std::move(*text);
      return;
    }
  }
  source.text = decodeStrayBytes(source.text);
  if (!isWestern) {
    diagnostics.warn({&source, validLength},
                     saysNothing ? "the text is not UTF-8, so it is read as Windows-1252; if that "
                                   "is wrong, name its encoding in the XML declaration"
                                 : fmt::format("the encoding {} is unknown, so the text is read as "
                                               "Windows-1252",
                                               quote(label)));
  }
}

}  // namespace

void decodeToUtf8(Source& source, Diagnostics& diagnostics) {
  const WideEncoding* const wide = detectWideEncoding(source.text);
  if (wide != nullptr) {
    std::optional<std::string> text = convert(source.text, wide->name, wide->mark.size());
    if (!text) {
      fail(ErrorCode::Unsupported, {&source, 0},
           fmt::format("this system cannot convert {}", wide->name));
    }
    source.text = std::move(*text);
  }
  if (source.text.starts_with(utf8Mark)) {
    source.text.erase(0, utf8Mark.size());
  }
  if (wide == nullptr) {
    decodeNarrow(source, diagnostics);
  }
}

void appendUtf8(std::string& text, char32_t code) {
  if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
    code = replacementCharacter;
  }
  const int trailing = int{code >= 0x80} + int{code >= 0x800} + int{code >= 0x10000};
  const char32_t leadBits = trailing == 0 ? 0 : 0xFF80U >> trailing;
  text += static_cast<char>(leadBits | code >> (6 * trailing));
  for (int index = trailing - 1; index >= 0; --index) {
    text += static_cast<char>(0x80 | (code >> (6 * index) & 0x3F));
  }
}

}  // namespace limn::svg
