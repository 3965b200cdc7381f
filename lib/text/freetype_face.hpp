// What FreeType does for Limn: it unpacks web fonts, and reads outlines.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "limn/path.hpp"

namespace limn::text {

/// A face in FreeType, with a library object of its own. It is for one thread at a time.
class FreeTypeFace {
 public:
  /// `bytes` must outlive the face. Throws Error, which calls the font `name`.
  FreeTypeFace(std::span<const std::uint8_t> bytes, unsigned index, const std::string& name);
  FreeTypeFace(const FreeTypeFace&) = delete;
  FreeTypeFace& operator=(const FreeTypeFace&) = delete;
  ~FreeTypeFace();

  /// The number of faces in the file.
  [[nodiscard]] unsigned faceCount() const;
  /// A WOFF or WOFF2 face as a plain OpenType file.
  [[nodiscard]] std::vector<std::uint8_t> unpackedBytes() const;

  /// The unhinted outline in ems, y downwards, at `coordinates` on the font's axes and with its
  /// stems made `extraWeight` ems thicker. Empty if the glyph has none, or is damaged.
  Path outline(std::uint32_t glyph, std::span<const float> coordinates, double extraWeight);

 private:
  struct Handles;

  void moveTo(std::span<const float> coordinates);

  std::unique_ptr<Handles> handles_;
  std::vector<float> coordinates_;
};

}  // namespace limn::text
