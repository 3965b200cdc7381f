// Dashes against strokes of paths cut beforehand, and pens against the regions that they sweep.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "geometry/reference.hpp"
#include "geometry/vectors.hpp"
#include "limn/boolean.hpp"
#include "limn/canvas.hpp"
#include "support/exact_area.hpp"
#include "support/thrown.hpp"

namespace limn::reference {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double tolerance = 0.025;
constexpr Box picture{-20, -20, 60, 60};

void checkDashes(const Path& path, StrokeOptions options, const Path& dashes,
                 const Box& window = picture) {
  const Polylines outline = outlineOf(path, options, {{}, tolerance, window});
  options.dashes.clear();
  BOOST_TEST(countMisses(outline, strokeRegion(dashes, options), tolerance, window) == 0,
             path.toSvg() << " as " << dashes.toSvg());
}

void checkDashes(const char* data, const StrokeOptions& options, const char* dashes) {
  checkDashes(Path::fromSvg(data), options, Path::fromSvg(dashes));
}

/// Walks an open polyline and the pattern side by side.
Path cutByWalking(const std::vector<Point>& polyline, const StrokeOptions& options) {
  std::size_t entry = 0;
  double left = options.dashes[0] - options.dashOffset;
  while (left <= 0) {
    left += options.dashes[++entry % options.dashes.size()];
  }
  Path dashes = Path().moveTo(polyline[0].x, polyline[0].y);
  const auto goTo = [&](Point p) {
    entry % 2 == 0 ? dashes.lineTo(p.x, p.y) : dashes.moveTo(p.x, p.y);
  };
  Point at = polyline[0];
  for (const Point to : polyline) {
    while (left < length(to - at)) {
      at = at + normalized(to - at) * left;
      goTo(at);
      left = options.dashes[++entry % options.dashes.size()];
    }
    left -= length(to - at);
    goTo(at = to);
  }
  return dashes;
}

/// Clockwise, and convex or not.
std::vector<Point> starShapedPen(Random& random, bool convex) {
  std::vector<Point> pen;
  const int count = 3 + random.below(6);
  const Point center = random.point(2);
  for (int i = 0; i < count; ++i) {
    const Point direction = unitVector((i + random.between(0, 0.4)) * 2 * pi / count);
    pen.push_back(center +
                  Point{direction.x, direction.y / 2} * (convex ? 5 : random.between(1, 7)));
  }
  return pen;
}

/// The pen at every vertex, and the parallelogram of each of its edges along each segment.
std::vector<test::Polygon> sweptPieces(const std::vector<Point>& track,
                                       const std::vector<Point>& pen) {
  std::vector<test::Polygon> pieces;
  for (std::size_t i = 0; i < track.size(); ++i) {
    test::Polygon& stamp = pieces.emplace_back(pen);
    std::ranges::for_each(stamp, [&](Point& point) { point = point + track[i]; });
    for (std::size_t k = 0; i > 0 && k < pen.size(); ++k) {
      Point a = pen[k];
      Point b = pen[(k + 1) % pen.size()];
      if (cross(track[i] - track[i - 1], b - a) < 0) {
        std::swap(a, b);
      }
      pieces.push_back({track[i - 1] + a, track[i] + a, track[i] + b, track[i - 1] + b});
    }
  }
  return pieces;
}

Region unionOf(const std::vector<test::Polygon>& pieces) {
  return [pieces](Point point) {
    return std::ranges::any_of(
        pieces, [&](const test::Polygon& piece) { return windingNumber(point, piece) != 0; });
  };
}

double areaOf(const Path& path, const StrokeOptions& options) {
  return simplify(strokeOutline(path, options, 1e-4)).signedArea();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dashes)

BOOST_AUTO_TEST_CASE(polylines_are_cut_where_a_walk_cuts_them) {
  Random random(1);
  for (int i = 0; i < 150; ++i) {
    const std::vector<Point> polyline = densePolylines(random.path(4, 120, false), 1)[0];
    StrokeOptions options{random.between(1, 8), static_cast<LineCap>(random.below(3)),
                          static_cast<LineJoin>(random.below(4))};
    for (int count = 1 + random.below(4); count > 0; --count) {
      options.dashes.push_back(random.between(1, 25));
    }
    options.dashOffset = random.between(0, 100);
    Path path;
    std::ranges::for_each(polyline, [&](Point point) { path.lineTo(point.x, point.y); });
    checkDashes(path, options, cutByWalking(polyline, options));
  }
}

BOOST_AUTO_TEST_CASE(curves_are_cut_by_their_true_length) {
  for (const double radius : {15.0, 1e7}) {
    const Point center = Point{20, 20} - unitVector(2) * (radius - 15);
    Path dashes;
    for (int i = -8; i < 8; ++i) {
      const double start = (std::floor(2 * radius / 7) + i) * 7 - 1;
      if (start + 4 > 0) {
        dashes.addPath(Path().arc(center.x, center.y, radius, std::max(start, 0.0) / radius,
                                  (start + 4) / radius));
      }
    }
    const Path arc = Path().arc(center.x, center.y, radius, 0, 5.35);
    checkDashes(arc, {.width = 3, .dashes = {4, 3}, .dashOffset = 1}, dashes, {0, 0, 40, 40});
  }
}

BOOST_AUTO_TEST_CASE(patterns_follow_the_standard) {
  checkDashes("M0 0H30", {.dashes = {5, 2, 3}}, "M0 0h5M7 0h3M15 0h2M20 0h5M27 0h3");
  checkDashes("M0 0H20M0 9H9", {.dashes = {5, 5}, .dashOffset = -13}, "M3 0h5M13 0h5M3 9h5");
  checkDashes("M0 0H20", {.dashes = {0, 0}}, "M0 0H20");
  checkDashes("M0 0H15", {4, LineCap::Round, {}, 10, {5, 5}, 5}, "M5 0h5");
  checkDashes("M0 0L18 24", {4, LineCap::Square, {}, 10, {0, 10}},
              "M0 0l3e-6 4e-6M6 8l3e-6 4e-6M12 16l3e-6 4e-6");
  checkDashes("M5 5Z", {4, LineCap::Round, {}, 10, {5, 5}}, "M5 5Z");
  checkDashes("M5 5Z", {4, LineCap::Round, {}, 10, {5, 5}, 6}, "");
  BOOST_TEST(strokeOutline(Path::fromSvg("M0 0H20"), {.dashes = {0, 5}}).isEmpty());
}

BOOST_AUTO_TEST_CASE(a_dash_across_the_start_of_a_closed_subpath_is_joined) {
  const char* const square = "M0 0H20V20H0Z";
  checkDashes(square, {.width = 8, .dashes = {10, 30}, .dashOffset = 5}, "M0 5V0H5M20 15V20H15");
  checkDashes(square, {.width = 8, .dashes = {30, 20}}, "M10 20H0V0H20V10");
  checkDashes(square, {.width = 8, .dashes = {10, 30}}, "M0 0H10M20 20H10");
  checkDashes(square, {.width = 8, .dashes = {80, 1}}, square);
}

BOOST_AUTO_TEST_CASE(unseen_length_is_skipped_with_the_phase_kept) {
  const Path line = Path::fromSvg("M-999999993 -50V5H1e9");
  const StrokeOptions options{.width = 4, .dashes = {30, 20}};
  BOOST_TEST(outlineOf(line, options, {{}, tolerance, picture}).points.size() < 40U);
  checkDashes(line, options, Path::fromSvg("M-48 5h30M2 5h30M52 5h30"));
}

BOOST_AUTO_TEST_CASE(a_miter_reaches_in_from_an_unseen_dash) {
  checkDashes("M-140 15L-40 20L-140 25", {4, {}, {}, 50, {30, 12}}, "M-56 19.2L-40 20L-54 20.7");
}

BOOST_AUTO_TEST_CASE(a_pattern_too_fine_to_see_keeps_its_tone) {
  const Path outline = strokeOutline(Path::fromSvg("M0 0H10"), {.dashes = {1e-30, 3e-30}});
  BOOST_TEST(outline.points().size() <= 4004U);
  BOOST_TEST(std::abs(outline.signedArea() - 2.5) < 0.01);
}

BOOST_AUTO_TEST_CASE(too_many_dashes_are_refused) {
  const auto dash = [](const char* data) {
    return [data] { return strokeOutline(Path::fromSvg(data), {.dashes = {1}}); };
  };
  BOOST_TEST(test::throws(ErrorCode::LimitExceeded, "visible dashes", dash("M0 0H1e9")));
  BOOST_TEST(test::throws(ErrorCode::LimitExceeded, "cannot be placed", dash("M0 0H1e30")));
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE(pens)

BOOST_AUTO_TEST_CASE(each_pixel_of_a_polygonal_pen_is_the_swept_area) {
  Random random(2);
  for (int i = 0; i < 24; ++i) {
    const std::vector<Point> pen =
        i % 4 == 0 ? std::vector<Point>{{-3, 2}, {3, -2}} : starShapedPen(random, i % 4 == 1);
    const Path path = random.path(4, 20, false);
    const Transform transform{i % 3 == 0 ? -1.1 : 1, 0.1, 0.2, 0.9, i % 3 == 0 ? 30.3 : 7.3, 6.1};
    Image image(40, 40);
    Canvas canvas(image);
    canvas.setTransform(transform);
    canvas.setPen(Pen::polygon(pen));
    canvas.stroke(path);

    std::vector<test::Polygon> pieces = sweptPieces(densePolylines(path, 1)[0], pen);
    for (test::Polygon& piece : pieces) {
      std::ranges::for_each(piece, [&](Point& point) { point = transform.apply(point); });
    }
    BOOST_TEST(test::worstError(image, test::exactAreas(pieces, FillRule::NonZero, 40, 40)) <= 1,
               i);
  }
}

BOOST_AUTO_TEST_CASE(any_polygon_sweeps_its_minkowski_sum) {
  Random random(3);
  for (int i = 0; i < 400; ++i) {
    // These may cross themselves, repeat points, lie on a line and wind either way.
    const std::vector<Point> pen =
        densePolylines(random.path(1 + random.below(5), 12, false), 1)[0];
    const Path path = random.path(1 + random.below(4), i % 2 == 0 ? 4 : 40, false);
    const Polylines outline = outlineOf(path, {.pen = Pen::polygon(pen)}, {});
    const Region swept = unionOf(sweptPieces(densePolylines(path, 1)[0], pen));
    BOOST_TEST(countMisses(outline, swept, 1e-4, toBox(path.bounds()).expanded(12, 12)) == 0, i);
  }
}

BOOST_AUTO_TEST_CASE(pens_follow_curves_and_dashes) {
  Random random(4);
  for (int i = 0; i < 12; ++i) {
    const std::vector<Point> pen = starShapedPen(random, i % 2 == 0);
    const Path path = random.path(1, 30, true);
    const Polylines outline = outlineOf(path, {.pen = Pen::polygon(pen)}, {.tolerance = 0.1});
    BOOST_TEST(countMisses(outline, unionOf(sweptPieces(densePolylines(path, 60)[0], pen)), 0.11,
                           picture) == 0,
               i);
  }
  const StrokeOptions dashed{.dashes = {4, 6, 0, 10}, .pen = Pen::rectangle(2, 3)};
  BOOST_TEST(std::abs(areaOf(Path::fromSvg("M0 0H40"), dashed) - 2 * (18 + 6)) < 1e-4);
}

BOOST_AUTO_TEST_CASE(an_ellipse_covers_what_is_near_in_its_own_measure) {
  Random random(5);
  for (int i = 0; i < 40; ++i) {
    const Size size{random.between(1, 15), random.between(0.2, 5)};
    const Transform toPen =
        Transform::scaling(2 / size.width, 2 / size.height) * Transform::rotation(-i);
    const Path path = random.path(2, 30, true);
    const std::vector<Point> line = densePolylines(path.transformed(toPen), 200)[0];
    const auto isNear = [&](Point point) {
      return distanceToPolyline(toPen.apply(point), line) <= 1;
    };
    const StrokeOptions options{.pen = Pen::ellipse(size.width, size.height, i)};
    BOOST_TEST(
        countMisses(outlineOf(path, options, {.tolerance = tolerance}), isNear, 0.03, picture) == 0,
        i);
  }
}

BOOST_AUTO_TEST_CASE(areas_follow_the_formulas, *boost::unit_test::tolerance(1e-4)) {
  const Path line = Path::fromSvg("M0 0H10");
  BOOST_TEST(areaOf(line, {.pen = Pen::rectangle(4, 0, pi / 6)}) == 20);
  BOOST_TEST(areaOf(line, {.pen = Pen::ellipse(0, 4)}) == 40);
  BOOST_TEST(areaOf(line, {.pen = Pen::ellipse(6, 4)}) == 40 + 6 * pi);
  BOOST_TEST(areaOf(line, {.pen = Pen::rectangle(4, 0)}) == 0);
  BOOST_TEST(areaOf(line, {.pen = Pen::polygon({{1, 1}})}) == 0);
  BOOST_TEST(areaOf(Path::fromSvg("M5 5ZM20 20"), {.pen = Pen::rectangle(4, 2, 1)}) == 8);
  BOOST_TEST(Pen::ellipse(6, 4, 1).footprint().signedArea() == 6 * pi);
}

BOOST_AUTO_TEST_CASE(huge_pens_and_flat_transforms_take_bounded_work) {
  const Path curve = Path::fromSvg("M0 0C1e20 0 0 1e20 1e20 1e20");
  const StrokeOptions huge{.pen = Pen::rectangle(1e21, 1e21)};
  const Polylines outline = outlineOf(curve, huge, {{}, tolerance, picture});
  BOOST_TEST(outline.points.size() < 100'000U);
  BOOST_TEST(windingNumber({5, 5}, outline) > 0);
  const FlattenOptions squashed{Transform::scaling(1, 1e-19), tolerance, picture};
  BOOST_TEST(outlineOf(curve, {.pen = Pen::rectangle(2, 2)}, squashed).points.size() < 1000U);
}

BOOST_AUTO_TEST_CASE(bad_pens_are_named) {
  const auto invalid = [](const char* cause, auto call) {
    return test::throws(ErrorCode::InvalidArgument, cause, call);
  };
  BOOST_TEST(invalid("-1 by 2", [] { return Pen::ellipse(-1, 2); }));
  BOOST_TEST(invalid("at nan", [] { return Pen::rectangle(1, 2, std::nan("")); }));
  BOOST_TEST(invalid("at least one point", [] { return Pen::polygon({}); }));
  BOOST_TEST(invalid("not finite", [] { return Pen::polygon({{0, std::nan("")}}); }));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::reference
