// Holds the blur against the Gaussian in floating point.
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numbers>

#include "filter/evaluate.hpp"
#include "filter/support.hpp"

namespace limn::test {
namespace {

/// How far three boxes are from a Gaussian at an edge, along one axis.
constexpr double boxError = 3.25;

/// The weights of a sampled Gaussian at the distances from 0 to `count` - 1.
std::vector<double> gaussianWeights(double sigma, int count) {
  double total = 1;
  for (int i = 1; i < 8 * sigma; ++i) {
    total += 2 * std::exp(-i * i / (2 * sigma * sigma));
  }
  std::vector<double> weights{1 / total};
  for (int i = 1; i < count; ++i) {
    weights.push_back(sigma == 0 ? 0 : std::exp(-i * i / (2 * sigma * sigma)) / total);
  }
  return weights;
}

Definition gaussianOf(const Image& source, double sigmaX, double sigmaY) {
  return [&source, alongX = gaussianWeights(sigmaX, source.width()),
          alongY = gaussianWeights(sigmaY, source.height())](int x, int y) {
    Pixel sum{};
    for (int j = 0; j < source.height(); ++j) {
      const double rowWeight = alongY[static_cast<std::size_t>(std::abs(j - y))];
      for (int i = 0; i < source.width() && rowWeight > 1e-9; ++i) {
        addTo(sum, pixelOf(source, i, j),
              rowWeight * alongX[static_cast<std::size_t>(std::abs(i - x))]);
      }
    }
    return sum;
  };
}

/// The share of a Gaussian about `at` that lies from `from` to `to`.
double gaussianShare(double at, double from, double to, double sigma) {
  const double scale = sigma * std::numbers::sqrt2;
  return (std::erf((to - at) / scale) - std::erf((from - at) / scale)) / 2;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(blurs)

BOOST_AUTO_TEST_CASE(a_narrow_blur_is_the_sampled_gaussian) {
  const Image source = randomImage(37, 29, 1, 3);
  for (const Point sigma : {Point{0.7, 0.9}, {0.65, 0}, {0, 1}, {1.7, 1.7}, {4, 2.34}}) {
    BOOST_TEST(worstError(Filter::blur(sigma.x, sigma.y).apply(source),
                          gaussianOf(source, sigma.x, sigma.y)) <= 1.25);
  }
}

BOOST_AUTO_TEST_CASE(a_blur_of_less_than_a_pixel_keeps_its_variance) {
  const Image dot = imageOfRect(7, 1, {3, 0, 1, 1}, {});
  for (const double sigma : {0.1, 0.3, 0.59, 0.61}) {
    const Image result = Filter::blur(sigma, 0).apply(dot);
    double variance = 0;
    for (int x = 0; x < 7; ++x) {
      variance += (x - 3) * (x - 3) * pixelOf(result, x, 0)[3];
    }
    BOOST_TEST(std::abs(std::sqrt(variance) - sigma) < 0.02);
  }
}

BOOST_AUTO_TEST_CASE(a_wide_blur_of_an_edge_is_near_the_gaussian) {
  std::vector sigmas{40.0, 96.0, 97.0, 250.0, 3000.0};
  for (int i = 1; i < 160; ++i) {
    sigmas.push_back(4 + i / 20.0);
  }
  for (const double sigma : sigmas) {
    const int side = static_cast<int>(4 * sigma);
    const auto expected = [&](int along) {
      const double share = gaussianShare(along + 0.5, side, 3 * side, sigma);
      return Pixel{share, 0, share, share};
    };
    const Color magenta{1, 0, 1};
    const Image row = imageOfRect(4 * side, 1, {side, 0, 2 * side, 1}, magenta);
    const Image column = imageOfRect(1, 4 * side, {0, side, 1, 2 * side}, magenta);
    BOOST_TEST_CONTEXT("sigma " << sigma) {
      BOOST_TEST(worstError(Filter::blur(sigma, 0).apply(row),
                            [&](int x, int) { return expected(x); }) <= boxError);
      BOOST_TEST(worstError(Filter::blur(0, sigma).apply(column),
                            [&](int, int y) { return expected(y); }) <= boxError);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_wide_blur_of_patches_is_near_the_gaussian) {
  const Image source = randomImage(45, 41, 2, 9);
  BOOST_TEST(worstError(Filter::blur(6, 5).apply(source), gaussianOf(source, 6, 5)) <=
             2 * boxError);
}

BOOST_AUTO_TEST_CASE(a_blur_keeps_a_flat_colour_exactly) {
  const Filter flood = Filter::flood(Color::rgba8(255, 77, 1));
  for (const double sigma : {0.4, 1.0, 3.9, 4.5, 30.0, 96.0, 130.0}) {
    BOOST_TEST((Filter::blur(sigma, flood).apply(Image(5, 5)) == flood.apply(Image(5, 5))));
  }
}

BOOST_AUTO_TEST_CASE(a_blur_follows_the_axes_of_a_turned_or_skewed_user_space) {
  const Transform toCenter = Transform::translation(50, 50);
  for (const Transform& transform :
       {toCenter * Transform::rotation(0.6), toCenter * Transform::skewing(0.5, 0),
        toCenter * Transform::rotation(std::numbers::pi / 2) * Transform::scaling(-1, 1.5)}) {
    const Filter square = Filter::crop({-15, -15, 30, 30}, Filter::flood({}));
    const Image result = evaluate(Filter::blur(8, 3, square), transform, {}, {0, 0, 100, 100});
    const Transform toUser = *transform.inverse();
    // Under the quarter turn, the square's sides at 22.5 pixels move out to 23.
    const double reachY = transform.a < 0.1 ? 23 / 1.5 : 15;
    BOOST_TEST(worstError(result, [&](int x, int y) {
                 const Point at = toUser.apply({x + 0.5, y + 0.5});
                 return Pixel{
                     0, 0, 0,
                     gaussianShare(at.x, -15, 15, 8) * gaussianShare(at.y, -reachY, reachY, 3)};
               }) <= 2 * boxError);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
