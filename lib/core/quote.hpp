// Makes text from outside safe to show in a message.
#pragma once

#include <string>
#include <string_view>

namespace limn {

/// `text` with its control characters written as \xNN, so that it cannot steer a terminal.
std::string escapeControls(std::string_view text);

/// `text` in double quotes, escaped, and cut short if it is long.
std::string quote(std::string_view text);

}  // namespace limn
