// Draws a Drawing with Blend2D on one thread, where it is installed.
#include "drawing.hpp"

#ifdef LIMN_HAVE_BLEND2D
#include <blend2d/blend2d.h>
#endif

namespace limn::bench {

#ifdef LIMN_HAVE_BLEND2D
namespace {

BLRgba32 colorOf(Rgba8 color) { return {color.r, color.g, color.b, color.a}; }

BLImage imageOn(ImageView pixels) {
  BLImage image;
  image.create_from_data(pixels.width(), pixels.height(), BL_FORMAT_PRGB32, pixels.row(0),
                         pixels.strideBytes());
  return image;
}

BLGradient gradientOf(const Item& item) {
  const Rect& box = item.box;
  const auto [x, y] = item.center();
  BLGradient gradient =
      item.paint == PaintKind::LinearGradient
          ? BLGradient(BLLinearGradientValues(box.x, box.y, box.right(), box.bottom()))
          : BLGradient(BLRadialGradientValues(x, y, x, y, box.width / 2));
  gradient.add_stop(0, colorOf(item.colors[0]));
  gradient.add_stop(0.5, colorOf(item.colors[1]));
  gradient.add_stop(1, colorOf(item.colors[2]));
  return gradient;
}

class Blend2dDrawer {
 public:
  explicit Blend2dDrawer(SharedDrawing drawing)
      : drawing_(std::move(drawing)),
        surface_(drawing_->makeSurface()),
        pixels_(drawing_->image),
        target_(imageOn(surface_)),
        image_(imageOn(pixels_)),
        context_(target_) {
    const auto [a, b, c, d, e, f] = drawing_->transform;
    context_.set_transform(BLMatrix2D(a, b, c, d, e, f));
    for (const Item& item : drawing_->items) {
      BLPath& path = paths_.emplace_back();
      trace(
          item.path, [&](Point p) { path.move_to(p.x, p.y); },
          [&](Point p) { path.line_to(p.x, p.y); },
          [&](Point p, Point q, Point r) { path.cubic_to(p.x, p.y, q.x, q.y, r.x, r.y); },
          [&] { path.close(); });
    }
  }

  [[nodiscard]] ConstImageView picture() const { return surface_; }

  void run() {
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      const Item& item = drawing_->items[i];
      if (item.paint == PaintKind::Solid) {
        draw(item, paths_[i], colorOf(item.colors[0]));
      } else if (item.paint == PaintKind::Image) {
        context_.blit_image(BLRect(item.box.x, item.box.y, item.box.width, item.box.height),
                            image_);
      } else {
        draw(item, paths_[i], gradientOf(item));
      }
    }
    context_.flush(BL_CONTEXT_FLUSH_SYNC);
  }

 private:
  template <typename Style>
  void draw(const Item& item, const BLPath& path, const Style& style) {
    if (item.stroke) {
      context_.set_stroke_width(item.stroke->width);
      context_.set_stroke_join(item.stroke->join == LineJoin::Round ? BL_STROKE_JOIN_ROUND
                                                                    : BL_STROKE_JOIN_MITER_BEVEL);
      context_.set_stroke_miter_limit(item.stroke->miterLimit);
      context_.stroke_path(path, style);
    } else if (item.isRectangle) {
      context_.fill_rect(BLRect(item.box.x, item.box.y, item.box.width, item.box.height), style);
    } else {
      context_.set_fill_rule(item.rule == FillRule::NonZero ? BL_FILL_RULE_NON_ZERO
                                                            : BL_FILL_RULE_EVEN_ODD);
      context_.fill_path(path, style);
    }
  }

  SharedDrawing drawing_;
  Image surface_;
  Image pixels_;
  BLImage target_;
  BLImage image_;
  BLContext context_;
  std::vector<BLPath> paths_;
};

}  // namespace

std::optional<Contender> blend2dContender(const SharedDrawing& drawing) {
  return contenderOf("Blend2D", std::make_shared<Blend2dDrawer>(drawing));
}
#else
std::optional<Contender> blend2dContender(const SharedDrawing& /*drawing*/) { return std::nullopt; }
#endif

}  // namespace limn::bench
