// libFuzzer's way in. The program's name, fuzz_TARGET, chooses the target.

#include "targets.h"

#include <cstdint>
#include <cstdlib>

namespace {

const polyexpr::fuzz::Target* chosen = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** words) { // NOLINT(readability-identifier-naming)
  for (const polyexpr::fuzz::Target& target : polyexpr::fuzz::targets()) {
    chosen = std::string_view(**words).ends_with(target.name) ? &target : chosen;
  }
  if (chosen == nullptr) {
    std::abort();
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) { // NOLINT(readability-identifier-naming)
  chosen->run({reinterpret_cast<const char*>(data), size});
  return 0;
}
