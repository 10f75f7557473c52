#pragma once

// Ways through the tree, and the facts about it that need no types.

#include "translate/program.h"

namespace polyexpr::translate {

/// Where a walk is.
struct Where {
  Function* function = nullptr; // null at the top level
  Node* parent = nullptr;
  bool inHelper = false;
};

/// Replaces each node by what `change` gives for it, parts first; null keeps it. It enters functions, methods and each
/// helper that is called. A new node gets the type, place and brackets of the old. Returns whether any was replaced.
/// `change` may not start another walk.
bool rewrite(Program& program, const std::function<Node*(Node&, const Where&)>& change);

/// The same walk, for looking and for changes in place.
void visit(Program& program, const std::function<void(Node&, const Where&)>& look);

/// Calls `look` on `top` and all below it, parents first. It enters functions and methods, but no helper.
void visitBelow(Node& top, const std::function<void(Node&)>& look);

/// Does not enter functions.
bool contains(const Node& top, const std::function<bool(const Node&)>& matches);
bool contains(const Node& top, ir::EnumSet<Tag> tags);

/// Every function, method and helper that the program has.
std::vector<Function*> functionsOf(Program& program);

/// The variables that the function uses and does not declare, in the order of their first use.
std::vector<Variable*> capturesOf(const Function& function);

/// Finds where each variable is declared, and how it is used. `look` shares the walk, as in `visit`.
void survey(Program& program, const std::function<void(Node&, const Where&)>& look = {});

/// Replaces each Block that only groups statements by those.
void flatten(Nodes& statements);

/// The first of a program's statements after the comments at its top.
Nodes::iterator afterHeading(Nodes& statements);

/// Whether the statement after this one cannot be reached from it.
bool leaves(const Node& statement);

/// Whether it has one of those jumps that belongs to the loop round it.
bool hasJump(const Node& node, ir::EnumSet<Tag> wanted);

enum class Effect : std::uint8_t {
  None,    // depends on variables alone
  Reads,   // what a list or an instance holds, but cannot fail
  MayFail, // and may also read
  Acts,    // prints, changes something, or calls what may
};

/// Of the node itself, once its parts have run.
Effect ownEffect(const Node& node);
Effect effectOf(const Node& node);

/// Evaluates `operands` for their effects alone, and then `value`.
Node* after(Program& program, const Nodes& operands, Node* value);

/// The node inside any Assume.
const Node& bare(const Node& node);

} // namespace polyexpr::translate
