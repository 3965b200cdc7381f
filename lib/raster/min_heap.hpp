// A priority queue of integers, for the sweep's inner loop.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "core/scratch_vector.hpp"

namespace limn {

/// A binary heap. Unlike std::priority_queue it picks between children without a branch, which
/// would be mispredicted half of the time.
class MinHeap {
 public:
  static constexpr std::uint64_t none = std::numeric_limits<std::uint64_t>::max();

  void clear() { keys_.clear(); }

  /// The least key, or `none`.
  [[nodiscard]] std::uint64_t least() const { return keys_.empty() ? none : keys_[0]; }

  void push(std::uint64_t key) {
    keys_.append(key);
    raise(keys_.size() - 1, key);
  }

  /// Sinks the hole at the root to a leaf, and raises the last key from there: it seldom goes far.
  std::uint64_t pop() {
    std::uint64_t* const keys = keys_.data();
    const std::uint64_t result = keys[0];
    const std::size_t last = keys_.size() - 1;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < last; child = 2 * hole + 1) {
      child += std::size_t{keys[child + 1] < keys[child]};
      keys[hole] = keys[child];
      hole = child;
    }
    if (hole != last) {
      raise(hole, keys[last]);
    }
    keys_.setEnd(keys + last);
    return result;
  }

 private:
  void raise(std::size_t hole, std::uint64_t key) {
    std::uint64_t* const keys = keys_.data();
    for (; hole > 0 && key < keys[(hole - 1) / 2]; hole = (hole - 1) / 2) {
      keys[hole] = keys[(hole - 1) / 2];
    }
    keys[hole] = key;
  }

  ScratchVector<std::uint64_t> keys_;
};

}  // namespace limn
