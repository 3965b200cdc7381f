// The sweep line's treap, and the sweep over a graph without crossings.
#include "geometry/boolean/sweep_line.hpp"

namespace limn::boolean {

Index SweepLine::findLeftOf(GridPoint point) const {
  Index found = none;
  for (Index at = nodes_[nil].right; at != nil;) {
    const Node& node = nodes_[at];
    const bool passesLeft = graph_.segment(node.edge).sideOf(point) > 0;
    found = passesLeft ? node.edge : found;
    at = passesLeft ? node.right : node.left;
  }
  return found;
}

void SweepLine::insertAfter(Index left, Index edge) {
  if (freeNodes_.empty()) {
    freeNodes_.push_back(static_cast<Index>(nodes_.size()));
    nodes_.emplace_back();
  }
  const Index node = freeNodes_.back();
  freeNodes_.pop_back();

  // Of two neighbours in a search tree, exactly one has no child on the side of the other.
  const Index previous = nodeOf(left);
  const Index next = nodes_[previous].next;
  const bool underPrevious = nodes_[previous].right == nil;
  (underPrevious ? nodes_[previous].right : nodes_[next].left) = node;
  nodes_[previous].next = node;
  nodes_[next].previous = node;

  // Priorities shape the tree alone, never a result. The generator is Knuth's MMIX.
  randomState_ = randomState_ * 6364136223846793005U + 1442695040888963407U;
  nodes_[node] = {.previous = previous,
                  .next = next,
                  .parent = underPrevious ? previous : next,
                  .priority = static_cast<std::uint32_t>(randomState_ >> 32)};
  place(edge, node);
  while (nodes_[node].priority < nodes_[nodes_[node].parent].priority) {
    rotateUp(node);
  }
}

void SweepLine::erase(Index edge) {
  const Index at = nodeOf(edge);
  const Node& node = nodes_[at];
  while (node.left != nil && node.right != nil) {
    rotateUp(nodes_[node.left].priority < nodes_[node.right].priority ? node.left : node.right);
  }
  const Index child = node.left != nil ? node.left : node.right;
  linkTo(at) = child;
  nodes_[child].parent = node.parent;
  nodes_[node.previous].next = node.next;
  nodes_[node.next].previous = node.previous;
  nodeOf_[edge + 1] = nil;
  freeNodes_.push_back(at);
}

Index& SweepLine::linkTo(Index node) {
  Node& parent = nodes_[nodes_[node].parent];
  return parent.left == node ? parent.left : parent.right;
}

void SweepLine::rotateUp(Index node) {
  const Index parent = nodes_[node].parent;
  Index& inner = nodes_[parent].left == node ? nodes_[node].right : nodes_[node].left;
  linkTo(node) = inner;
  nodes_[inner].parent = parent;
  inner = parent;
  linkTo(parent) = node;
  nodes_[node].parent = nodes_[parent].parent;
  nodes_[parent].parent = node;
}

Surroundings surroundingsOf(const EdgeGraph& graph) {
  Surroundings result;
  result.flanks.resize(graph.vertices.size(), {none, none});
  result.firstAbove.resize(graph.vertices.size() + 1);
  result.edgesAbove.reserve(graph.edges.size());
  std::vector<Index> someAbove(graph.vertices.size(), none);
  SweepLine line(graph);

  for (Index vertex = 0; vertex < graph.vertexCount(); ++vertex) {
    const auto endsHere = [&](Index edge) {
      return edge != none && graph.edges[edge].bottom == vertex;
    };
    Index below = graph.firstBelow[vertex];
    const Index endBelow = graph.firstBelow[vertex + 1];
    Index left = someAbove[vertex];
    if (left == none && below != endBelow) {
      left = line.findLeftOf(graph.vertices[vertex]);
    }
    while (endsHere(left)) {
      left = line.leftOf(left);
    }

    // The edges below take the places of those above, as far as both last.
    Index placed = left;
    Index right = line.rightOf(left);
    for (; endsHere(right); right = line.rightOf(placed)) {
      result.edgesAbove.push_back(right);
      if (below != endBelow) {
        line.replace(right, below);
        placed = below++;
      } else {
        line.erase(right);
      }
    }
    for (; below != endBelow; placed = below++) {
      line.insertAfter(placed, below);
    }
    for (Index edge = graph.firstBelow[vertex]; edge != endBelow; ++edge) {
      someAbove[graph.edges[edge].bottom] = edge;
    }
    result.flanks[vertex] = {left, right};
    result.firstAbove[vertex + 1] = static_cast<Index>(result.edgesAbove.size());
  }
  return result;
}

}  // namespace limn::boolean
