// The public Pattern, and its cache of reduced copies.
#include "limn/paint.hpp"
#include "paint/painter.hpp"
#include "paint/pattern_data.hpp"

namespace limn {
namespace {

Image reduce(const Image& image, int width, int height) {
  Image result(width, height, image.format());
  const Surface target{result, {}};
  const Transform scaling = Transform::scaling(static_cast<double>(width) / image.width(),
                                               static_cast<double>(height) / image.height());
  paintBox(target, target.bounds(), Source(image, scaling, Sampling::Bilinear, 1),
           BlendMode::SourceOver);
  return result;
}

}  // namespace

ConstImageView PatternAccess::reduced(const Pattern& pattern, int width, int height) {
  const Pattern::Data& data = *pattern.data_;
  if (width == data.image.width() && height == data.image.height()) {
    return data.image;
  }
  const std::lock_guard lock(data.reductionsMutex);
  Image& reduction = data.reductions[{width, height}];
  if (reduction.isEmpty()) {
    reduction = reduce(data.image, width, height);
  }
  return reduction;
}

Pattern::Pattern(Image image, Extend extend)
    : data_(std::make_shared<const Data>(std::move(image))), extendX_(extend), extendY_(extend) {}

const Image& Pattern::image() const { return data_->image; }

Pattern& Pattern::setExtend(Extend x, Extend y) {
  extendX_ = x;
  extendY_ = y;
  return *this;
}

Pattern& Pattern::setSampling(Sampling sampling) {
  sampling_ = sampling;
  return *this;
}

Pattern& Pattern::setTransform(const Transform& transform) {
  transform_ = transform;
  return *this;
}

}  // namespace limn
