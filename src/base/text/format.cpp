// Compiles fmt into the library, here alone. Debian ships it only as a shared library, whose loading would slow the
// program's start, and its header-only form would slow the compilation of every other file.

#define FMT_HEADER_ONLY
#include <fmt/format.h>

namespace polyexpr {

// The one function that <fmt/core.h> needs defined. Taking its address makes the compiler emit it.
extern const auto formatEntryPoint = static_cast<std::string (*)(fmt::string_view, fmt::format_args)>(fmt::vformat);

} // namespace polyexpr
