// The fonts that are compiled into the library, so that text is never blank.
#include "text/face_list.hpp"

/// Has the assembler copy a file of fonts/ between the symbols `name` and `name`End.
#define LIMN_EMBED_FONT(name, file)                     \
  asm(".pushsection .rodata\n"                          \
      ".balign 16\n"                                    \
      ".globl " #name ", " #name                        \
      "End\n"                                           \
      ".hidden " #name ", " #name "End\n" #name         \
      ":\n"                                             \
      ".incbin \"" LIMN_FONTS_DIR "/" file "\"\n" #name \
      "End:\n"                                          \
      ".popsection");                                   \
  extern "C" const std::uint8_t name[], name##End[]  // NOLINT(bugprone-macro-parentheses)

LIMN_EMBED_FONT(limnFontSans, "LiberationSans-Regular.ttf");
LIMN_EMBED_FONT(limnFontSansBold, "LiberationSans-Bold.ttf");
LIMN_EMBED_FONT(limnFontSerif, "LiberationSerif-Regular.ttf");
LIMN_EMBED_FONT(limnFontMono, "LiberationMono-Regular.ttf");

namespace limn::text {

const FaceList& builtInFaces() {
  static const FaceList faces = [] {
    FaceList list;
    for (const auto bytes :
         {std::span(limnFontMono, limnFontMonoEnd), std::span(limnFontSerif, limnFontSerifEnd),
          std::span(limnFontSansBold, limnFontSansBoldEnd),
          std::span(limnFontSans, limnFontSansEnd)}) {
      list.add(std::make_shared<FontFile>(FontBytes::viewOf(bytes, "a built-in font"), 0));
    }
    return list;
  }();
  return faces;
}

}  // namespace limn::text
