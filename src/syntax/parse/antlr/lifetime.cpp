// A host may evaluate from the constructor or the destructor of a global. The generated parsers' globals are made early
// and destroyed late for that. So are those of a shared ANTLR runtime; a static one's take their turn with the host's.

#include "syntax/parse/antlr/lifetime.h"

#include "base/text/error.h"
#include "syntax/parse/antlr/runtime.h"

#include <atomic>
#include <cstdlib>
#include <thread>

namespace polyexpr::parse::antlr {
namespace {

bool cameLate = false;
std::atomic<bool> isGone = false;

[[gnu::constructor(101)]] void lookEarly() { cameLate = !runtimeHasGlobals(); }

} // namespace

void requireRuntime() {
  if (cameLate && (isGone || !runtimeHasGlobals())) {
    fail(ErrorKind::Usage, {}, "with ANTLR's runtime linked statically, nothing can be parsed before or after main");
  }
  // Exit handlers run in the reverse of their order, so this one runs before the runtime's destructors.
  [[maybe_unused]] static const bool watches = cameLate && std::atexit([] { isGone = true; }) == 0;
}

void RuntimeLock::lock() {
  constexpr int mostTries = 100;
  for (int tries = 0; tries < mostTries; ++tries, std::this_thread::yield()) {
    if (mutex_.try_lock()) {
      return;
    }
  }
  mutex_.lock();
}

RuntimeLock& runtimeLock() {
  static RuntimeLock lock;
  return lock;
}

} // namespace polyexpr::parse::antlr
