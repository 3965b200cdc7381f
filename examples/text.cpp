// Text: paints, outlines, scripts, a wrapped paragraph, and a line along a path.
#include <limn/limn.hpp>

int main(int argc, char** argv) {
  using limn::Color;
  limn::Image image(640, 300);
  image.view().clear(Color::parse("white"));
  limn::Canvas canvas(image);

  canvas.setFont("bold 64px Liberation Sans");
  canvas.setFillStyle(limn::Gradient::linear({20, 0}, {200, 0})
                          .addColorStop(0, Color::parse("crimson"))
                          .addColorStop(1, Color::parse("royalblue")));
  canvas.fillText("Filled,", 20, 70);
  canvas.setLineWidth(1.5);
  canvas.strokeText("stroked", 20 + canvas.measureText("Filled, ").width, 70);

  // Each script comes from whichever installed font has it.
  canvas.setFillStyle(Color::parse("#222"));
  canvas.setFont("28px sans-serif");
  canvas.fillText(
      "Office السَّلام שָׁלוֹם क्षत्रिय 日本語 "
      "👩🏽‍🚀🎨",
      20, 125);

  canvas.setFont("16px Liberation Serif");
  const limn::TextLayout paragraph = canvas.layoutParagraph(
      "A paragraph wraps where Unicode allows a break, and a soft hyphen shows only if a word is "
      "di\u00ADvid\u00ADed there. Ελληνικά and кириллица need no installed font.",
      280, 22);
  canvas.fillText(paragraph, 20, 165);

  limn::Path wave;
  wave.moveTo(340, 260).bezierCurveTo(400, 110, 500, 330, 620, 170);
  canvas.setStrokeStyle(Color::parse("lightgray"));
  canvas.stroke(wave);
  canvas.setFont("italic 24px Liberation Serif");
  canvas.setTextAlign(limn::TextAlign::Center);
  canvas.fillText("A line that follows a curve 🌊", wave, wave.length() / 2);

  limn::writePng(image, argc > 1 ? argv[1] : "text.png");
}
