// The shapes that a `flowRoot` pours its text into.
#pragma once

#include <optional>
#include <vector>

#include "core/box.hpp"
#include "limn/path.hpp"
#include "svg/convert/context.hpp"

namespace limn::svg {

/// One shape of a `flowRegion`, less those of every `flowRegionExclude`.
class FlowRegion {
 public:
  /// A stretch of a row.
  struct Gap {
    double left = 0;
    double right = 0;
  };

  /// In the order that text fills them.
  static std::vector<FlowRegion> readAll(Context& context, const Element& flowRoot,
                                         const Style& style);

  [[nodiscard]] const Box& bounds() const { return bounds_; }
  /// What a call of gapsBetween() costs.
  [[nodiscard]] std::size_t edgeCount() const { return edges_.size(); }
  /// The stretches that are inside all the way from `top` to `bottom`, from left to right.
  [[nodiscard]] std::vector<Gap> gapsBetween(double top, double bottom) const;

 private:
  struct Edge {
    Point upper;
    Point lower;
  };

  /// `outline` has only lines, and does not cross itself.
  explicit FlowRegion(const Path& outline);

  std::vector<Edge> edges_;
  Box bounds_;
};

}  // namespace limn::svg
