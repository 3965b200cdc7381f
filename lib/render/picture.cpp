// A Picture is a shared display list and the size of its page.
#include "limn/picture.hpp"

#include <limits>

#include "core/image_size.hpp"
#include "render/display_list.hpp"

namespace limn {

Picture::Picture(int width, int height) : width_(width), height_(height), hasEdges_(true) {
  checkImageSize(width, height, {.maxPixels = std::numeric_limits<std::uint64_t>::max()});
}

bool Picture::isEmpty() const { return !list_ || list_->commands.empty(); }

Rect Picture::bounds() const {
  const Box ink = list_ ? list_->ink.intersected(toBox(PictureAccess::page(*this))) : Box{};
  return ink.isEmpty() ? Rect{} : toRect(ink);
}

std::shared_ptr<const DisplayList> PictureAccess::list(const Picture& picture) {
  return picture.list_ ? picture.list_ : std::make_shared<DisplayList>();
}

DisplayList& PictureAccess::listToRecordIn(Picture& picture) {
  if (picture.list_.use_count() != 1) {
    picture.list_ = std::make_shared<DisplayList>(*list(picture));
  }
  return *picture.list_;
}

IntBox PictureAccess::page(const Picture& picture) {
  return picture.hasEdges_ ? IntBox{0, 0, picture.width_, picture.height_} : allPixels;
}

}  // namespace limn
