// The classic clippers, against known answers and against the general operations.
#include "limn/clip.hpp"

#include <boost/test/unit_test.hpp>
#include <cfloat>
#include <random>

#include "geometry/boolean/checks.hpp"
#include "geometry/vectors.hpp"
#include "limn/error.hpp"

namespace limn::test {
namespace {

constexpr Rect window{2, 3, 5, 4};
const Ring corners{{2, 3}, {7, 3}, {7, 7}, {2, 7}};
const Ring pentagon{{4, 1}, {1, 4}, {3, 8}, {3, 8}, {5, 8}, {7, 8}, {8, 3}};

Ring latticePoints(std::mt19937& random, std::size_t count) {
  Ring points(count);
  for (Point& point : points) {
    point = {static_cast<double>(random() % 10), static_cast<double>(random() % 10)};
  }
  return points;
}

void checkLine(const Ring& ends, const std::optional<LineSegment>& part, const Ring& region) {
  const Path line = Path().moveTo(ends[0].x, ends[0].y).lineTo(ends[1].x, ends[1].y);
  const Path expected = clipPolyline(line, pathOf({region}));
  if (expected.isEmpty()) {
    BOOST_REQUIRE(!part || length(part->to - part->from) < 1e-9);  // It may touch at a point.
  } else {
    BOOST_REQUIRE(part);
    BOOST_REQUIRE_SMALL(length(part->from - expected.points().front()), 1e-9);
    BOOST_REQUIRE_SMALL(length(part->to - expected.points().back()), 1e-9);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(clippers)

BOOST_AUTO_TEST_CASE(lines_are_cut_as_clip_polyline_cuts_them) {
  std::mt19937 random(1);
  for (int i = 0; i < 3000; ++i) {
    const Ring ends = latticePoints(random, 2);
    checkLine(ends, clipLine(ends[0], ends[1], window), corners);
    checkLine(ends, clipLine(ends[0], ends[1], corners), corners);
    checkLine(ends, clipLine(ends[0], ends[1], pentagon), pentagon);
  }
}

BOOST_AUTO_TEST_CASE(polygons_keep_their_windings_inside_the_window_and_lose_them_outside) {
  std::mt19937 random(2);
  for (std::size_t i = 0; i < 500; ++i) {
    const Ring polygon = latticePoints(random, 3 + i % 6);
    const Ring inRectangle = clipPolygon(polygon, window);
    const Ring inPentagon = clipPolygon(polygon, pentagon);
    for (const Point corner : latticePoints(random, 20)) {
      const Point point = corner + Point{0.3183, 0.7071};
      const int winding = windingAround({polygon}, point);
      BOOST_REQUIRE_EQUAL(windingAround({inRectangle}, point),
                          winding * windingAround({corners}, point));
      BOOST_REQUIRE_EQUAL(windingAround({inPentagon}, point),
                          winding * -windingAround({pentagon}, point));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_point_is_kept_if_it_is_in_the_window_or_on_it) {
  BOOST_CHECK((clipLine({7, 7}, {7, 7}, window) == LineSegment{{7, 7}, {7, 7}}));
  BOOST_CHECK((clipLine({1, 4}, {3, 2}, window) == LineSegment{{2, 3}, {2, 3}}));
  BOOST_CHECK(!clipLine({0, 0}, {0, 0}, pentagon));
}

BOOST_AUTO_TEST_CASE(huge_coordinates_do_not_overflow) {
  BOOST_CHECK((clipLine({-DBL_MAX, 5}, {DBL_MAX, 5}, window) == LineSegment{{2, 5}, {7, 5}}));
  BOOST_CHECK((clipLine({4, 1e300}, {4, 4}, corners) == LineSegment{{4, 7}, {4, 4}}));
  const Ring all{
      {-DBL_MAX, -DBL_MAX}, {DBL_MAX, -DBL_MAX}, {DBL_MAX, DBL_MAX}, {-DBL_MAX, DBL_MAX}};
  BOOST_CHECK(std::ranges::is_permutation(clipPolygon(all, window), corners));
  BOOST_CHECK(clipPolygon(corners, all) == corners);
}

BOOST_AUTO_TEST_CASE(a_window_with_no_area_keeps_nothing) {
  BOOST_CHECK(!clipLine({0, 0}, {9, 9}, Rect{5, 5, -2, -2}));
  BOOST_CHECK(!clipLine({0, 0}, {9, 9}, Ring{}));
  BOOST_CHECK(clipPolygon(corners, Ring{{0, 0}, {4, 4}, {9, 9}}).empty());
  BOOST_CHECK(clipPolygon(Ring{}, window).empty());
}

BOOST_AUTO_TEST_CASE(bad_windows_and_coordinates_throw) {
  const Ring arrow{{0, 0}, {4, 2}, {0, 4}, {1, 2}};
  const Ring pentagram{{0, -10}, {6, 8}, {-10, -3}, {10, -3}, {-6, 8}};
  BOOST_CHECK_THROW((void)clipLine({0, 0}, {1, 1}, arrow), Error);
  BOOST_CHECK_THROW((void)clipPolygon(corners, pentagram), Error);
  BOOST_CHECK_THROW((void)clipLine({NAN, 0}, {1, 1}, window), Error);
  BOOST_CHECK_THROW((void)clipPolygon(Ring{{0, 0}, {1, INFINITY}, {1, 0}}, window), Error);
  BOOST_CHECK_THROW((void)clipPolygon(corners, Rect{0, 0, NAN, 1}), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
