// Applies the fill rule to an outline's edges, before any area is summed.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "core/scratch_vector.hpp"
#include "raster/chains.hpp"
#include "raster/min_heap.hpp"
#include "raster/outline.hpp"

namespace limn {

/// The area sign of an edge: +1 entering the filled region, -1 leaving it, 0 inside or outside it.
constexpr int boundarySign(FillRule rule, int windingToLeft, int direction) {
  return int{isInside(rule, windingToLeft + direction)} - int{isInside(rule, windingToLeft)};
}

/// Keeps scratch memory between outlines.
class ActiveEdgeTable {
 public:
  /// The work budget, in steps of comparing two edges. It grows as the sweep takes in vertices.
  static constexpr std::int64_t baseBudget = 1 << 24;
  static constexpr std::int64_t budgetPerVertex = 96;
  static constexpr std::int64_t costOfCrossing = 16;

  /// Replaces the closed runs of `outline` by the true boundary of the region that they fill,
  /// around which every winding number is 0 or 1. It gives the least `budget` that would have
  /// done. Past the budget it gives nothing, and changes nothing.
  [[nodiscard]] std::optional<std::int64_t> resolve(Outline& outline, std::int64_t budget);

 private:
  void reset(const Outline& outline);
  void sortTurns(std::int32_t height);
  [[nodiscard]] bool sweep();

  void insertPair(Chain& down);
  void removePair(Chain& down);
  void keepAppointment();
  void swapWithRight(Chain& chain);
  [[nodiscard]] Chain& findLeftNeighbour(double x, std::size_t column);
  void schedule(Chain& chain);

  void rewind(Chain& chain);
  void endStretch(Chain& chain);

  ChainSet chainSet_;
  std::span<Chain> chains_;
  Chain leftWall_{};
  Chain rightWall_{};
  FillRule rule_ = FillRule::NonZero;
  std::int32_t y_ = 0;  ///< The sweep line.
  std::int64_t budget_ = 0;
  std::int64_t lowestBudget_ = 0;

  /// Where contours turn, sorted: bits 63..32 y | bit 31 set at a top | bits 30..0 a downward
  /// chain.
  ScratchVector<std::uint64_t> turns_;
  ScratchVector<std::uint64_t> unsortedTurns_;
  ScratchVector<std::uint32_t> bucketEnds_;
  /// Bits 63..32 y | bits 31..0 a chain. An entry that its chain has dropped is
  /// stale.
  MinHeap appointments_;
  /// For each column of the outline, the chain last inserted there: where to start searching.
  ScratchVector<Chain*> landmarks_;
  int landmarkShift_ = 0;

  ScratchVector<Vertex> boundary_;
};

}  // namespace limn
