// Filling, and clipping to, any path.
#include "fuzz.hpp"
#include "input.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) {
  requireSameInBands([&](Canvas& canvas) {
    Input input(bytes);
    input.prepare(canvas);
    const FillRule rule = input.upTo(FillRule::EvenOdd);
    const Path path = input.path();
    if (const Path clip = input.path(); !clip.isEmpty()) {
      canvas.clip(clip, rule);
    }
    canvas.fill(path, rule);
  });
}

}  // namespace limn::test
