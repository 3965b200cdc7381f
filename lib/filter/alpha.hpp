// Steps into and out of Alpha8, in which blurring and moving touch a quarter of the bytes.
#pragma once

#include "limn/filter.hpp"

namespace limn::filter {

/// The alpha of `input` as Alpha8. Only blurs, offsets, lighting and tinted() can read it.
Filter alphaOf(const Filter& input);

/// `color`, shown through an Alpha8 input.
Filter tinted(const Color& color, const Filter& alpha);

}  // namespace limn::filter
