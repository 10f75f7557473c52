#pragma once

// The types of the library as the static check sees them. Their methods are read from the rows.

#include "dialects/emojicode/type.h"

namespace polyexpr::dialects::emojicode {

/// Null if the library has no such type, or it is outside our scope.
const Definition* builtinDefinition(std::string_view name);

/// A primitive type has a form of its own; any other is Defined.
Type typeOf(const Definition& definition, std::vector<Type> arguments = {});

} // namespace polyexpr::dialects::emojicode
