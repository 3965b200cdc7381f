// The kinds of element that a document can hold.
#pragma once

#include <cstdint>
#include <string_view>

namespace limn::svg {

enum class Tag : std::uint8_t {
  Characters,  ///< Not an element, but a run of text between them.
  Html,        ///< Any XHTML element; Element::name tells which.
  Foreign,     ///< An element of another namespace, such as an editor's.
  Unknown,     ///< An SVG element that is not listed here.
  Metadata,    ///< title, desc, metadata, and others that say nothing of the picture.
  Animation,   ///< animate and its kin, set, and script.
  A,
  Circle,
  ClipPath,
  Defs,
  Ellipse,
  Filter,
  FilterPart,  ///< Any element whose name starts with "fe"; Element::name tells which.
  FlowPart,    ///< flowRegion, flowPara and the other parts of a flowRoot.
  FlowRoot,
  ForeignObject,
  G,
  Image,
  Line,
  LinearGradient,
  Marker,
  Mask,
  Path,
  Pattern,
  Polygon,
  Polyline,
  RadialGradient,
  Rect,
  Stop,
  Style,
  Svg,
  Switch,
  Symbol,
  Text,
  TextPath,
  Tref,
  Tspan,
  Use,
};

/// The tag of the element called `name` in SVG's namespace.
Tag svgTag(std::string_view name);

/// Whether it is a path or one of the basic shapes.
constexpr bool isShape(Tag tag) {
  return tag == Tag::Path || tag == Tag::Rect || tag == Tag::Circle || tag == Tag::Ellipse ||
         tag == Tag::Line || tag == Tag::Polygon || tag == Tag::Polyline;
}

/// Whether it draws nothing where it stands, and nothing is lost by that.
constexpr bool isInert(Tag tag) {
  switch (tag) {
    case Tag::Characters:
    case Tag::Foreign:
    case Tag::Metadata:
    case Tag::Animation:
    case Tag::ClipPath:
    case Tag::Defs:
    case Tag::Filter:
    case Tag::LinearGradient:
    case Tag::Marker:
    case Tag::Mask:
    case Tag::Pattern:
    case Tag::RadialGradient:
    case Tag::Style:
      return true;
    default:
      return false;
  }
}

}  // namespace limn::svg
