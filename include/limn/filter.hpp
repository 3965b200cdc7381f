/// @file
/// Image filters, for layers and for any image.
#pragma once

#include <memory>

#include "limn/color.hpp"
#include "limn/export.hpp"
#include "limn/geometry.hpp"

namespace limn {

/// A recipe that makes an image from a source image. It is immutable, and cheap to copy.
class LIMN_API Filter {
 public:
  /// The source itself.
  Filter() = default;

  /// Whether this is the source itself.
  [[nodiscard]] bool isSource() const { return node_ == nullptr; }

 private:
  friend struct FilterAccess;
  struct Node;

  std::shared_ptr<const Node> node_;
};

}  // namespace limn
