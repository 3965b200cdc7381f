/// @file
/// The Porter-Duff operators and the blend modes of W3C Compositing and Blending Level 1.
#pragma once

#include <cstdint>

namespace limn {

/// How what is drawn (the source) combines with what is there (the destination).
///
/// As in the HTML canvas, the source is transparent outside the shape and the operator acts on the
/// whole clip. So Clear, Source, SourceIn, DestinationIn, SourceOut and DestinationAtop also erase
/// what the shape does not cover.
enum class BlendMode : std::uint8_t {
  Clear,            ///< Neither.
  Source,           ///< The source alone.
  Destination,      ///< The destination alone.
  SourceOver,       ///< The source in front of the destination.
  DestinationOver,  ///< The source behind the destination.
  SourceIn,         ///< The source where the destination is.
  DestinationIn,    ///< The destination where the source is.
  SourceOut,        ///< The source where the destination is not.
  DestinationOut,   ///< The destination where the source is not.
  SourceAtop,       ///< The source in front, only where the destination is.
  DestinationAtop,  ///< The destination in front, only where the source is.
  Xor,              ///< Each where the other is not.
  Plus,             ///< The sum, clamped.
  Multiply,         ///< The product of the colours.
  Screen,           ///< The complement of the product of their complements.
  Overlay,          ///< Multiply or Screen, by the destination.
  Darken,           ///< The darker of each channel.
  Lighten,          ///< The lighter of each channel.
  ColorDodge,       ///< The destination divided by the source's complement.
  ColorBurn,        ///< ColorDodge on the complements.
  HardLight,        ///< Multiply or Screen, by the source.
  SoftLight,        ///< A gentler HardLight.
  Difference,       ///< The absolute difference.
  Exclusion,        ///< Difference with less contrast.
  Hue,              ///< The source's hue.
  Saturation,       ///< The source's saturation.
  Color,            ///< The source's hue and saturation.
  Luminosity,       ///< The source's luminosity.
};

}  // namespace limn
