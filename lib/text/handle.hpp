// Ownership of the C libraries' objects.
#pragma once

#include <memory>

namespace limn::text {

template <auto Release>
struct Releaser {
  void operator()(auto* object) const { Release(object); }
};

/// Owns an `Object` that is freed by calling `Release`.
template <typename Object, auto Release>
using Handle = std::unique_ptr<Object, Releaser<Release>>;

}  // namespace limn::text
