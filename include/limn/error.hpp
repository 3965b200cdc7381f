/// @file
/// The one exception type that Limn throws.
#pragma once

#include <stdexcept>
#include <string>

#include "limn/export.hpp"

namespace limn {

/// The kind of a failure, for callers that react to some kinds and report the rest.
enum class ErrorCode {
  InvalidArgument,  ///< A value outside what the call accepts.
  InvalidState,     ///< A call out of order, such as endLayer() with no layer open.
  Io,               ///< A file could not be read or written.
  Parse,            ///< Malformed text or data.
  Unsupported,      ///< Well-formed input that this build cannot handle.
  LimitExceeded,    ///< The work would pass a limit; the message names which.
  Cancelled,        ///< The caller asked for the work to stop.
};

/// A failure of a file, of parsing or of a limit. what() names the place and the cause.
class LIMN_API Error : public std::runtime_error {
 public:
  /// An error of the kind @p code, explained by @p message.
  Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

  /// The kind of the failure.
  [[nodiscard]] ErrorCode code() const noexcept { return code_; }

 private:
  ErrorCode code_;
};

}  // namespace limn
