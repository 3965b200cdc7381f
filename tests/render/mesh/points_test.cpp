// drawPoints, against filling the marker at each point in turn.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "limn/canvas.hpp"
#include "support/thrown.hpp"

namespace limn::test {
namespace {

constexpr int side = 96;

/// A five-pointed star that crosses itself. Its corners are whole sixteenths, as are the places and
/// sizes below, so moving it rounds nothing.
Path star() { return Path::fromSvg("M0 -4L2.375 3.25L-3.8125 -1.25H3.8125L-2.375 3.25Z"); }

struct Scatter {
  std::vector<Point> points;
  std::vector<Color> colors;
  std::vector<double> sizes;

  Scatter() {
    std::mt19937 random(1);
    const auto upTo = [&](int most) { return std::uniform_int_distribution(0, most)(random); };
    for (int i = 0; i < 3000; ++i) {
      points.push_back({upTo(16 * (side + 40)) / 16.0 - 20, upTo(16 * (side + 40)) / 16.0 - 20});
      colors.push_back(Color::rgba8(upTo(255), upTo(255), upTo(255), upTo(120)));
      sizes.push_back(i % 500 == 0 ? 20 : (1 + upTo(39)) / 16.0);
    }
  }
};

void setUp(Canvas& canvas, Antialias antialias) {
  canvas.clip(Path().arc(48, 48, 52, 0, 7));
  canvas.transform(0, 1, -2, 0, 140, 0);
  canvas.setAntialias(antialias);
  canvas.setGlobalAlpha(0.75);
  canvas.setFillStyle(Gradient::linear({0, 0}, {side, 0})
                          .addColorStop(0, {1, 0, 0, 0.1F})
                          .addColorStop(1, {0, 0, 1, 0.3F}));
}

Image filledOneByOne(std::span<const Point> points, const PointOptions& options,
                     Antialias antialias) {
  Image image(side, side);
  Canvas canvas(image);
  setUp(canvas, antialias);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double size = options.sizes.empty() ? 1 : options.sizes[i];
    if (!options.colors.empty()) {
      canvas.setFillStyle(options.colors[i]);
    }
    canvas.fill(star().transformed({size, 0, 0, size, points[i].x, points[i].y}), options.fillRule);
  }
  return image;
}

int worstDifference(const Image& a, const Image& b) {
  int worst = 0;
  for (int y = 0; y < a.height(); ++y) {
    for (int i = 0; i < 4 * a.width(); ++i) {
      worst = std::max(worst, std::abs(a.view().row(y)[i] - b.view().row(y)[i]));
    }
  }
  return worst;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(markers, Scatter)

BOOST_AUTO_TEST_CASE(stamping_is_filling_each_in_order) {
  for (const Antialias antialias : {Antialias::Exact, Antialias::None}) {
    for (const PointOptions& options :
         {PointOptions{}, {.colors = colors}, {colors, sizes, FillRule::EvenOdd}}) {
      Image image(side, side);
      Canvas canvas(image);
      setUp(canvas, antialias);
      canvas.drawPoints(star(), points, options);
      // Cutting a fill at the clip's edge rounds it; a stamp is never cut.
      BOOST_TEST(worstDifference(image, filledOneByOne(points, options, antialias)) <= 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_marker_lands_on_the_nearest_step_of_its_grid) {
  for (const auto& [antialias, step] :
       {std::pair{Antialias::Exact, 1.0 / 16}, {Antialias::Fast, 1.0 / 4}}) {
    for (int i = -40; i < 40; ++i) {
      const double x = i / 41.0;
      Image image(4, 1);
      Canvas canvas(image);
      canvas.setAntialias(antialias);
      canvas.drawPoints(Path().rect(1, 0, 2, 1), std::array{Point{x, 0}});
      const double shift = (image.pixel(2, 0).a + image.pixel(3, 0).a) / 255.0 - 1;
      BOOST_TEST(std::abs(shift - std::round(x / step) * step) <= 1.0 / 255);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_picture_keeps_its_own_points_and_plays_them_alike_in_bands) {
  Image expected(side, side);
  Picture picture(side, side);
  for (Point& point : points) {
    point = point * 1.013;
  }
  Canvas(expected).drawPoints(star(), points, {colors, sizes});
  Canvas(picture).drawPoints(star(), points, {colors, sizes});
  std::ranges::fill(points, Point{});
  Image image(side, side);
  render(picture, image, {.threads = 2, .bandHeight = 5});
  BOOST_TEST((image == expected));
}

BOOST_AUTO_TEST_CASE(points_that_are_not_finite_or_have_no_size_are_skipped) {
  Image image(side, side);
  points = {{NAN, 9}, {9, INFINITY}, {1e300, -1e300}, {9, 9}, {9, 9}, {9, 9}, {9, 9}};
  sizes = {1, 1, 1, 0, -2, NAN, INFINITY};
  Canvas(image).drawPoints(star(), points, {.sizes = sizes});
  BOOST_TEST((image == Image(side, side)));
}

BOOST_AUTO_TEST_CASE(arrays_of_unequal_length_throw) {
  Picture picture;
  Canvas canvas(picture);
  points.pop_back();
  BOOST_TEST(throws(ErrorCode::InvalidArgument, "colors has 3000",
                    [&] { canvas.drawPoints(star(), points, {.colors = colors}); }));
  BOOST_TEST(throws(ErrorCode::InvalidArgument, "sizes has 3000",
                    [&] { canvas.drawPoints(star(), points, {.sizes = sizes}); }));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
