// True pixel areas: the plane is cut into horizontal slabs at every vertex, crossing and pixel
// side. Within a slab each filled interval's overlap with a pixel is linear in y, so the midline is
// exact.
#include "support/exact_area.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace limn::test {
namespace {

using Real = long double;

struct Edge {
  Real x0;
  Real y0;
  Real x1;
  Real y1;
  int direction;

  [[nodiscard]] Real slope() const { return (x1 - x0) / (y1 - y0); }
  [[nodiscard]] Real xAt(Real y) const { return x0 + (y - y0) * slope(); }
};

std::vector<Edge> edgesOf(const std::vector<Polygon>& polygons) {
  std::vector<Edge> edges;
  for (const Polygon& polygon : polygons) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      const Point a = polygon[i];
      const Point b = polygon[(i + 1) % polygon.size()];
      if (a.y != b.y) {
        edges.push_back(a.y < b.y ? Edge{a.x, a.y, b.x, b.y, 1} : Edge{b.x, b.y, a.x, a.y, -1});
      }
    }
  }
  return edges;
}

std::vector<Real> cutsOfRow(const std::vector<Edge>& edges, int row, int width) {
  std::vector<Real> cuts{static_cast<Real>(row), static_cast<Real>(row + 1)};
  const auto cutAt = [&](Real y) {
    if (y > row && y < row + 1) {
      cuts.push_back(y);
    }
  };
  for (const Edge& a : edges) {
    cutAt(a.y0);
    cutAt(a.y1);
    for (int x = 0; x <= width && a.x0 != a.x1; ++x) {
      cutAt(a.y0 + (x - a.x0) / a.slope());
    }
    for (const Edge& b : edges) {
      if (a.slope() > b.slope()) {
        const Real y = row + (b.xAt(row) - a.xAt(row)) / (a.slope() - b.slope());
        if (y > std::max(a.y0, b.y0) && y < std::min(a.y1, b.y1)) {
          cutAt(y);
        }
      }
    }
  }
  std::sort(cuts.begin(), cuts.end());
  return cuts;
}

void addSlab(const std::vector<Edge>& edges, FillRule rule, Real top, Real bottom, double* row,
             int width) {
  const Real y = (top + bottom) / 2;
  std::vector<std::pair<Real, int>> hits;
  for (const Edge& edge : edges) {
    if (edge.y0 <= y && y < edge.y1) {
      hits.emplace_back(std::clamp<Real>(edge.xAt(y), 0, width), edge.direction);
    }
  }
  std::sort(hits.begin(), hits.end());
  int winding = 0;
  for (std::size_t i = 0; i + 1 < hits.size(); ++i) {
    winding += hits[i].second;
    if (rule == FillRule::NonZero ? winding == 0 : winding % 2 == 0) {
      continue;
    }
    for (int x = static_cast<int>(hits[i].first); x < hits[i + 1].first; ++x) {
      const Real overlap =
          std::min<Real>(hits[i + 1].first, x + 1) - std::max<Real>(hits[i].first, x);
      row[x] += static_cast<double>(overlap * (bottom - top));
    }
  }
}

}  // namespace

std::vector<double> exactAreas(const std::vector<Polygon>& polygons, FillRule rule, int width,
                               int height) {
  std::vector<double> areas(static_cast<std::size_t>(width * height));
  for (int row = 0; row < height; ++row) {
    std::vector<Edge> edges = edgesOf(polygons);
    std::erase_if(edges, [&](const Edge& edge) { return edge.y1 <= row || edge.y0 >= row + 1; });
    const std::vector<Real> cuts = cutsOfRow(edges, row, width);
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
      addSlab(edges, rule, cuts[i], cuts[i + 1], areas.data() + row * width, width);
    }
  }
  return areas;
}

double worstError(ConstImageView image, const std::vector<double>& areas) {
  double worst = 0;
  auto area = areas.begin();
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      worst = std::max(worst, std::abs(image.pixel(x, y).a - 255 * *area++));
    }
  }
  return worst;
}

Path pathOf(const std::vector<Polygon>& polygons) {
  Path path;
  for (const Polygon& polygon : polygons) {
    path.moveTo(polygon.front().x, polygon.front().y);
    for (std::size_t i = 1; i < polygon.size(); ++i) {
      path.lineTo(polygon[i].x, polygon[i].y);
    }
    path.closePath();
  }
  return path;
}

}  // namespace limn::test
