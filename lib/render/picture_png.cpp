// Streams a Picture to a PNG: each band is compressed by the thread that drew it, while in cache.
#include "codec/png_writer.hpp"
#include "core/image_size.hpp"
#include "limn/error.hpp"
#include "limn/png.hpp"
#include "render/playback.hpp"

namespace limn {

void writePng(const Picture& picture, int width, int height, const Destination& destination,
              const PngOptions& options, const RenderOptions& renderOptions) {
  checkImageSize(width, height, renderOptions.limits);
  PngWriter writer(destination, width, height, options);
  playInBands(picture, width, height, renderOptions,
              [&writer](int firstRow, ImageView band) { writer.addRows(firstRow, band); });
  writer.finish();
}

void writePng(const Picture& picture, const Destination& destination, const PngOptions& options,
              const RenderOptions& renderOptions) {
  if (picture.width() == 0 || picture.height() == 0) {
    throw Error(ErrorCode::InvalidArgument,
                "the picture has no page, so writePng() needs a width and a height");
  }
  writePng(picture, picture.width(), picture.height(), destination, options, renderOptions);
}

}  // namespace limn
