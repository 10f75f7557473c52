#pragma once

#include <mutex>

namespace polyexpr::parse::antlr {

/// Throws a usage error while the ANTLR runtime's own globals do not exist.
void requireRuntime();

/// Most parses are over sooner than a thread can go to sleep and be woken, so one that has to wait first tries again.
class RuntimeLock {
public:
  void lock();
  void unlock() { mutex_.unlock(); }

private:
  std::mutex mutex_;
};

/// The runtime has unguarded global state that all grammars share, so they all share one lock.
RuntimeLock& runtimeLock();

} // namespace polyexpr::parse::antlr
