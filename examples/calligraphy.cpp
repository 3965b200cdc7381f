// Writes a word with a broad nib, then draws one flourish with three other pens.
#include <cstdio>
#include <limn/limn.hpp>
#include <numbers>

namespace {

/// Where the middle of the nib goes. All thicks and thins come from the nib itself.
constexpr const char* word =
    "M40 62C54 50 60 34 74 30C80 29 78 44 76 62L66 150C64 170 74 172 96 146"
    "M104 104C118 88 126 84 124 102L118 150C116 170 126 172 148 146M126 54l5 7"
    "M154 104C168 88 176 84 174 102L167 166M169 150C182 108 198 88 212 90C222 92 220 104 219 114"
    "L213 166M215 150C228 108 244 88 258 90C268 92 266 104 265 114L261 150C259 170 269 172 291 146"
    "M297 104C311 88 319 84 317 102L310 166M312 150C325 108 343 88 357 90C367 92 365 104 364 114"
    "L360 150C357 176 384 172 420 140C450 113 478 98 508 118"
    "C540 140 572 140 604 104";

constexpr const char* flourish = "M0 40C30 60 110 40 100 8C92-12 50 0 56 28C62 56 120 56 150 22";

void strokeWith(limn::Canvas& canvas, const limn::Path& path, const limn::Pen& pen,
                const char* color) {
  canvas.setPen(pen);
  canvas.setStrokeStyle(limn::Color::parse(color));
  canvas.stroke(path);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: calligraphy OUTPUT.png\n", stderr);
    return 2;
  }
  limn::Image image(640, 300);
  limn::Canvas canvas(image);
  canvas.setFillStyle(limn::Color::parse("#fbf6ea"));
  canvas.fillRect(0, 0, 640, 300);

  const double slant = -std::numbers::pi / 4.5;
  strokeWith(canvas, limn::Path::fromSvg(word), limn::Pen::rectangle(20, 1, slant), "#1d2440");

  const limn::Path loop = limn::Path::fromSvg(flourish);
  canvas.translate(45, 215);
  strokeWith(canvas, loop, limn::Pen::ellipse(16, 4, slant), "#a5312b");
  canvas.translate(200, 0);
  strokeWith(canvas, loop, limn::Pen::polygon({{0, -8}, {7, 5}, {-7, 5}}), "#2c6b52");
  canvas.translate(200, 0);
  canvas.setLineDash({0, 18});
  strokeWith(
      canvas, loop,
      limn::Pen::polygon({{0, -7}, {2, -2}, {7, 0}, {2, 2}, {0, 7}, {-2, 2}, {-7, 0}, {-2, -2}}),
      "#9a6a14");

  limn::writePng(image, argv[1]);
}
