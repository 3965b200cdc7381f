// The commands `limn text` and `limn fonts`. Each throws Error or UsageError if it fails.
#pragma once

#include "arguments.hpp"
#include "console.hpp"

namespace limn::cli {

void runTextCommand(const TextArguments& arguments, Console& console);

void runFontsCommand(const FontsArguments& arguments);

}  // namespace limn::cli
