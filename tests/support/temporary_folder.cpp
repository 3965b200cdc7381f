// A folder for one test's files, which goes when the test ends.
#include "support/temporary_folder.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <system_error>

namespace limn::test {

namespace fs = std::filesystem;

TemporaryFolder::TemporaryFolder() : root_(fs::temp_directory_path() / "limn-test-XXXXXX") {
  if (::mkdtemp(root_.data()) == nullptr) {
    throw std::system_error(errno, std::generic_category(), root_);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(root_, ignored);
}

std::string TemporaryFolder::path(std::string_view name) const { return fs::path(root_) / name; }

void TemporaryFolder::write(std::string_view name, std::string_view content) const {
  fs::create_directories(fs::path(path(name)).parent_path());
  std::ofstream(path(name), std::ios::binary) << content;
}

std::string TemporaryFolder::read(std::string_view name) const {
  std::ifstream file(path(name), std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

std::string TemporaryFolder::listing() const {
  std::set<std::string> names;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(root_)) {
    std::error_code ignored;
    if (!entry.is_directory(ignored)) {
      names.insert(entry.path().lexically_relative(root_));
    }
  }
  std::string text;
  for (const std::string& name : names) {
    text += (text.empty() ? "" : " ") + name;
  }
  return text;
}

}  // namespace limn::test
