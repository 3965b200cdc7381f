// Enters each library that has the calls which a drawing needs.
#include "drawing.hpp"

#include <algorithm>

namespace limn::bench {

std::vector<Contender> contendersFor(const SharedDrawing& drawing) {
  const auto any = [&](auto needs) {
    return std::any_of(drawing->items.begin(), drawing->items.end(), needs);
  };
  const bool blurs = any([](const Item& item) { return item.blur > 0; });
  const bool composites =
      any([](const Item& item) { return item.layerOpacity || !item.clip.isEmpty(); });
  const bool shades = any([](const Item& item) { return item.paint != PaintKind::Solid; });

  std::vector contenders{limnContender(drawing, Antialias::Exact),
                         limnContender(drawing, Antialias::Fast)};
  if (std::optional<Contender> blend2d = composites ? std::nullopt : blend2dContender(drawing)) {
    contenders.push_back(std::move(*blend2d));
  }
  if (!blurs) {
    contenders.push_back(cairoContender(drawing));
  }
  if (!composites && !shades) {
    contenders.push_back(aggContender(drawing));
  }
  return contenders;
}

}  // namespace limn::bench
