// A page of 14 px text beside Cairo, both with warm caches and without hinting.
#include <cairo-ft.h>

#include <cmath>
#include <random>

#include "cairo_canvas.hpp"
#include "harness.hpp"
#include "limn/canvas.hpp"

namespace limn::bench {
namespace {

constexpr int pageWidth = 800;
constexpr int pageHeight = 1100;
constexpr double fontSize = 14;
constexpr const char* fontFile = LIMN_FONTS_DIR "/LiberationSans-Regular.ttf";

/// Sixty lines of words in a fixed random order.
struct Page {
  Font font = Font::fromFile(fontFile, fontSize);
  std::string text;
  TextLayout layout;
  int glyphCount = 0;
  bool isOnWholePixels = false;

  Page() {
    const std::vector<std::string> words{"the",       "of",      "and",     "a",      "Path",
                                         "curve,",    "winding", "pixel",   "covers", "exactly",
                                         "quadratic", "Bézier",  "offset.", "join",   "miter",
                                         "1024",      "is",      "through", "layer",  "mask"};
    std::mt19937 random(1);
    while (text.size() < 7300) {
      text += words[random() % words.size()] + ' ';
    }
    const TextSpan span{.text = text, .font = font, .lineHeight = 17};
    layout = layoutText({&span, 1}, {.width = pageWidth});
    for (const TextLine& line : layout.lines) {
      glyphCount += static_cast<int>(line.runs.front().glyphs.size());
    }
  }

  [[nodiscard]] std::string textOf(const TextLine& line) const {
    return text.substr(line.begin, line.end - line.begin);
  }
};

Page onWholePixels(Page page) {
  for (TextLine& line : page.layout.lines) {
    for (Glyph& glyph : line.runs.front().glyphs) {
      glyph.position = {std::round(glyph.position.x), std::round(glyph.position.y)};
    }
  }
  page.isOnWholePixels = true;
  return page;
}

Contender withLimn(const std::string& name, Antialias antialias, const Page& page, bool isShaped) {
  const auto image =
      std::make_shared<Image>(pageWidth, pageHeight, PixelFormat::Bgra8Premultiplied);
  const auto canvas = std::make_shared<Canvas>(*image);
  canvas->setAntialias(antialias);
  canvas->setFont(page.font);
  const auto run = [canvas, &page, isShaped] {
    for (const TextLine& line : page.layout.lines) {
      if (isShaped) {
        canvas->fillGlyphs(line.runs.front());
      } else {
        canvas->fillText(page.textOf(line), line.origin.x, line.origin.y);
      }
    }
  };
  return {name, run, [image] { return ConstImageView(*image); }};
}

/// The FreeType objects are never freed, as Cairo's caches hold on to them.
void selectFont(cairo_t* context) {
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  FT_Init_FreeType(&library);
  FT_New_Face(library, fontFile, 0, &face);
  const CairoPointer<cairo_font_face_t, cairo_font_face_destroy> cairoFace(
      cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING));
  const CairoPointer<cairo_font_options_t, cairo_font_options_destroy> options(
      cairo_font_options_create());
  cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
  cairo_set_font_options(context, options.get());
  cairo_set_font_face(context, cairoFace.get());
  cairo_set_font_size(context, fontSize);
}

Contender withCairo(const Page& page) {
  const auto canvas = std::make_shared<CairoCanvas>(pageWidth, pageHeight);
  selectFont(canvas->context());
  std::vector<std::vector<cairo_glyph_t>> lines;
  for (const TextLine& line : page.layout.lines) {
    lines.emplace_back();
    for (const Glyph& glyph : line.runs.front().glyphs) {
      lines.back().push_back({glyph.id, glyph.position.x, glyph.position.y});
    }
  }
  const auto run = [canvas, lines] {
    for (const std::vector<cairo_glyph_t>& line : lines) {
      cairo_show_glyphs(canvas->context(), line.data(), static_cast<int>(line.size()));
    }
  };
  // Cairo 1.16 rounds each glyph to a whole pixel, so only then is its picture the same.
  if (!page.isOnWholePixels) {
    return {"Cairo", run};
  }
  return {"Cairo", run, [canvas] { return canvas->picture(); }};
}

void race(Harness& harness, Load load, const Page& page, bool isShaped) {
  load.items = page.glyphCount;
  harness.race(load, [&] {
    return std::vector{withLimn("Limn Exact", Antialias::Exact, page, isShaped),
                       withLimn("Limn Fast", Antialias::Fast, page, isShaped), withCairo(page)};
  });
}

void run(Harness& harness) {
  const Page page;
  race(harness, {"text", "glyphs on pixels"}, onWholePixels(page), true);
  race(harness, {"text", "glyphs between pixels"}, page, true);
  // Cairo does not shape, so it is still given glyphs.
  race(harness, {"shaping", "fillText"}, page, false);
}

const Suite suite(run);

}  // namespace
}  // namespace limn::bench
