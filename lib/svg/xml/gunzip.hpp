// Unpacks gzipped documents.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace limn::svg {

constexpr bool isGzip(std::string_view bytes) { return bytes.starts_with("\x1f\x8b"); }

/// The content of a gzip file. Throws Error, calling the file `name`, if it is damaged or holds
/// more than `maxBytes`.
std::string gunzip(std::string_view bytes, std::string_view name, std::uint64_t maxBytes);

}  // namespace limn::svg
