// The primitives that recolour each pixel by itself.
#pragma once

#include "svg/filter/primitive.hpp"

namespace limn::svg {

Filter convertColorMatrix(const Primitive& primitive);
Filter convertComponentTransfer(const Primitive& primitive);

}  // namespace limn::svg
