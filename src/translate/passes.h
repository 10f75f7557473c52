#pragma once

// The passes, in the order in which translator.cpp runs them. Each leaves a program with the same behaviour, or
// refuses. One that needs types says so, and the caller infers them; one that returns a bool says whether it has
// changed anything.

#include "translate/program.h"

namespace polyexpr::translate {

// source/: make the source's rules explicit.

/// Gives a function that is called with different kinds of argument a copy for each.
void specialize(Program& program);
/// Rewrites the Operations that are more than a function of their operands: logic that gives an operand, methods as
/// values, and loops over iterators. Needs types.
bool spellOutControl(Program& program);
/// Turns the objects of a source without classes into instances, classes and dictionaries. Needs types.
void settleObjects(Program& program);
/// Gives a kind to the operands that no value reaches, so that their code can be translated too. Needs types.
bool guessOperands(Program& program);
/// Finds a member or a place before the operands whose effects could show that it was found later. Needs types.
bool lookUpFirst(Program& program);
/// Replaces each Operation by what inference has spelled out for it. Needs types.
void adoptOperations(Program& program);
/// For a source with one number type: converts an integer wherever it is kept among reals. Needs types.
void widenIntegers(Program& program);
/// Turns each copy of a value that may change into a helper, and drops the others. Needs types.
bool spellOutCopies(Program& program);
/// Makes integers of the bytes, whose operators have been spelled out. Needs types.
void widenBytes(Program& program);
/// Gives each call the number of arguments that its callee takes. Needs types.
void matchArguments(Program& program);
/// Removes classes as values, and tests for a class or a method; marks the fields that may be missing. Needs types.
void settleClasses(Program& program);
/// Replaces `try` and `throw` by a variable that holds the pending error. Needs types.
void unwindByHand(Program& program);

/// Folds what the types decide, and inlines the helpers that are one short expression. Needs types.
bool simplify(Program& program);

// target/: remove what the target lacks.

void removeTopLevelReturn(Program& program);
/// For a target whose keys are strings, or that has no literal. Needs types.
void adaptDictionaries(Program& program);
/// Counts, where the target cannot loop over a list or a range. Needs types.
bool lowerLoops(Program& program);
/// These two need types.
bool lowerOperators(Program& program);
bool lowerIntrinsics(Program& program);
/// Drops each check that the target makes by itself, and calls a helper for the others. Needs types.
bool lowerChecks(Program& program);
/// Says what is known of each variable where it is read, since the passes that follow blur the flow. Needs types.
void pinTypes(Program& program);
/// Moves classes to the top level, and declares what is used before its declaration.
void orderDeclarations(Program& program);
/// Keeps the meaning of closures under the target's rule for what they capture.
void adaptClosures(Program& program);
/// Finds the methods that the target can have as operators. Needs types.
void chooseOperators(Program& program);
/// Moves what the target has only as statements out of expressions. Needs types.
void hoist(Program& program);
/// Leaves only the loops and jumps that the target has.
void lowerJumps(Program& program);
/// Builds classes from prototypes where that is the way, and keeps within upstream's room for variables.
void adaptClasses(Program& program);

// print/

/// Lists the helpers, with one of each that are alike.
void mergeHelpers(Program& program);
/// Gives everything a name that the target allows and that hides nothing.
void chooseNames(Program& program);
std::string print(Program& program);

/// A call of a helper. Calls with scalars of the same kinds share one copy of it.
Term* callHelper(Program& program, std::string_view name, Terms arguments);

} // namespace polyexpr::translate
