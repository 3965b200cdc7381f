// Finds the outline of a set of triangles, by cancelling each edge against its opposite.
//
// As many edges leave each vertex as enter it, before and after each cancellation. So a walk along
// those that remain can only end where it began.
#include "raster/mesh_boundary.hpp"

#include <algorithm>
#include <bit>

namespace limn {

const Polylines& MeshBoundary::trace(std::span<const MeshPoint> points,
                                     std::span<const MeshTriangle> triangles,
                                     ScratchVector<MeshEdge>& edges) {
  weld(points);
  firstLink_.resize(points.size());
  std::fill(firstLink_.begin(), firstLink_.end(), none);
  links_.clear();
  firstFreeLink_ = none;
  for (std::uint32_t i = 0; i < triangles.size(); ++i) {
    const auto [a, b, c] = triangles[i];
    add({a, b, i});
    add({b, c, i});
    add({c, a, i});
  }

  edges.clear();
  contours_.clear();
  for (std::size_t start = 0; start < points.size(); ++start) {
    for (std::size_t vertex = start; firstLink_[vertex] != none;) {
      const Link& link = links_[firstLink_[vertex]];
      edges.append(link.edge);
      contours_.points.append(points[vertex].inPixels());
      firstLink_[vertex] = link.next;
      vertex = link.end;
    }
    contours_.endContour(true);
  }
  return contours_;
}

void MeshBoundary::weld(std::span<const MeshPoint> points) {
  const int bits = static_cast<int>(std::bit_width(points.size())) + 1;
  byPlace_.resize(std::size_t{1} << bits);
  std::fill(byPlace_.begin(), byPlace_.end(), none);
  welded_.resize(points.size());
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
    const std::uint64_t mixed =
        static_cast<std::uint64_t>(points[i].x ^ points[i].y << 32) * golden;
    auto slot = static_cast<std::size_t>((mixed ^ mixed >> 32) * golden >> (64 - bits));
    while (byPlace_[slot] != none && points[byPlace_[slot]] != points[i]) {
      slot = (slot + 1) & (byPlace_.size() - 1);
    }
    byPlace_[slot] = std::min(byPlace_[slot], i);
    welded_[i] = byPlace_[slot];
  }
}

inline void MeshBoundary::add(const MeshEdge& edge) {
  // A pair that is missed only makes work for the filler; a search with no end could be quadratic.
  constexpr int longestSearch = 32;
  const std::uint32_t start = welded_[edge.from];
  const std::uint32_t end = welded_[edge.to];
  std::uint32_t* reference = &firstLink_[end];
  for (int step = 0; *reference != none && step < longestSearch; ++step) {
    const std::uint32_t index = *reference;
    if (links_[index].end == start) {
      *reference = std::exchange(links_[index].next, firstFreeLink_);
      firstFreeLink_ = index;
      return;
    }
    reference = &links_[index].next;
  }

  if (firstFreeLink_ == none) {
    links_.append({{}, 0, none});
    firstFreeLink_ = static_cast<std::uint32_t>(links_.size() - 1);
  }
  const std::uint32_t index = std::exchange(firstFreeLink_, links_[firstFreeLink_].next);
  links_[index] = {edge, end, std::exchange(firstLink_[start], index)};
}

}  // namespace limn
