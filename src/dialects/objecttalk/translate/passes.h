#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::objecttalk {

std::vector<translate::Pass> passes();

/// Drops the test whether an entry hides a method of a Dict, where no string can be that method's name.
bool ruleOutHiddenMethods(translate::Program& program);
/// These two put a check before each operation that may fail inside a `try`: of its operands' values, and of their
/// kinds.
bool checkOperands(translate::Program& program);
bool checkKinds(translate::Program& program);
/// Replaces `try` and `throw` by a variable that holds the pending error.
void unwindByHand(translate::Program& program);
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);

} // namespace polyexpr::dialects::objecttalk
