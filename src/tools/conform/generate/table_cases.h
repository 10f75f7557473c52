#pragma once

// Cases that need only a precedence table: each expects a grouping, or the error for what the table forbids. They ask
// nothing of the rest of a language, and so suit one that is larger than its table.

#include "tools/conform/reference.h"

namespace polyexpr::conform {

/// The operators in this order, with names for operands. The text may be no expression.
std::string rowOf(std::initializer_list<const ir::Operator*> operators);

std::vector<Case> tableCases(Reference& reference);

} // namespace polyexpr::conform
