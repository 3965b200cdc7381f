// From the bytes of a file, however untidy, to a Dom.
#pragma once

#include <memory>

#include "svg/xml/dom.hpp"
#include "svg/xml/source.hpp"

namespace limn::svg {

struct DocumentLimits;

/// The text of `file` is raw bytes: in any encoding, and perhaps gzipped. Throws Error if they are
/// not SVG, are malformed beyond repair or pass a limit.
std::unique_ptr<Dom> parseDom(Source file, const DocumentLimits& limits, Diagnostics& diagnostics);

}  // namespace limn::svg
