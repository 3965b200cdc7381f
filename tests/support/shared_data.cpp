// Finds the public test data, which lies beside the checkout and may be absent.
#include "support/shared_data.hpp"

#include <boost/test/unit_test.hpp>

namespace limn::test {

std::optional<std::filesystem::path> sharedData(std::string_view name) {
  std::filesystem::path path = std::filesystem::path(LIMN_SHARED_DIR).lexically_normal() / name;
  if (std::filesystem::exists(path)) {
    return path;
  }
  BOOST_TEST_MESSAGE("skipped " << boost::unit_test::framework::current_test_case().full_name()
                                << ": there is no " << path);
  return std::nullopt;
}

}  // namespace limn::test
