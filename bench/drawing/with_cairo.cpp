// Draws a Drawing with Cairo's image backend.
#include "../cairo_canvas.hpp"
#include "drawing.hpp"

namespace limn::bench {
namespace {

using CairoPath = CairoPointer<cairo_path_t, cairo_path_destroy>;

class CairoDrawer {
 public:
  explicit CairoDrawer(SharedDrawing drawing)
      : drawing_(std::move(drawing)),
        canvas_(drawing_->width, drawing_->height),
        cairo_(canvas_.context()),
        pixels_(drawing_->image),
        image_(cairoSurfaceOn(pixels_)) {
    const auto [a, b, c, d, e, f] = drawing_->transform;
    const cairo_matrix_t matrix{a, b, c, d, e, f};
    cairo_set_matrix(cairo_, &matrix);
    for (const Item& item : drawing_->items) {
      paths_.push_back(convert(item.path));
      clips_.push_back(convert(item.clip));
    }
  }

  [[nodiscard]] ConstImageView picture() const { return canvas_.picture(); }

  void run() {
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      const Item& item = drawing_->items[i];
      if (!item.clip.isEmpty()) {
        cairo_save(cairo_);
        cairo_append_path(cairo_, clips_[i].get());
        cairo_clip(cairo_);
        draw(item, paths_[i]);
        cairo_restore(cairo_);
      } else if (item.layerOpacity) {
        drawInLayer(item, paths_[i]);
      } else {
        draw(item, paths_[i]);
      }
    }
  }

 private:
  CairoPath convert(const Path& path) {
    trace(
        path, [&](Point p) { cairo_move_to(cairo_, p.x, p.y); },
        [&](Point p) { cairo_line_to(cairo_, p.x, p.y); },
        [&](Point p, Point q, Point r) { cairo_curve_to(cairo_, p.x, p.y, q.x, q.y, r.x, r.y); },
        [&] { cairo_close_path(cairo_); });
    CairoPath result(cairo_copy_path(cairo_));
    cairo_new_path(cairo_);
    return result;
  }

  void setColor(Rgba8 c) {
    cairo_set_source_rgba(cairo_, c.r / 255.0, c.g / 255.0, c.b / 255.0, c.a / 255.0);
  }

  void setGradient(const Item& item) {
    const Rect& box = item.box;
    const auto [x, y] = item.center();
    const CairoPattern gradient(
        item.paint == PaintKind::LinearGradient
            ? cairo_pattern_create_linear(box.x, box.y, box.right(), box.bottom())
            : cairo_pattern_create_radial(x, y, 0, x, y, box.width / 2));
    double offset = 0;
    for (const Rgba8 c : item.colors) {
      cairo_pattern_add_color_stop_rgba(gradient.get(), offset, c.r / 255.0, c.g / 255.0,
                                        c.b / 255.0, c.a / 255.0);
      offset += 0.5;
    }
    cairo_set_source(cairo_, gradient.get());
  }

  void setImage(const Rect& box) {
    const CairoPattern pattern(cairo_pattern_create_for_surface(image_.get()));
    cairo_matrix_t matrix;
    cairo_matrix_init_scale(&matrix, pixels_.width() / box.width, pixels_.height() / box.height);
    cairo_matrix_translate(&matrix, -box.x, -box.y);
    cairo_pattern_set_matrix(pattern.get(), &matrix);
    cairo_pattern_set_extend(pattern.get(), CAIRO_EXTEND_PAD);
    cairo_set_source(cairo_, pattern.get());
  }

  void draw(const Item& item, const CairoPath& path) {
    if (item.paint == PaintKind::Solid) {
      setColor(item.colors[0]);
    } else {
      item.paint == PaintKind::Image ? setImage(item.box) : setGradient(item);
    }
    cairo_append_path(cairo_, path.get());
    if (item.stroke) {
      cairo_set_line_width(cairo_, item.stroke->width);
      cairo_set_line_join(cairo_, item.stroke->join == LineJoin::Round ? CAIRO_LINE_JOIN_ROUND
                                                                       : CAIRO_LINE_JOIN_MITER);
      cairo_set_miter_limit(cairo_, item.stroke->miterLimit);
      cairo_stroke(cairo_);
    } else {
      cairo_set_fill_rule(cairo_, item.rule == FillRule::NonZero ? CAIRO_FILL_RULE_WINDING
                                                                 : CAIRO_FILL_RULE_EVEN_ODD);
      cairo_fill(cairo_);
    }
  }

  /// Cairo sizes a group by the clip, so it is given a tight one.
  void drawInLayer(const Item& item, const CairoPath& path) {
    const IntRect area = toIntRect(roundOut(toBox(item.box).expanded(2, 2)));
    cairo_save(cairo_);
    cairo_rectangle(cairo_, area.x, area.y, area.width, area.height);
    cairo_clip(cairo_);
    cairo_push_group(cairo_);
    draw(item, path);
    setColor(item.colors[1]);
    cairo_set_line_width(cairo_, 2);
    cairo_append_path(cairo_, path.get());
    cairo_stroke(cairo_);
    cairo_pop_group_to_source(cairo_);
    cairo_paint_with_alpha(cairo_, *item.layerOpacity);
    cairo_restore(cairo_);
  }

  SharedDrawing drawing_;
  CairoCanvas canvas_;
  cairo_t* cairo_;
  Image pixels_;
  CairoSurface image_;
  std::vector<CairoPath> paths_;
  std::vector<CairoPath> clips_;
};

}  // namespace

Contender cairoContender(const SharedDrawing& drawing) {
  return contenderOf("Cairo", std::make_shared<CairoDrawer>(drawing));
}

}  // namespace limn::bench
