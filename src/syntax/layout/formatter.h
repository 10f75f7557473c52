#pragma once

// Lays out a source in its own dialect. It moves only space and brackets, so it takes every construct, and literals
// and comments stay as they were written.

#include "syntax/ir/tree.h"
#include "syntax/layout/notation.h"
#include "syntax/layout/wrapping.h"

namespace polyexpr::layout {

enum class Brackets : std::uint8_t {
  AsWritten,
  Everywhere, // round every operation that is an operand; if the tree allows, on one line without comments
};

/// `tree` comes straight from the lowering.
std::string format(const ir::Tree& tree, const Surface& surface, Brackets brackets,
                   Wrapping wrapping = Wrapping::AsWritten);

/// The source without the brackets that hold only a name, a literal or other brackets. Those round an operation stay:
/// upstream may read it differently without them.
std::string withoutIdleBrackets(const ir::Tree& tree, const Surface& surface);

/// The entry of the table that a node was written with; null if it is no operation.
const ir::Operator* operatorOf(const ir::Node& node, const ir::OperatorTable& table);

} // namespace polyexpr::layout
