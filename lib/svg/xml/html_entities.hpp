// HTML's named characters, which files that came by way of a web page use without declaring.
#pragma once

#include <string>
#include <string_view>

namespace limn::svg {

/// A DTD that declares the HTML entities; empty if `text` refers to no entity but XML's own.
std::string declareHtmlEntities(std::string_view text);

/// The name of the entity that `text`, which follows an ampersand, refers to; empty if it does not
/// go on as `name;` or `#number;`.
std::string_view entityName(std::string_view text);

}  // namespace limn::svg
