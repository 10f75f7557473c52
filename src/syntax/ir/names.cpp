#include "syntax/ir/kind.h"
#include "syntax/ir/op.h"
#include "syntax/ir/tree.h"

#include <array>

namespace polyexpr::ir {

static_assert(opCount <= 64, "an OpSet has 64 bits");

#define POLYEXPR_NAME(enumerator, name) name,

std::string_view opName(Op op) {
  static constexpr std::array names{POLYEXPR_OPERATORS(POLYEXPR_NAME)};
  return names.at(static_cast<std::size_t>(op));
}

std::string_view nodeKindName(NodeKind kind) {
  static constexpr std::array names{POLYEXPR_NODE_KINDS(POLYEXPR_NAME)};
  return names.at(static_cast<std::size_t>(kind));
}

std::string_view kindName(Kind kind) {
  static constexpr std::array<std::string_view, kindCount> names{"null",     "bool",   "integer", "real",    "byte",
                                                                 "string",   "array",  "dict",    "object",  "class",
                                                                 "function", "symbol", "range",   "iterator"};
  return names.at(static_cast<std::size_t>(kind));
}

} // namespace polyexpr::ir
