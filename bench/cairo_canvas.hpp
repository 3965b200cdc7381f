// Cairo, drawing on the pixels of an Image.
#pragma once

#include <cairo.h>

#include <memory>

#include "limn/image.hpp"

namespace limn::bench {

template <typename Handle, void (*destroy)(Handle*)>
using CairoPointer = std::unique_ptr<Handle, std::integral_constant<decltype(destroy), destroy>>;

using CairoSurface = CairoPointer<cairo_surface_t, cairo_surface_destroy>;
using CairoPattern = CairoPointer<cairo_pattern_t, cairo_pattern_destroy>;

/// `pixels` must be PixelFormat::Bgra8Premultiplied.
inline CairoSurface cairoSurfaceOn(ImageView pixels) {
  return CairoSurface(cairo_image_surface_create_for_data(pixels.row(0), CAIRO_FORMAT_ARGB32,
                                                          pixels.width(), pixels.height(),
                                                          static_cast<int>(pixels.strideBytes())));
}

class CairoCanvas {
 public:
  CairoCanvas(int width, int height)
      : image_(width, height, PixelFormat::Bgra8Premultiplied),
        context_(cairo_create(cairoSurfaceOn(image_).get())) {}

  [[nodiscard]] cairo_t* context() const { return context_.get(); }
  [[nodiscard]] ConstImageView picture() const {
    cairo_surface_flush(cairo_get_target(context()));
    return image_;
  }

 private:
  Image image_;
  CairoPointer<cairo_t, cairo_destroy> context_;
};

}  // namespace limn::bench
