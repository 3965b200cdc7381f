// Clips, layers, masks and shadows, against products of true areas.
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

#include "limn/error.hpp"
#include "support/canvas_fixture.hpp"

namespace limn::test {
namespace {

const Polygon triangle{{1.3, 2.1}, {30.2, 8.7}, {9.9, 29.4}};
const Polygon kite{{16.5, -4}, {29.1, 17.3}, {15.2, 27.7}, {4.4, 13.9}};

std::vector<double> product(std::vector<double> a, const std::vector<double>& b) {
  std::transform(a.begin(), a.end(), b.begin(), a.begin(), std::multiplies<>());
  return a;
}

auto hasCode(ErrorCode code) {
  return [code](const Error& error) { return error.code() == code; };
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(clips, CanvasFixture)

BOOST_AUTO_TEST_CASE(nested_clips_multiply_their_coverage) {
  const Polygon frame = rectangle(5.25, 3.5, 20.5, 21.75);
  canvas.clip(pathOf({triangle}));
  canvas.clip(pathOf({frame}));
  canvas.clip(pathOf({kite}));
  canvas.fillRect(0, 0, side, side);
  BOOST_TEST(worstError(image, product(product(areasOf({triangle}), areasOf({kite})),
                                       areasOf({frame}))) <= 2);
}

BOOST_AUTO_TEST_CASE(a_rectangular_clip_covers_as_its_polygon_does) {
  for (const Rect& rect : {Rect{3.25, 4.5, 20.5, 9.25}, Rect{7.25, 7.5, 0.5, 0.25},
                           Rect{7, 7, 0.5, 9}, Rect{7.5, -9, 1, 99}}) {
    image.view().clear();
    canvas.save();
    canvas.clip(Path().rect(rect.x, rect.y, rect.width, rect.height));
    canvas.fill(pathOf({triangle}));
    canvas.restore();
    const Polygon polygon = rectangle(rect.x, rect.y, rect.width, rect.height);
    BOOST_TEST(worstError(image, product(areasOf({triangle}), areasOf({polygon}))) <= 1.5);
  }
}

BOOST_AUTO_TEST_CASE(an_empty_clip_hides_everything) {
  canvas.clip();
  canvas.fillRect(0, 0, side, side);
  canvas.fill(pathOf({kite}));
  BOOST_TEST(errorAgainst({}) == 0);
}

BOOST_AUTO_TEST_CASE(a_clip_holds_again_after_many_others_have_come_and_gone) {
  canvas.clip(pathOf({triangle}));
  canvas.save();
  canvas.setFillStyle(Color::transparent());
  for (int i = 0; i < 10; ++i) {
    canvas.clip(pathOf({kite}));
    canvas.fillRect(0, 0, side, side);
  }
  canvas.restore();
  canvas.fillRect(0, 0, side, side);
  BOOST_TEST(errorAgainst({triangle}) <= 1);
}

BOOST_AUTO_TEST_CASE(a_very_long_chain_of_clips_does_not_overflow_the_stack) {
  const Path path = Path().rect(2, 2, 9, 9);
  for (int i = 0; i < 300'000; ++i) {
    canvas.clip(path);
  }
  canvas.fillRect(0, 0, side, side);
  BOOST_TEST(errorAgainst({rectangle(2, 2, 9, 9)}) == 0);
}

BOOST_AUTO_TEST_CASE(an_operator_acts_on_the_whole_clip_and_no_further) {
  canvas.fillRect(0, 0, side, side);
  canvas.clip(pathOf({kite}));
  canvas.setBlendMode(BlendMode::SourceIn);
  canvas.fill(pathOf({triangle}));
  std::vector<double> expected = areasOf({triangle});
  const std::vector<double> clip = areasOf({kite});
  std::transform(expected.begin(), expected.end(), clip.begin(), expected.begin(),
                 [](double shape, double inClip) { return std::lerp(1.0, shape, inClip); });
  BOOST_TEST(worstError(image, expected) <= 2);
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_FIXTURE_TEST_SUITE(layers, CanvasFixture)

BOOST_AUTO_TEST_CASE(opacity_applies_once_to_the_whole_layer) {
  canvas.setGlobalAlpha(0.8);
  canvas.beginLayer({.opacity = 0.5});
  BOOST_TEST(canvas.globalAlpha() == 1);
  canvas.setFillStyle(red);
  canvas.fillRect(0, 0, 8, 8);
  canvas.setFillStyle(blue);
  canvas.fillRect(4, 0, 8, 8);
  BOOST_TEST(image.pixel(5, 5).a == 0);
  canvas.endLayer();
  BOOST_TEST((image.pixel(1, 5) == Rgba8{255, 0, 0, 102}));
  BOOST_TEST((image.pixel(5, 5) == Rgba8{0, 0, 255, 102}));
  BOOST_TEST((*canvas.fillStyle().color() == Color{}));
}

BOOST_AUTO_TEST_CASE(a_layer_isolates_its_content_and_blends_as_one) {
  image.view().clear(Color::rgba8(255, 255, 0));
  canvas.beginLayer({.blendMode = BlendMode::Multiply});
  canvas.setFillStyle(Color::rgba8(0, 255, 255));
  canvas.fillRect(0, 0, 8, 8);
  canvas.clearRect(0, 0, 4, 8);
  canvas.endLayer();
  BOOST_TEST((image.pixel(2, 2) == Rgba8{255, 255, 0, 255}));
  BOOST_TEST((image.pixel(6, 2) == Rgba8{0, 255, 0, 255}));
}

BOOST_AUTO_TEST_CASE(a_mask_is_in_user_space_and_counts_alpha_or_luminance) {
  Picture mask;
  Canvas maskCanvas(mask);
  maskCanvas.setFillStyle(Color::rgba8(0, 255, 0));
  maskCanvas.fillRect(1, 1, 2, 2);
  canvas.scale(4, 4);
  for (const auto& [mode, alpha] :
       {std::pair{MaskMode::Alpha, 255.0}, {MaskMode::Luminance, 0.7154 * 255}}) {
    image.view().clear();
    canvas.beginLayer({.mask = Mask{mask, mode}});
    canvas.fillRect(0, 0, 8, 8);
    canvas.endLayer();
    BOOST_TEST(std::abs(image.pixel(11, 11).a - alpha) <= 1);
    BOOST_TEST(image.pixel(12, 11).a == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_filter_sees_what_lies_off_the_canvas) {
  canvas.scale(2, 2);
  canvas.beginLayer({.filter = Filter::offset(50, 0)});
  canvas.fillRect(-48, 1, 3, 3);
  canvas.endLayer();
  BOOST_TEST(errorAgainst({rectangle(4, 2, 6, 6)}) == 0);
}

BOOST_AUTO_TEST_CASE(restore_stops_at_the_layer_and_end_layer_unwinds_its_saves) {
  canvas.save();
  canvas.translate(1, 0);
  canvas.beginLayer();
  canvas.restore();
  BOOST_TEST(canvas.transform().e == 1);
  canvas.save();
  canvas.translate(1, 0);
  canvas.endLayer();
  BOOST_TEST(canvas.transform().e == 1);
  canvas.restore();
  BOOST_TEST(canvas.transform().e == 0);
}

BOOST_AUTO_TEST_CASE(a_layer_takes_memory_for_its_bounds_and_past_the_limit_is_refused) {
  Canvas limited(image, {.maxMemory = 1000});
  const auto drawLayer = [&](double size) {
    limited.beginLayer();
    limited.fillRect(0, 0, size, size);
    limited.endLayer();
  };
  BOOST_CHECK_EXCEPTION(drawLayer(side), Error, hasCode(ErrorCode::LimitExceeded));
  BOOST_CHECK_EXCEPTION(limited.endLayer(), Error, hasCode(ErrorCode::InvalidState));
  drawLayer(10);
  BOOST_TEST(errorAgainst({rectangle(0, 0, 10, 10)}) == 0);
}

BOOST_AUTO_TEST_CASE(layers_nest_to_their_limit_and_no_further) {
  constexpr int limit = 4096;
  for (int i = 0; i < limit; ++i) {
    canvas.beginLayer();
  }
  BOOST_CHECK_EXCEPTION(canvas.beginLayer(), Error, hasCode(ErrorCode::LimitExceeded));
  canvas.fillRect(0, 0, 2, 2);
  for (int i = 0; i < limit; ++i) {
    canvas.endLayer();
  }
  BOOST_TEST(errorAgainst({rectangle(0, 0, 2, 2)}) == 0);
}

BOOST_AUTO_TEST_SUITE_END()
BOOST_FIXTURE_TEST_SUITE(shadows, CanvasFixture)

BOOST_AUTO_TEST_CASE(a_shadow_lies_under_its_shape_and_ignores_the_transform) {
  canvas.scale(2, 2);
  canvas.setShadow({red, {4, 0}});
  canvas.setFillStyle(blue);
  canvas.fillRect(0, 0, 4, 4);
  BOOST_TEST(errorAgainst({rectangle(0, 0, 12, 8)}) == 0);
  BOOST_TEST((image.pixel(7, 0) == blue.toRgba8()));
  BOOST_TEST((image.pixel(8, 0) == red.toRgba8()));
}

BOOST_AUTO_TEST_CASE(the_blur_is_a_gaussian_of_half_its_value) {
  canvas.setShadow({red, {200, 0}, 6});
  canvas.fillRect(-300, -100, 116, 300);
  for (int x = 0; x < side; ++x) {
    const double expected = 255 * std::erfc((x + 0.5 - 16) / (3 * std::sqrt(2.0))) / 2;
    BOOST_TEST(std::abs(image.pixel(x, 16).a - expected) <= 4);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
