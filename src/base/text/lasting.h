#pragma once

#include <utility>

namespace polyexpr {

/// For a function's static. It is never destroyed, since a host may evaluate from the destructor of a global.
template <class T, class... Args>
const T& lasting(Args&&... arguments) {
  return *new T(std::forward<Args>(arguments)...);
}

} // namespace polyexpr
