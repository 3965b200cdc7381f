// Converts a whole document: the size of its page, and what is drawn on it.
#pragma once

#include "limn/geometry.hpp"
#include "svg/convert/job.hpp"
#include "svg/tree/node.hpp"
#include "svg/xml/dom.hpp"
#include "svg/xml/resources.hpp"

namespace limn::svg {

struct Page {
  Size size;
  Node drawing;  ///< In pixels, from the page's corner.
};

/// Throws Error if the page has no area, or the document passes a limit.
Page convertPage(Job& job, const Dom& dom, const Resources& resources);

/// `element` alone, on a page of the size `size`. Of its ancestors only the styles, transforms and
/// viewports count.
Node convertAlone(Job& job, const Dom& dom, const Resources& resources, Size size,
                  const Element& element);

}  // namespace limn::svg
