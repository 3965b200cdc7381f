// CSS colours.
#include "fuzz.hpp"
#include "limn/color.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) {
  const auto [r, g, b, a] = Color::parse(bytes);
  for (const float channel : {r, g, b, a}) {
    require(channel >= 0 && channel <= 1, "a channel lies from 0 to 1");
  }
}

}  // namespace limn::test
