// Draws a Drawing at once through Canvas, on one thread.
#include "drawing.hpp"
#include "limn/canvas.hpp"

namespace limn::bench {
namespace {

Color colorOf(Rgba8 color) { return Color::rgba8(color.r, color.g, color.b, color.a); }

Paint paintOf(const Item& item) {
  if (item.paint == PaintKind::Solid) {
    return colorOf(item.colors[0]);
  }
  const Rect& box = item.box;
  Gradient gradient = item.paint == PaintKind::LinearGradient
                          ? Gradient::linear({box.x, box.y}, {box.right(), box.bottom()})
                          : Gradient::radial(item.center(), 0, item.center(), box.width / 2);
  gradient.addColorStop(0, colorOf(item.colors[0]));
  gradient.addColorStop(0.5, colorOf(item.colors[1]));
  gradient.addColorStop(1, colorOf(item.colors[2]));
  return {std::move(gradient)};
}

class LimnDrawer {
 public:
  LimnDrawer(SharedDrawing drawing, Antialias antialias)
      : drawing_(std::move(drawing)), surface_(drawing_->makeSurface()), canvas_(surface_) {
    canvas_.setAntialias(antialias);
    canvas_.setTransform(drawing_->transform);
  }

  [[nodiscard]] ConstImageView picture() const { return surface_; }

  void run() {
    for (const Item& item : drawing_->items) {
      if (!item.clip.isEmpty()) {
        canvas_.save();
        canvas_.clip(item.clip);
        draw(item);
        canvas_.restore();
      } else if (item.layerOpacity) {
        drawInLayer(item);
      } else {
        draw(item);
      }
    }
  }

 private:
  void draw(const Item& item) {
    const Rect& box = item.box;
    if (item.paint == PaintKind::Image) {
      canvas_.drawImage(drawing_->image, box.x, box.y, box.width, box.height);
    } else if (item.stroke) {
      canvas_.setStrokeStyle(paintOf(item));
      canvas_.setLineWidth(item.stroke->width);
      canvas_.setLineJoin(item.stroke->join);
      canvas_.setMiterLimit(item.stroke->miterLimit);
      canvas_.stroke(item.path);
    } else {
      canvas_.setFillStyle(paintOf(item));
      item.isRectangle ? canvas_.fillRect(box.x, box.y, box.width, box.height)
                       : canvas_.fill(item.path, item.rule);
    }
  }

  void drawInLayer(const Item& item) {
    canvas_.beginLayer({.opacity = *item.layerOpacity,
                        .filter = item.blur > 0 ? Filter::blur(item.blur) : Filter()});
    draw(item);
    canvas_.setStrokeStyle(colorOf(item.colors[1]));
    canvas_.setLineWidth(2);
    canvas_.stroke(item.path);
    canvas_.endLayer();
  }

  SharedDrawing drawing_;
  Image surface_;
  Canvas canvas_;
};

}  // namespace

Contender limnContender(const SharedDrawing& drawing, Antialias antialias) {
  return contenderOf(antialias == Antialias::Exact ? "Limn Exact" : "Limn Fast",
                     std::make_shared<LimnDrawer>(drawing, antialias));
}

}  // namespace limn::bench
