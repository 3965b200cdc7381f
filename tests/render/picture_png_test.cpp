// Streaming a Picture to a PNG gives the pixels of rendering it whole.
#include "limn/canvas.hpp"
#include "limn/png.hpp"
#include "support/temporary_folder.hpp"
#include "support/thrown.hpp"

namespace limn {
namespace {

using File = std::vector<std::uint8_t>;

constexpr int width = 150;
constexpr int height = 700;

/// A disc in the last rows alone, so that only the last bands tell which channels are needed.
Picture discOn(const Color& background, const Color& color) {
  Picture picture(width, height);
  Canvas canvas(picture);
  canvas.setFillStyle(background);
  canvas.fillRect(0, 0, width, height);
  canvas.setFillStyle(color);
  canvas.arc(70, 640, 50, 0, 7);
  canvas.fill();
  return picture;
}

File encode(const Picture& picture, PngCompression compression, int threads) {
  File file;
  writePng(picture, file, {.compression = compression}, {.threads = threads});
  return file;
}

BOOST_AUTO_TEST_SUITE(picture_png)

BOOST_AUTO_TEST_CASE(the_file_is_the_rendered_image_whatever_the_threads) {
  for (const char* background : {"transparent", "white"}) {
    for (const char* color : {"#8888", "#f608"}) {
      const Picture picture = discOn(Color::parse(background), Color::parse(color));
      Image expected(width, height);
      render(picture, expected);
      for (const PngCompression compression : {PngCompression::Fast, PngCompression::Small}) {
        const File file = encode(picture, compression, 1);
        BOOST_TEST((readPng(file) == expected), color << " on " << background);
        BOOST_CHECK(encode(picture, compression, 4) == file);
      }
    }
  }
}

BOOST_FIXTURE_TEST_CASE(stopping_midway_leaves_the_earlier_file, test::TemporaryFolder) {
  write("a.png", "earlier");
  const RenderOptions options{.threads = 3, .progress = [](double fraction) {
                                if (fraction > 0.5) {
                                  throw Error(ErrorCode::Cancelled, "enough");
                                }
                              }};
  BOOST_TEST(test::throws(ErrorCode::Cancelled, "enough",
                          [&] { writePng(discOn({}, {}), path("a.png"), {}, options); }));
  BOOST_TEST(listing() == "a.png");
  BOOST_TEST(read("a.png") == "earlier");
}

BOOST_AUTO_TEST_CASE(a_size_is_needed_and_is_limited) {
  File file;
  BOOST_TEST(
      test::throws(ErrorCode::InvalidArgument, "no page", [&] { writePng(Picture(), file); }));
  BOOST_TEST(test::throws(ErrorCode::LimitExceeded, "maxPixels",
                          [&] { writePng(Picture(), 40'000, 40'000, file); }));
  BOOST_TEST(file.empty());
  writePng(Picture(), 3, 2, file);
  BOOST_CHECK(readPng(file) == Image(3, 2));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace limn
