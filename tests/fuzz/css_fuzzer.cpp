// CSS, as a style sheet and as a style attribute of a document with one element of each kind.
#include <string>

#include "fuzz.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) {
  std::string css;
  for (const char byte : bytes) {
    const bool isMarkup = byte == '<' || byte == '&' || byte == '"';
    css += isMarkup ? "&#" + std::to_string(byte) + ";" : std::string(1, byte);
  }
  const std::string style = " style=\"" + css + "\"";
  drawDocument("<svg viewBox='0 0 20 20'><style>" + css + R"(</style>
      <linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>
      <marker id='m'><circle r='2'/></marker>
      <g id='top' xml:lang='en-GB'><path id='a' class='b c' d='M2 2h9v9z')" +
               style + R"(/>
        <rect width='9' height='9' data-k='one two'/><use href='#a' x='5'/></g>
      <text y='15')" +
               style + R"(>a <tspan>b</tspan></text>
      <foreignObject width='20' height='20'><div xmlns='http://www.w3.org/1999/xhtml')" +
               style + ">c <b>d</b></div></foreignObject></svg>");
}

}  // namespace limn::test
