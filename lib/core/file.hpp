// Reads whole files, and writes files so that a failure leaves the earlier one whole.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace limn {

/// All of a file, a pipe or a device. Throws Error as "path: what and why", with
/// ErrorCode::LimitExceeded if there are more than `maxBytes`.
std::string readFile(const std::string& path, std::uint64_t maxBytes);

/// As readFile(), for a descriptor that stays open. Messages call it `name`.
std::string readToEnd(int descriptor, const std::string& name, std::uint64_t maxBytes);

/// Writes to a descriptor that stays open. Messages call it `name`.
void writeAll(int descriptor, const std::string& name, std::span<const std::uint8_t> bytes);

inline std::span<const std::uint8_t> asBytes(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

/// Owns an open file descriptor, or -1.
class FileDescriptor {
 public:
  explicit FileDescriptor(int descriptor = -1) : descriptor_(descriptor) {}
  FileDescriptor(const FileDescriptor&) = delete;
  FileDescriptor& operator=(const FileDescriptor&) = delete;
  ~FileDescriptor() { reset(); }

  [[nodiscard]] int get() const { return descriptor_; }
  /// Closes the one that is held. False, with errno set, if that reports a late failure to write.
  bool reset(int descriptor = -1);

 private:
  int descriptor_;
};

/// A file that appears whole at commit(), or not at all: it is written under a temporary name
/// beside its place. Symbolic links are followed, and a replaced file keeps its permissions. A
/// pipe, a device or /dev/stdout is written directly.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::span<const std::uint8_t> bytes);
  void commit();

  /// For a process that is about to die of a signal: removes every temporary file, and blocks each
  /// thread that would go on with one. It takes a lock, so it is not for a signal handler.
  static void abandonAll();

 private:
  void openTemporary();

  std::string path_;
  std::string target_;     ///< `path_` with its links followed.
  std::string temporary_;  ///< Empty when writing directly, and after commit().
  FileDescriptor descriptor_;
};

}  // namespace limn
