// SVG path data: what is read is written and read again, and every measure of it ends.
#include "fuzz.hpp"
#include "limn/path.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) {
  const Path path = Path::fromSvg(bytes);
  const Path again = Path::fromSvg(path.toSvg());
  require(path.isEmpty() == again.isEmpty(), "what is written reads back");
  require(!path.conicWeights().empty() || path == again, "a path with no arcs reads back equal");
  require(!(path.bounds().width < 0), "bounds have a width");
  require(!(path.length() < 0), "a length is not negative");
  require(path.reversed().points().size() == path.points().size(), "reversing keeps the points");
  static_cast<void>(path.contains(path.pointAt(path.signedArea())));
}

}  // namespace limn::test
