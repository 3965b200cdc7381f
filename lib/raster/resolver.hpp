// Finds an outline's true boundary: a large one in columns, which threads can share.
#pragma once

#include <vector>

#include "raster/active_edge_table.hpp"
#include "raster/outline.hpp"

namespace limn {

/// Keeps scratch memory between outlines.
class Resolver {
 public:
  /// As ActiveEdgeTable::resolve(), with the whole budget. No vertex depends on `threads`.
  [[nodiscard]] bool resolve(Outline& outline, int threads);

 private:
  void placeColumns(const Outline& outline);
  [[nodiscard]] bool cutIntoColumns(const Outline& outline);
  [[nodiscard]] bool resolveColumns(int threads);
  void joinColumns(Outline& outline) const;

  ActiveEdgeTable table_;
  /// From left to right, with bounds that are measured from those of the whole.
  std::vector<Outline> columns_;
  std::vector<std::uint8_t> columnAtPixel_;
};

}  // namespace limn
