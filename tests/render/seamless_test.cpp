// Seamless rendering against its definition, and the accumulation buffer.
#include <boost/test/unit_test.hpp>

#include <cmath>
#include <numbers>

#include "limn/accumulation_buffer.hpp"
#include "limn/error.hpp"
#include "support/canvas_fixture.hpp"

namespace limn::test {
namespace {

constexpr int side = 150;

constexpr std::array everyKind{Supersampling{},
                               Supersampling{.count = 9, .filter = SampleFilter::Tent},
                               Supersampling{.count = 16, .pattern = SamplePattern::Jitter},
                               Supersampling{4, SamplePattern::Jitter, 7, SampleFilter::Tent}};

/// Covers the page with wedges that share their edges: plainly, through clips, and in layers.
void drawFan(Canvas& canvas) {
  constexpr int wedges = 21;
  const auto spoke = [](int i) {
    const double angle = 2 * std::numbers::pi * (i % wedges) / wedges;
    return Point{70.3 + 300 * std::cos(angle), 80.7 + 300 * std::sin(angle)};
  };
  for (int i = 0; i < wedges; ++i) {
    const Path wedge = pathOf({{{70.3, 80.7}, spoke(i), spoke(i + 1)}});
    Gradient gradient = Gradient::linear({0, 0}, {side, side});
    canvas.setFillStyle(
        gradient.addColorStop(0, Color::rgba8(12 * i, 0, 0)).addColorStop(1, CanvasFixture::blue));
    canvas.beginLayer();
    if (i % 2 == 0) {
      canvas.fill(wedge);
    } else {
      canvas.clip(wedge);
      canvas.fillRect(0, 0, side, side);
    }
    canvas.endLayer();
  }
}

template <typename Drawing>
Picture recorded(Drawing draw) {
  Picture picture(side, side);
  Canvas canvas(picture);
  draw(canvas);
  return picture;
}

Image seamless(const Picture& picture, const Supersampling& settings = {}, int bandHeight = 0) {
  Image image(side, side);
  render(picture, image, {.bandHeight = bandHeight, .seamless = true, .supersampling = settings});
  return image;
}

const std::vector<double> opaque(side* side, 1.0);

}  // namespace

BOOST_AUTO_TEST_SUITE(seams)

BOOST_AUTO_TEST_CASE(no_background_shows_between_shapes_that_share_an_edge) {
  const Picture fan = recorded(drawFan);
  Image usual(side, side);
  render(fan, usual);
  BOOST_TEST(worstError(usual, opaque) > 50);
  for (const Supersampling& settings : everyKind) {
    BOOST_TEST(worstError(seamless(fan, settings), opaque) == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_filter_reads_content_with_no_seams) {
  const Picture picture = recorded([](Canvas& canvas) {
    canvas.beginLayer({.filter = Filter::dropShadow({900, 0}, 2, Color{})});
    drawFan(canvas);
    canvas.endLayer();
  });
  BOOST_TEST(worstError(seamless(picture), opaque) == 0);
}

BOOST_AUTO_TEST_CASE(the_grid_counts_the_samples_inside) {
  const Path shape = pathOf({{{3.31, 2.17}, {141.07, 30.93}, {20.51, 148.29}, {90.13, 60.77}}});
  const Image image =
      seamless(recorded([&](Canvas& canvas) { canvas.fill(shape); }), {.count = 16});
  std::vector<double> expected(side * side);
  for (std::size_t i = 0; i < 16 * expected.size(); ++i) {
    const std::size_t column = i % (4 * side);
    const std::size_t row = i / (4 * side);
    const Point sample{(static_cast<double>(column) + 0.5) / 4,
                       (static_cast<double>(row) + 0.5) / 4};
    expected[row / 4 * side + column / 4] += shape.contains(sample) ? 1.0 / 16 : 0;
  }
  BOOST_TEST(worstError(image, expected) <= 0.5);
}

BOOST_AUTO_TEST_CASE(the_tent_spreads_an_edge_over_its_neighbours) {
  const Picture half = recorded([](Canvas& canvas) { canvas.fillRect(-5, -5, 15, 200); });
  const Image image = seamless(half, {.filter = SampleFilter::Tent});
  BOOST_TEST(image.pixel(8, 0).a == 255);
  BOOST_TEST(std::abs(image.pixel(9, 0).a - 255 * 7.0 / 8) <= 0.5);
  BOOST_TEST(std::abs(image.pixel(10, 0).a - 255 * 1.0 / 8) <= 0.5);
  BOOST_TEST(image.pixel(11, 0).a == 0);
}

BOOST_AUTO_TEST_CASE(jitter_follows_its_seed_and_stays_near_the_true_area) {
  const std::vector<Polygon> wedge{{{0, 10}, {side, 11}, {side, 40}}};
  const Picture picture = recorded([&](Canvas& canvas) { canvas.fill(pathOf(wedge)); });
  const auto jittered = [&](std::uint32_t seed) {
    return seamless(picture, {64, SamplePattern::Jitter, seed});
  };
  BOOST_TEST((jittered(1) == jittered(1)));
  BOOST_TEST((jittered(1) != jittered(2)));
  BOOST_TEST(worstError(jittered(1), exactAreas(wedge, FillRule::NonZero, side, side)) <=
             255.0 / 8);
}

BOOST_AUTO_TEST_CASE(an_image_on_whole_pixels_keeps_them) {
  Image sprite(9, 9);
  Canvas(sprite.view()).fillRect(4, 4, 1, 1);
  const Image image = seamless(recorded([&](Canvas& canvas) { canvas.drawImage(sprite, 10, 10); }));
  BOOST_TEST((Image(image.view().subview({10, 10, 9, 9})) == sprite));
}

BOOST_AUTO_TEST_CASE(the_band_height_changes_no_pixel) {
  const Picture picture = recorded([](Canvas& canvas) {
    drawFan(canvas);
    canvas.setShadow({CanvasFixture::red, {3, 5}, 4});
    canvas.stroke(Path().arc(60, 60, 40, 0, 5));
  });
  for (const Supersampling& settings : everyKind) {
    BOOST_TEST((seamless(picture, settings, 13) == seamless(picture, settings, side)));
  }
}

BOOST_AUTO_TEST_CASE(a_count_out_of_range_is_refused) {
  BOOST_CHECK_THROW(seamless({}, {.count = 0}), Error);
  BOOST_CHECK_THROW(seamless({}, {.count = 257}), Error);
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_AUTO_TEST_SUITE(accumulation)

BOOST_AUTO_TEST_CASE(frames_too_faint_for_eight_bits_still_add_up) {
  Image white(2, 1, PixelFormat::Bgra8Premultiplied);
  white.view().clear({1, 1, 1});
  Image red(2, 1);
  red.view().clear(CanvasFixture::red);
  AccumulationBuffer buffer(2, 1);
  BOOST_TEST(buffer.average().pixel(0, 0).a == 0);
  buffer.add(red, 4);
  for (int i = 0; i < 10'000; ++i) {
    buffer.add(white, 1e-4);
  }
  BOOST_TEST((buffer.average().pixel(1, 0) == Rgba8{255, 51, 51, 255}));
  buffer.clear();
  buffer.add(red);
  BOOST_TEST((buffer.average() == red));
}

BOOST_AUTO_TEST_CASE(a_wrong_size_or_weight_is_refused) {
  AccumulationBuffer buffer(2, 2);
  BOOST_CHECK_THROW(buffer.add(Image(2, 3)), Error);
  BOOST_CHECK_THROW(buffer.add(Image(2, 2), -1), Error);
  BOOST_CHECK_THROW(buffer.add(Image(2, 2), std::nan("")), Error);
  BOOST_CHECK_THROW(AccumulationBuffer(30'000, 30'000), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
