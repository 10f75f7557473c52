#pragma once

// Ways through the tree, and the facts about it that need no types.

#include "translate/program.h"

namespace polyexpr::translate {

/// Where a walk is.
struct Where {
  Function* function = nullptr; // null at the top level
  Term* parent = nullptr;
  bool inHelper = false;
};

/// Replaces each term by what `change` gives for it, parts first; null keeps it. It enters functions, methods and each
/// helper that is called. A new term gets the type, place and brackets of the old. Returns whether any was replaced.
bool rewrite(Program& program, const std::function<Term*(Term&, const Where&)>& change);

/// The same walk, for looking and for changes in place.
void visit(Program& program, const std::function<void(Term&, const Where&)>& look);

/// Calls `look` on `top` and all below it, parents first. It enters functions and methods, but no helper.
void visitBelow(Term& top, const std::function<void(Term&)>& look);

/// Does not enter functions.
bool contains(const Term& top, const std::function<bool(const Term&)>& matches);
bool contains(const Term& top, ir::EnumSet<Tag> tags);

/// Every function, method and helper that the program has.
std::vector<Function*> functionsOf(Program& program);

/// The variables that the function uses and does not declare, in the order of their first use.
std::vector<Variable*> capturesOf(const Function& function);

/// Finds where each variable is declared, and how it is used. `look` shares the walk, as in `visit`.
void survey(Program& program, const std::function<void(Term&, const Where&)>& look = {});

/// Replaces each Block that only groups statements by those.
void flatten(Terms& statements);

/// Whether the statement after this one cannot be reached from it.
bool leaves(const Term& statement);

/// Whether it has one of those jumps that belongs to the loop round it.
bool hasJump(const Term& term, ir::EnumSet<Tag> wanted);

enum class Effect : std::uint8_t {
  None,    // depends on variables alone
  Reads,   // what a list or an instance holds, but cannot fail
  MayFail, // and may also read
  Acts,    // prints, changes something, or calls what may
};

/// Of the term itself, once its parts have run.
Effect ownEffect(const Term& term);
Effect effectOf(const Term& term);

/// The term inside any Assume.
const Term& bare(const Term& term);

} // namespace polyexpr::translate
