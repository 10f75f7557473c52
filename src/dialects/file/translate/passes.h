#pragma once

// A dialect from a file has formulas and assignments, and any of its operators may be missing. These passes bring a
// translation down to that, or refuse it.

#include "dialects/file/translate/repertoire.h"
#include "translate/walk.h"

namespace polyexpr::dialects::file {

// As a source.

std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original,
                                              const Description& description);
translate::Node* readCall(translate::Program& program, const Function& function, translate::Nodes arguments);
/// Makes `p && q` of `p ? q : p`, where both are bools.
bool restoreLogic(translate::Program& program);

// As a target.

/// Refuses what no formula has, and then runs the first of the next four that has something to do. Needs types.
bool lowerToFormula(translate::Program& program, const Repertoire& repertoire);
/// Writes each call of a helper out in place.
bool inlineHelpers(translate::Program& program);
/// Removes the tests of a value's kind, and the variables inside an expression.
bool resolveChoices(translate::Program& program, const Repertoire& repertoire);
/// Writes each operation on numbers under the target's rules.
bool adaptArithmetic(translate::Program& program, const Repertoire& repertoire);
/// Writes each operator that the table lacks with those that it has.
bool deriveOperators(translate::Program& program, const Repertoire& repertoire);

/// Leaves only the statements and literals that the dialect has.
void finishFormula(translate::Program& program, const Description& description);
/// Uses the target's own ways to choose and to convert. The types no longer fit the tree afterwards.
void polishFormula(translate::Program& program, const Repertoire& repertoire);
/// Keeps a typed target from computing in its narrow integers.
void widenLiterals(translate::Program& program, const Description& description);

// What they share.

/// Whether the target has an operator for it that is no assignment.
bool hasOperator(const translate::Program& program, ir::Op op);

/// A formula stays one expression while that repeats no more than this.
constexpr std::size_t mostRepeatedNodes = 5000;
std::size_t sizeOf(translate::Node& node);
bool areSame(const translate::Node& one, const translate::Node& other);

/// For a rewrite that repeats, reorders or may skip operands. `build` gets a function that gives a node for an
/// operand's value. That is a copy where this makes no difference, and otherwise a variable.
using OperandAt = std::function<translate::Node*(std::size_t)>;
translate::Node* withOperands(translate::Program& program, const translate::Nodes& operands,
                              const std::function<translate::Node*(const OperandAt&)>& build);
/// Whether evaluating `node` always reads the variable, unless it fails before.
bool surelyReads(const translate::Node& node, const translate::Variable* variable);
/// Puts the declared value in place of each read, unless the result would be too long. Returns whether it has.
bool substitute(translate::Node*& result, const translate::Node& declaration, translate::Program& program);

} // namespace polyexpr::dialects::file
