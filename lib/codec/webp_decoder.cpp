// Decodes WebP with libwebp; of an animation, the first frame.
#include "codec/decoders.hpp"

#ifdef LIMN_HAVE_WEBP

#include <webp/decode.h>

#include <algorithm>

#include "core/pixel_conversion.hpp"

namespace limn {
namespace {

/// A still image, and where it lies on the canvas.
struct Frame {
  Bytes data;
  IntPoint origin;
};

Frame findFirstFrame(Bytes file) {
  constexpr std::size_t fileHeaderBytes = 12;
  constexpr std::size_t chunkHeaderBytes = 8;
  constexpr std::size_t frameHeaderBytes = 16;
  for (std::size_t chunk = fileHeaderBytes; chunk + chunkHeaderBytes <= file.size();) {
    const Bytes rest = file.subspan(chunk + chunkHeaderBytes);
    const std::size_t size =
        std::min<std::size_t>(numberAt(file, chunk + 4, 4, ByteOrder::Little), rest.size());
    if (hasAt(file, chunk, "ANMF") && size > frameHeaderBytes) {
      const auto coordinate = [&](std::size_t offset) {
        return 2 * static_cast<int>(numberAt(rest, offset, 3, ByteOrder::Little));
      };
      return {rest.first(size).subspan(frameHeaderBytes), {coordinate(0), coordinate(3)}};
    }
    chunk += chunkHeaderBytes + size + size % 2;
  }
  throwMalformed("WebP", "the animation has no frame");
}

WebPBitstreamFeatures featuresOf(Bytes data) {
  WebPBitstreamFeatures features{};
  if (WebPGetFeatures(data.data(), data.size(), &features) != VP8_STATUS_OK) {
    throwMalformed("WebP", "its header is damaged or ends early");
  }
  return features;
}

}  // namespace

Image decodeWebP(Bytes bytes, const Limits& limits) {
  constexpr int losslessWorkingBytes = 4;
  const WebPBitstreamFeatures canvas = featuresOf(bytes);
  Image image = allocateDecoded("WebP", canvas.width, canvas.height, losslessWorkingBytes, limits);

  const Frame frame = canvas.has_animation != 0 ? findFirstFrame(bytes) : Frame{bytes, {}};
  const WebPBitstreamFeatures size = featuresOf(frame.data);
  const ImageView target =
      image.view().subview({frame.origin.x, frame.origin.y, size.width, size.height});
  if (target.width() != size.width || target.height() != size.height) {
    throwMalformed("WebP", "a frame lies outside the canvas");
  }
  const auto room = static_cast<std::size_t>(image.view().row(image.height()) - target.row(0));
  if (WebPDecodeRGBAInto(frame.data.data(), frame.data.size(), target.row(0), room,
                         static_cast<int>(target.strideBytes())) == nullptr) {
    throwMalformed("WebP", "the data is damaged or ends early");
  }
  for (int y = 0; y < target.height(); ++y) {
    premultiplyRow(target.row(y), target.row(y), target.width());
  }
  return image;
}

}  // namespace limn

#else

limn::Image limn::decodeWebP(Bytes /*bytes*/, const Limits& /*limits*/) {
  throwLeftOut("WebP", "libwebp");
}

#endif
