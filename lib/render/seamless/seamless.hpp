// Seamless rendering: deciding what is visible at each of many samples, and only then averaging.
#pragma once

#include <memory>

#include "limn/supersampling.hpp"
#include "render/display_list.hpp"

namespace limn {

/// A list that draws `list` without seams, as one layer. Throws Error if `settings` are out of
/// range.
std::shared_ptr<const DisplayList> withoutSeams(const DisplayList& list,
                                                const Supersampling& settings);

}  // namespace limn
