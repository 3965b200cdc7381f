// The other files that a document's `use` elements take their content from.
#pragma once

#include <string_view>

#include "svg/convert/context.hpp"

namespace limn::svg {

/// The context of the file that `url` names, which is read once for the whole job. Null, with a
/// warning at `from`, if it cannot or may not be read. Throws Error past a limit.
Context* linkedContext(Context& context, const Element& from, std::string_view url);

}  // namespace limn::svg
