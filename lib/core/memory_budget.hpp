// Counts the bytes of pixel buffers that are alive at once, against Limits::maxMemory.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <string_view>

namespace limn {

/// Shared by every thread of one rendering. It must outlive its leases.
class MemoryBudget {
  struct Refund {
    std::uint64_t bytes;
    void operator()(MemoryBudget* budget) const noexcept { budget->used_ -= bytes; }
  };

 public:
  /// Gives its bytes back when it is destroyed.
  using Lease = std::unique_ptr<MemoryBudget, Refund>;

  explicit MemoryBudget(std::uint64_t limit) : limit_(limit) {}

  /// Call it before allocating. Past the limit it throws, naming `what`, as in "a layer".
  [[nodiscard]] Lease take(std::uint64_t bytes, std::string_view what);

 private:
  std::uint64_t limit_;
  std::atomic<std::uint64_t> used_ = 0;
};

}  // namespace limn
