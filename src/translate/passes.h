#pragma once

// The passes that all dialects share. schedule.cpp has their table. One that returns a bool says whether it has changed
// anything.

#include "translate/program.h"

namespace polyexpr::translate {

// entries/

/// Finds what is called from outside, and what its parameters may be.
bool findEntryPoints(Program& program);
/// Only a run shows that upstream gives a real the source's digits, so no caller may bring another real. Changes
/// nothing.
bool requireKnownDigits(Program& program);
/// For a program that has been through all passes.
Interface describeEntryPoints(Program& program);

// source/: make the source's rules explicit.

/// Gives a function that is called with different kinds of argument a copy for each.
bool specialize(Program& program);
/// Keeps one of those copies that have turned out to get the same types.
bool mergeVersions(Program& program);
/// Rewrites the Operations that are more than a function of their operands: logic that gives an operand, methods as
/// values, and loops over iterators.
bool lowerControl(Program& program);
/// Makes a Primitive of each `and` and `or` that is left, which has bools on its left.
bool settleLogic(Program& program);
/// Replaces each operation that no value reaches by the effects of its operands, and a failure.
bool dropUnreached(Program& program);
/// Finds a member or a place before the operands whose effects could show that it was found later.
bool lookUpFirst(Program& program);
/// Replaces each Operation by what inference has lowered for it.
void adoptOperations(Program& program);
/// For a source with one number type: converts an integer wherever it is kept among reals.
bool widenIntegers(Program& program);
/// Refuses a comparison of strings that the two dialects may not order alike. Changes nothing.
bool requireSameCollation(Program& program);
/// Gives each call the number of arguments that its callee takes.
void matchArguments(Program& program);
/// Removes classes as values, and tests for a class or a method; marks the fields that may be missing.
void settleClasses(Program& program);
/// Drops the checks that cannot fail, and makes ranges of the loops that only count.
bool prove(Program& program);
/// For a target that fails without a value, and for the words of an error that nothing catches.
bool dropThrownValues(Program& program);

/// Folds what the types decide, and inlines the helpers that are one short expression.
bool simplify(Program& program);

// target/: remove what the target lacks.

void removeTopLevelReturn(Program& program);
/// Makes instances of the dictionaries and lists that are used as records.
bool makeRecords(Program& program);
bool keepKeyOrder(Program& program);
/// For a target whose keys are strings, or that has no literal.
void adaptDictionaries(Program& program);
/// Counts, where the target cannot loop over a list or a range.
bool lowerLoops(Program& program);
/// These two give each operation its form in the target.
bool lowerOperators(Program& program);
bool lowerIntrinsics(Program& program);
/// Drops each check that the target makes by itself, and calls a helper for the others.
bool lowerChecks(Program& program);
/// Says what is known of each variable where it is read, since the passes that follow blur the flow.
void pinTypes(Program& program);
/// Moves classes to the top level, and declares what is used before its declaration.
void orderDeclarations(Program& program);
/// Keeps the meaning of closures under the target's rule for what they capture.
void adaptClosures(Program& program);
/// Finds the methods that the target can have as operators.
void chooseOperators(Program& program);
/// Moves what the target has only as statements out of expressions.
void hoist(Program& program);
/// Leaves only the loops and jumps that the target has.
void lowerJumps(Program& program);

// print/

/// Lists the helpers, with one of each that are alike.
void mergeHelpers(Program& program);
/// Gives everything a name that the target allows and that hides nothing.
void chooseNames(Program& program);
std::string print(Program& program);

/// A call of a helper. Calls with scalars of the same kinds share one copy of it.
Node* callHelper(Program& program, std::string_view name, Nodes arguments);

} // namespace polyexpr::translate
