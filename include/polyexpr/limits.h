#pragma once

#include <cstddef>

namespace polyexpr {

/// What polyexpr refuses to exceed. Reaching one gives a diagnostic of kind `Limit`.
struct Limits {
  /// Bytes of one input.
  std::size_t sourceBytes = std::size_t{16} << 20U;
  /// Depth of brackets, blocks, prefix operators and calls. A flat chain such as `1 + 2 + 3` does not nest.
  std::size_t nesting = 1000;
  /// Decimal digits in one number. A result is sized before it is computed, since GMP aborts when memory runs out.
  std::size_t numberDigits = 10'000'000;
  /// Calls and hooks in progress.
  std::size_t callDepth = 10'000;
  /// Bytes of live values, and of captured output. An input's trees may take a small multiple of it.
  std::size_t memoryBytes = std::size_t{1} << 30U;
  /// Seconds for one input, from reading it on; 0 means no limit.
  double timeoutSeconds = 0;
};

/// GMP and MPFR can neither fail nor throw when the system has no more memory, so they abort the process. After this
/// call they run `handler` instead, which must end the process. It sets GMP's allocator, for all its users: call it
/// before starting threads, and not if you set that allocator yourself.
void onExhaustedNumberMemory(void (*handler)());

} // namespace polyexpr
