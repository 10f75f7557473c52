#pragma once

// A dialect from a file has formulas and assignments, and any of its operators may be missing. These passes bring a
// translation down to that, or refuse it.

#include "dialects/file/description.h"
#include "translate/walk.h"

namespace polyexpr::dialects::file {

/// Refuses what no formula has, and then runs the first of the next two that has something to do. Needs types.
bool lowerToFormula(translate::Program& program);
/// Writes each call of a helper out in place.
bool inlineHelpers(translate::Program& program);
/// Writes each operator that the table lacks with those that it has.
bool deriveOperators(translate::Program& program);

/// Leaves only the statements and literals that the dialect has.
void finishFormula(translate::Program& program, const Description& description);

/// Whether the target has an operator for it that is no assignment.
bool hasOperator(const translate::Program& program, ir::Op op);

/// For a rewrite that repeats, reorders or may skip operands. `build` gets a function that gives a node for an
/// operand's value. That is a copy where this makes no difference, and otherwise a variable.
using OperandAt = std::function<translate::Node*(std::size_t)>;
translate::Node* withOperands(translate::Program& program, const translate::Nodes& operands,
                              const std::function<translate::Node*(const OperandAt&)>& build);

} // namespace polyexpr::dialects::file
