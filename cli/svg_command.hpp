// The command `limn FILE...`.
#pragma once

#include "arguments.hpp"
#include "console.hpp"

namespace limn::cli {

/// A file that fails is reported, and the rest go on. What would fail them all throws.
ExitCode runSvgCommand(const SvgArguments& arguments, Console& console);

}  // namespace limn::cli
