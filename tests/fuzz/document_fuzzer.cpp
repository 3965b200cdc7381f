// Whole SVG documents.
#include "fuzz.hpp"

namespace limn::test {

void fuzz(std::string_view bytes) { drawDocument(bytes); }

}  // namespace limn::test
