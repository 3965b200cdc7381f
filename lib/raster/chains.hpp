// Cuts an outline's contours into chains: runs of edges that only go down, or only go up.
#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include "core/scratch_vector.hpp"
#include "raster/outline.hpp"

namespace limn {

/// A y-monotone run of a contour, read from the top down. Horizontal edges stay in their chain.
struct Chain {
  static constexpr std::int32_t never = std::numeric_limits<std::int32_t>::max();

  const Vertex* cursor;  ///< The upper end of an edge at or above the sweep line.
  int direction;  ///< +1 if the contour runs down here, else -1: the step to the next vertex.
  std::int32_t top;
  std::int32_t bottom;
  std::int32_t minX;
  std::int32_t maxX;
  std::uint32_t vertexCount;
  std::uint32_t topPartner;  ///< For a downward chain, the upward one that ends where it starts.

  // The rest belongs to the active edge table.
  Chain* left;
  Chain* right;  ///< Null once the chain has left the table.
  int windingToLeft;
  int sign;  ///< Its boundarySign(), which has held since `stretchStart`.
  Vertex stretchStart;
  const Vertex* stretchEdge;  ///< The cursor at `stretchStart`.
  std::int32_t appointment;   ///< The y at which it next deals with its right neighbour.
  bool crossesThen;           ///< Whether they swap then, or are only compared further.

  /// Moves the cursor to the edge just below `y`, which must be above the chain's bottom.
  void advanceTo(std::int32_t y) {
    while (cursor[direction].y <= y) {
      cursor += direction;
    }
  }
};

/// The chains of an outline. Each contour gives a downward and an upward chain in turn, so chains
/// 2k and 2k + 1 meet at their bottoms.
class ChainSet {
 public:
  /// Every run of `outline` must be closed.
  void build(const Outline& outline);

  [[nodiscard]] std::span<Chain> chains() { return {chains_.data(), chains_.size()}; }

 private:
  void addContour(const Vertex* first, const Vertex* last);

  ScratchVector<Vertex> vertices_;  ///< Each contour, turned to start and end at its top.
  ScratchVector<Chain> chains_;
};

/// What two neighbouring chains do next.
struct Encounter {
  std::int32_t y;       ///< Chain::never if they keep their order to the end of either.
  bool crosses;         ///< If not, they keep it down to `y` and were compared no further.
  std::uint32_t steps;  ///< The work that finding out took.
};

/// The x of an edge, given by its upper end and the step to its lower end, halfway through the row
/// of subpixels below `y`. Chains are ordered by this, so ties at vertices need no special care.
inline double xBelow(const Vertex* edge, int direction, std::int32_t y) {
  const Vertex lower = edge[direction];
  const double slope = static_cast<double>(lower.x - edge->x) / (lower.y - edge->y);
  return edge->x + (y - edge->y + 0.5) * slope;
}

/// Finds the first y, from `y` down, at which `left` lies to the right of `right`, looking at most
/// `maxSteps` edges ahead. Both must reach below `y`.
Encounter nextEncounter(Chain& left, Chain& right, std::int32_t y, std::uint32_t maxSteps);

}  // namespace limn
