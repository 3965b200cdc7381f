// Finds the public test data, which lies beside the checkout and may be absent.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace limn::test {

/// The file or folder `name` of the shared data. If it is absent, says that the running test is
/// skipped and gives nothing.
std::optional<std::filesystem::path> sharedData(std::string_view name);

}  // namespace limn::test
