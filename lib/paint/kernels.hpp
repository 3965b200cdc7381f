// The SIMD kernels that the painter chooses between. Their targets have a 4-byte format.
#pragma once

#include <cstdint>
#include <span>

#include "core/surface.hpp"
#include "limn/blend_mode.hpp"
#include "paint/gradient_source.hpp"
#include "paint/image_source.hpp"
#include "raster/coverage_span.hpp"

namespace limn {

/// Source-over of a premultiplied colour in the target's channel order.
void paintColorOver(const Surface& target, std::span<const CoverageSpan> spans,
                    std::uint32_t color);
void paintColorOver(const Surface& target, const IntBox& box, std::uint32_t color);

/// How a source's pixels are put on the target.
enum class Write : std::uint8_t {
  Over,     ///< Source-over, by the spans' coverage.
  Replace,  ///< As they are, whatever the coverage.
};

void paintGradient(const Surface& target, std::span<const CoverageSpan> spans,
                   const GradientSource& source, Write write);
void paintImage(const Surface& target, std::span<const CoverageSpan> spans,
                const ImageSource& source, Write write);

/// The pixels of one span, on both sides of an operator.
struct BlendRow {
  std::uint32_t* destination;
  const std::uint32_t* source;
  const CoverageSpan& span;  ///< Gives the length and the coverage.
  bool blueFirst;            ///< The channel order of both.
};

/// Applies any operator or blend mode.
void blendRow(const BlendRow& row, BlendMode mode);

}  // namespace limn
