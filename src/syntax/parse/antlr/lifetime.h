#pragma once

#include <mutex>

namespace polyexpr::parse::antlr {

/// Throws a usage error while the ANTLR runtime's own globals do not exist.
void requireRuntime();

/// The runtime has unguarded global state that all grammars share, so they all share one lock.
std::mutex& runtimeLock();

} // namespace polyexpr::parse::antlr
