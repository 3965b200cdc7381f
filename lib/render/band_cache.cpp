// Work that several bands need, done once by whichever thread comes first.
#include "render/band_cache.hpp"

#include <cstdint>

namespace limn {

void BandCache::Entry::keep(const Outline& source) {
  outline.bounds = source.bounds;
  outline.rule = source.rule;
  outline.method = source.method;
  outline.vertices.clear();
  outline.vertices.room(source.vertices.size() + Outline::padding);
  outline.vertices.append({source.vertices.data(), source.vertices.size()});
  outline.seal();
}

std::size_t BandCache::Hash::operator()(const Key& key) const noexcept {
  return reinterpret_cast<std::uintptr_t>(key.owner) + static_cast<unsigned>(key.stripTop);
}

std::shared_ptr<BandCache::Slot> BandCache::slotFor(const Key& key, int bottom) {
  const std::lock_guard lock(mutex_);
  if (const auto found = slots_.find(key); found != slots_.end()) {
    return found->second;
  }
  auto slot = std::make_shared<Slot>();
  slot->bottom = bottom;
  slots_.emplace(key, slot);
  return slot;
}

void BandCache::finishRowsAbove(int row) {
  const std::lock_guard lock(mutex_);
  std::erase_if(slots_, [&](const auto& item) { return item.second->bottom <= row; });
}

}  // namespace limn
