// The graph behind a Filter.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "filter/primitive.hpp"
#include "limn/filter.hpp"

namespace limn {

struct Filter::Node {
  Node(std::shared_ptr<const filter::Primitive> step, std::vector<Filter> stepInputs, bool linear)
      : primitive(std::move(step)), inputs(std::move(stepInputs)), linearLight(linear) {}
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;
  /// Takes the same stack for a chain of any length.
  ~Node();

  std::shared_ptr<const filter::Primitive> primitive;
  std::vector<Filter> inputs;
  bool linearLight;
};

struct FilterAccess {
  using Node = Filter::Node;

  /// Null for the source.
  static const Node* nodeOf(const Filter& filter) { return filter.node_.get(); }

  static Filter filterOf(std::shared_ptr<const Node> node) {
    Filter filter;
    filter.node_ = std::move(node);
    return filter;
  }
};

}  // namespace limn
