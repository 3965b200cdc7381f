// The edges that a sweep line meets, from left to right.
#pragma once

#include <vector>

#include "geometry/boolean/edge_graph.hpp"

namespace limn::boolean {

/// A linked list for neighbours, and over it a treap for searching. Only the search compares
/// geometry; it takes logarithmic time, and all else constant time on average. Where an edge is
/// expected, `none` stands for the place beyond both ends.
class SweepLine {
 public:
  explicit SweepLine(const EdgeGraph& graph) : graph_(graph), nodeOf_(graph.edges.size() + 1) {}

  [[nodiscard]] bool holds(Index edge) const { return nodeOf(edge) != nil; }
  [[nodiscard]] Index leftOf(Index edge) const {
    return nodes_[nodes_[nodeOf(edge)].previous].edge;
  }
  [[nodiscard]] Index rightOf(Index edge) const { return nodes_[nodes_[nodeOf(edge)].next].edge; }
  /// The last edge that passes to the left of `point`, which is on the sweep line.
  [[nodiscard]] Index findLeftOf(GridPoint point) const;

  void insertAfter(Index left, Index edge);
  void erase(Index edge);
  void replace(Index old, Index edge) {
    place(edge, nodeOf(old));
    nodeOf_[old + 1] = nil;
  }
  void exchange(Index a, Index b) {
    const Index nodeOfA = nodeOf(a);
    place(a, nodeOf(b));
    place(b, nodeOfA);
  }

 private:
  /// The node that closes the list into a ring. Its right child is the root.
  static constexpr Index nil = 0;

  struct Node {
    Index edge = none;
    Index previous = nil;
    Index next = nil;
    Index parent = nil;
    Index left = nil;
    Index right = nil;
    std::uint32_t priority = 0;
  };

  /// `none` wraps round to the first entry, which stays nil.
  [[nodiscard]] Index nodeOf(Index edge) const { return nodeOf_[edge + 1]; }
  void place(Index edge, Index node) {
    nodes_[node].edge = edge;
    nodeOf_[edge + 1] = node;
  }
  Index& linkTo(Index node);
  void rotateUp(Index node);

  const EdgeGraph& graph_;
  std::vector<Index> nodeOf_;
  std::vector<Node> nodes_{1};
  std::vector<Index> freeNodes_;
  std::uint64_t randomState_ = 0;
};

/// What surrounds each vertex of a graph whose edges meet only at vertices.
struct Surroundings {
  struct Flanks {
    Index left;   ///< The nearest edge that passes the vertex on the left, or none.
    Index right;  ///< The same on the right.
  };

  std::vector<Flanks> flanks;
  std::vector<Index> firstAbove;
  std::vector<Index> edgesAbove;

  /// The edges whose bottom is `vertex`, from left to right.
  [[nodiscard]] std::span<const Index> above(Index vertex) const {
    return {edgesAbove.data() + firstAbove[vertex], edgesAbove.data() + firstAbove[vertex + 1]};
  }
  /// The nearest edge to the left of `edge`, just below its top.
  [[nodiscard]] Index leftOfEdge(const EdgeGraph& graph, Index edge) const {
    const Index top = graph.edges[edge].top;
    return edge == graph.firstBelow[top] ? flanks[top].left : edge - 1;
  }
};

Surroundings surroundingsOf(const EdgeGraph& graph);

}  // namespace limn::boolean
