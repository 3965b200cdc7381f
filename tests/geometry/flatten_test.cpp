// Flattening, against densely sampled curves.
#include "geometry/flatten.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "geometry/reference.hpp"
#include "geometry/vectors.hpp"
#include "support/thrown.hpp"

namespace limn::reference {
namespace {

constexpr double pi = std::numbers::pi;

Polylines flatOf(const Path& path, const FlattenOptions& options) {
  Polylines polylines;
  flatten(path, options, polylines);
  return polylines;
}

/// The greatest distance from a point of either to the other.
double distanceBetween(const Path& flat, const Path& curved) {
  const std::vector<Point> lines = densePolylines(flat, 1)[0];
  const std::vector<Point> curve = densePolylines(curved, 400)[0];
  double greatest = 0;
  for (const Point point : curve) {
    greatest = std::max(greatest, distanceToPolyline(point, lines));
  }
  for (std::size_t i = 1; i < lines.size(); ++i) {
    greatest = std::max({greatest, distanceToPolyline(lines[i], curve),
                         distanceToPolyline(midpoint(lines[i - 1], lines[i]), curve)});
  }
  return greatest;
}

/// A cubic that runs along x, as most in drawings do, with handles of any length.
Path gentleCubic(Random& random) {
  const double height = std::exp(random.between(-2, 4));
  const auto handle = [&] {
    const double reach = random.below(4) == 0 ? 0 : random.between(0, 1);
    return Point{40 * reach, random.between(-height, height) * reach};
  };
  const Point first = handle();
  const Point last = handle();
  return Path().moveTo(0, 0).bezierCurveTo(first.x, first.y, 50 - last.x, last.y, 50, 0);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(flattening)

BOOST_AUTO_TEST_CASE(lines_stay_within_the_tolerance_in_device_space) {
  Random random(1);
  for (int i = 0; i < 1500; ++i) {
    const Path path = i % 4 == 0 ? random.path(1, 30, true) : gentleCubic(random);
    const Transform transform{random.between(-2, 2), random.between(-1, 1), 0.3, 1, 5, 7};
    const double tolerance = std::exp(random.between(-3, 0));
    const Path device = path.transformed(transform);
    const Polylines flat = flatOf(path, {transform, tolerance});
    BOOST_TEST(distanceBetween(toPath(flat), device) <= tolerance, path.toSvg());
    BOOST_TEST(distanceBetween(device.flattened(tolerance), device) <= tolerance, path.toSvg());
    const Box hull = controlBounds(device).expanded(1e-9, 1e-9);
    BOOST_TEST(std::ranges::all_of(flat.points, [&](Point p) { return hull.contains(boxAt(p)); }));
  }
}

BOOST_AUTO_TEST_CASE(a_disc_keeps_its_area_with_few_vertices) {
  const Path disc = Path().arc(0, 0, 100, 0, 2 * pi).closePath();
  const Path straddling = toPath(flatOf(disc, {.tolerance = 0.15}));
  const Path inscribed = disc.flattened(0.15);
  BOOST_TEST(straddling.points().size() < inscribed.points().size());
  BOOST_TEST(std::abs(straddling.signedArea() - 1e4 * pi) <
             (1e4 * pi - inscribed.signedArea()) / 4);
  for (const Point point : inscribed.points()) {
    BOOST_TEST(std::abs(length(point) - 100) < 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(a_straight_cubic_is_one_line) {
  BOOST_TEST(flatOf(Path::fromSvg("M0 0C0 0 90 90 100 100"), {}).points.size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_reversed_path_gives_the_same_points) {
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    const Path path =
        i % 3 == 0 ? gentleCubic(random) : random.path(3, std::exp(random.between(0, 9)), true);
    const FlattenOptions options{Transform::rotation(i), 0.025};
    const Polylines forwards = flatOf(path, options);
    Polylines backwards = flatOf(path.reversed(), options);
    if (!forwards.contours[0].closed) {
      std::ranges::reverse(backwards.points);
      BOOST_TEST(std::ranges::equal(forwards.points, backwards.points), i);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_window_changes_nothing_inside_it) {
  Random random(3);
  for (int i = 0; i < 50; ++i) {
    const Path path = random.path(3, 1e5, true);
    const Polylines whole = flatOf(path, {.tolerance = 0.025});
    const Point near = whole.points[whole.points.size() / 2];
    const Polylines part = flatOf(path, {{}, 0.025, boxAt(near).expanded(20, 20)});
    BOOST_TEST((edgesTouching(part, boxAt(near)) == edgesTouching(whole, boxAt(near))));
    for (int probe = 0; probe < 20; ++probe) {
      const Point point = near + random.point(40) - Point{20, 20};
      BOOST_TEST(windingNumber(point, part) == windingNumber(point, whole));
    }
  }
}

BOOST_AUTO_TEST_CASE(huge_curves_cost_what_is_seen_of_them) {
  const Box window{0, 0, 100, 100};
  const Point center = Point{50, 50} + Point{0.6, 0.8} * 1e12;
  const Polylines disc =
      flatOf(Path().arc(center.x, center.y, 1e12, 0, 2 * pi), {{}, 0.025, window});
  BOOST_TEST(disc.points.size() < 200U);
  const auto isInside = [](Point point) { return dot(point - Point{50, 50}, {0.6, 0.8}) > 0; };
  BOOST_TEST(countMisses(disc, isInside, 0.026, window) == 0);

  const Path vast = Path::fromSvg("M0 0C1e300 0 -1e308 1e308 50 50Q1e160 1 1 1");
  BOOST_TEST(flatOf(vast, {Transform::scaling(9, 9), 0.025, window}).points.size() < 1000U);
  BOOST_TEST(flatOf(vast, {{}, 0.025, window}).points.size() < 1000U);
  BOOST_TEST(vast.flattened(1e-300).points().size() < 300'000U);
}

BOOST_AUTO_TEST_CASE(contours_follow_subpaths) {
  const Path path = Path::fromSvg("M1 1M0 0H5V5H0V0ZL9 9");
  BOOST_TEST(path.flattened(1).toSvg() == "M1 1M0 0L5 0L5 5L0 5ZM0 0L9 9");
  BOOST_TEST(
      test::throws(ErrorCode::InvalidArgument, "tolerance", [&] { return path.flattened(0); }));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::reference
