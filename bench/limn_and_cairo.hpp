// Contenders for a load that is written out once for Limn and once for Cairo.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "cairo_canvas.hpp"
#include "harness.hpp"
#include "limn/canvas.hpp"

namespace limn::bench {

/// Each contender draws on a square image of its own.
inline std::vector<Contender> limnAndCairo(int side, const std::function<void(Canvas&)>& withLimn,
                                           const std::function<void(cairo_t*)>& withCairo) {
  const auto image = std::make_shared<Image>(side, side, PixelFormat::Bgra8Premultiplied);
  const auto canvas = std::make_shared<Canvas>(*image);
  const auto cairo = std::make_shared<CairoCanvas>(side, side);
  return {{"Limn Exact", [=] { withLimn(*canvas); }, [=] { return ConstImageView(*image); }},
          {"Cairo", [=] { withCairo(cairo->context()); }, [=] { return cairo->picture(); }}};
}

}  // namespace limn::bench
