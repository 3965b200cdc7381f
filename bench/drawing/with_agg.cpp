// Draws a Drawing with Anti-Grain Geometry.
#include <agg_conv_curve.h>
#include <agg_conv_stroke.h>
#include <agg_conv_transform.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>

#include "drawing.hpp"

namespace limn::bench {
namespace {

class AggDrawer {
 public:
  explicit AggDrawer(SharedDrawing drawing)
      : drawing_(std::move(drawing)),
        surface_(drawing_->makeSurface()),
        buffer_(surface_.view().row(0), static_cast<unsigned>(surface_.width()),
                static_cast<unsigned>(surface_.height()),
                static_cast<int>(surface_.view().strideBytes())),
        format_(buffer_),
        renderer_(format_) {
    const auto [a, b, c, d, e, f] = drawing_->transform;
    transform_ = {a, b, c, d, e, f};
    rasterizer_.clip_box(0, 0, surface_.width(), surface_.height());
    for (const Item& item : drawing_->items) {
      starts_.push_back(paths_.start_new_path());
      trace(
          item.path, [&](Point p) { paths_.move_to(p.x, p.y); },
          [&](Point p) { paths_.line_to(p.x, p.y); },
          [&](Point p, Point q, Point r) { paths_.curve4(p.x, p.y, q.x, q.y, r.x, r.y); },
          [&] { paths_.close_polygon(); });
    }
  }

  [[nodiscard]] ConstImageView picture() const { return surface_; }

  void run() {
    agg::conv_curve curves(paths_);
    agg::conv_stroke strokes(curves);
    agg::conv_transform deviceFills(curves, transform_);
    agg::conv_transform deviceStrokes(strokes, transform_);
    curves.approximation_scale(transform_.scale());
    strokes.approximation_scale(transform_.scale());
    for (std::size_t i = 0; i < starts_.size(); ++i) {
      const Item& item = drawing_->items[i];
      rasterizer_.filling_rule(item.rule == FillRule::NonZero ? agg::fill_non_zero
                                                              : agg::fill_even_odd);
      rasterizer_.reset();
      if (item.stroke) {
        strokes.width(item.stroke->width);
        strokes.line_join(item.stroke->join == LineJoin::Round ? agg::round_join
                                                               : agg::miter_join_revert);
        strokes.miter_limit(item.stroke->miterLimit);
        rasterizer_.add_path(deviceStrokes, starts_[i]);
      } else {
        rasterizer_.add_path(deviceFills, starts_[i]);
      }
      const auto [r, g, b, a] = item.colors[0];
      agg::render_scanlines_aa_solid(rasterizer_, scanline_, renderer_,
                                     agg::rgba8(r, g, b, a).premultiply());
    }
  }

 private:
  SharedDrawing drawing_;
  Image surface_;
  agg::rendering_buffer buffer_;
  agg::pixfmt_bgra32_pre format_;
  agg::renderer_base<agg::pixfmt_bgra32_pre> renderer_;
  agg::rasterizer_scanline_aa<> rasterizer_;
  agg::scanline_p8 scanline_;
  agg::trans_affine transform_;
  agg::path_storage paths_;
  std::vector<unsigned> starts_;
};

}  // namespace

Contender aggContender(const SharedDrawing& drawing) {
  return contenderOf("AGG", std::make_shared<AggDrawer>(drawing));
}

}  // namespace limn::bench
