// Storage for the many small, plain objects of a document, which are all freed together.
#pragma once

#include <algorithm>
#include <memory>
#include <memory_resource>
#include <span>
#include <string_view>
#include <type_traits>

namespace limn::svg {

/// What it holds stays where it is, and is never destroyed: only trivial types belong here.
class Arena {
 public:
  template <typename T>
  std::span<T> copy(std::span<const T> values) {
    static_assert(std::is_trivially_destructible_v<T>);
    if (values.empty()) {
      return {};
    }
    T* const first = static_cast<T*>(memory_.allocate(values.size_bytes(), alignof(T)));
    std::uninitialized_copy(values.begin(), values.end(), first);
    return {first, values.size()};
  }

  template <typename T>
  T* add(const T& value) {
    return copy(std::span<const T>(&value, 1)).data();
  }

  std::string_view store(std::string_view text) {
    return {copy(std::span<const char>(text)).data(), text.size()};
  }

  /// For containers that only grow, and that are destroyed before the arena.
  [[nodiscard]] std::pmr::memory_resource* resource() { return &memory_; }

 private:
  std::pmr::monotonic_buffer_resource memory_;
};

}  // namespace limn::svg
