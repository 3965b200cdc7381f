// The primitives that light their input as a relief.
#pragma once

#include "svg/filter/primitive.hpp"

namespace limn::svg {

Filter convertDiffuseLighting(const Primitive& primitive);
Filter convertSpecularLighting(const Primitive& primitive);

}  // namespace limn::svg
