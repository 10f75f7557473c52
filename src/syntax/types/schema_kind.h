#pragma once

#include "polyexpr/schema.h"
#include "syntax/ir/kind.h"

#include <array>

namespace polyexpr::types {

/// Kind::Object for Type::Any, which stands for more than one.
inline ir::Kind kindOf(polyexpr::Type type) {
  using enum ir::Kind;
  return std::array{Integer, Real, Bool, String, Array, Map, Object}.at(static_cast<std::size_t>(type));
}

} // namespace polyexpr::types
