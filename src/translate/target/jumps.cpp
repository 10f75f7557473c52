#include "translate/passes.h"

#include "base/limits/stack.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

constexpr ir::EnumSet<Tag> jumps{Tag::Break, Tag::Continue};

/// Removes the jumps from one turn of a loop. What a jump would skip goes into an `else` where that is possible, and
/// otherwise under a test.
class Unjumper {
public:
  explicit Unjumper(Program& program) : program_(program) {}

  /// `isLast`: nothing of the turn follows the block.
  void block(Node& node, bool isLast) {
    requireStack(node.span);
    Nodes& statements = node.parts;
    const auto first = std::ranges::find_if(statements, [](const Node* one) { return hasJump(*one, jumps); });
    if (first == statements.end()) {
      return;
    }
    constexpr std::ptrdiff_t deepest = 8;
    if (std::count_if(first, statements.end(), [](const Node* one) { return hasJump(*one, jumps); }) > deepest) {
      return flat(node, first - statements.begin());
    }
    Node& jumping = **first;
    Nodes rest(first + 1, statements.end());
    statements.erase(jumps.has(jumping.tag) ? first : first + 1, statements.end());
    if (jumps.has(jumping.tag)) {
      if (jumping.is(Tag::Break) || !isLast) {
        statements.push_back(program_.assign(flag(jumping.is(Tag::Break)), program_.boolean(true)));
      }
      return;
    }
    if (jumping.is(Tag::If) && !rest.empty() && allButElseLeave(jumping)) {
      if (jumping.parts.size() % 2 == 0) {
        jumping.parts.push_back(program_.block({}));
      }
      jumping.value().parts.insert(jumping.value().parts.end(), rest.begin(), rest.end());
      rest.clear();
    }
    const bool breaks = hasJump(jumping, Tag::Break);
    const bool continues = hasJump(jumping, Tag::Continue);
    for (Node* part : jumping.is(Tag::Block) ? Nodes{&jumping} : jumping.parts) {
      if (part->is(Tag::Block)) {
        block(*part, isLast && rest.empty());
      }
    }
    if (jumping.is(Tag::If) && jumping.parts.size() == 3 && jumping[1].parts.empty() && jumping[2].parts.empty() &&
        effectOf(jumping[0]) <= Effect::Reads) {
      std::erase(statements, &jumping);
    } else if (jumping.is(Tag::If) && jumping.parts.size() == 3 && jumping[1].parts.empty()) {
      jumping.parts = {program_.negation(jumping.parts[0]), jumping.parts[2]};
    }
    if (!rest.empty()) {
      statements.push_back(program_.when(goesOn(breaks, continues), std::move(rest)));
      block(statements.back()->body(), isLast);
    }
  }

  Node* isUnset(bool ofBreak) { return program_.negation(program_.read(flag(ofBreak))); }

  Variable* isDone = nullptr;
  Variable* isSkipped = nullptr;

private:
  Variable* flag(bool ofBreak) {
    Variable*& wanted = ofBreak ? isDone : isSkipped;
    return wanted = wanted != nullptr ? wanted : program_.variable(ofBreak ? "isDone" : "isSkipped");
  }

  /// The test that none of those jumps has been taken.
  Node* goesOn(bool breaks, bool continues) {
    return breaks && continues ? program_.primitive(Op::And, {isUnset(true), isUnset(false)}) : isUnset(breaks);
  }

  /// For many jumps: what follows each stands under a test of its own, and so its variables are declared outside.
  void flat(Node& node, std::ptrdiff_t first) {
    const Nodes rest(node.parts.begin() + first, node.parts.end());
    node.parts.erase(node.parts.begin() + first, node.parts.end());
    const bool breaks = std::ranges::any_of(rest, [](const Node* one) { return hasJump(*one, Tag::Break); });
    const bool continues = std::ranges::any_of(rest, [](const Node* one) { return hasJump(*one, Tag::Continue); });
    Nodes stretch;
    for (Node* statement : rest) {
      const bool definesCode =
          statement->is(Tag::Class) || (statement->is(Tag::Declare) && !statement->parts.empty() &&
                                        statement->value().is(Tag::Function) && statement->value().function->isStatic);
      if (statement->is(Tag::Declare) && !definesCode && !statement->parts.empty()) {
        node.parts.push_back(program_.declare(statement->variable, nullptr));
        stretch.push_back(program_.assign(statement->variable, statement->parts[0]));
      } else {
        (definesCode || statement->is(Tag::Declare) ? node.parts : stretch).push_back(statement);
      }
      if (hasJump(*statement, jumps) || statement == rest.back()) {
        node.parts.push_back(program_.when(goesOn(breaks, continues), std::exchange(stretch, {})));
        block(node.parts.back()->body(), false);
      }
    }
  }

  static bool allButElseLeave(const Node& ladder) {
    for (std::size_t branch = 1; branch < ladder.parts.size(); branch += 2) {
      if (!leaves(ladder[branch])) {
        return false;
      }
    }
    return true;
  }

  Program& program_;
};

void withoutJumps(Program& program, Node& loop, Nodes& before) {
  Unjumper unjumper(program);
  unjumper.block(loop.body(), true);
  if (unjumper.isSkipped != nullptr) {
    loop.body().parts.insert(loop.body().parts.begin(), program.declare(unjumper.isSkipped, program.boolean(false)));
  }
  if (unjumper.isDone == nullptr) {
    return;
  }
  before.push_back(program.declare(unjumper.isDone, program.boolean(false)));
  if (loop.is(Tag::ForEach)) {
    loop.parts[1] = program.block({program.when(unjumper.isUnset(true), loop.body().parts)});
    return;
  }
  const bool isEndless = loop.condition().is(Tag::Bool) && loop.condition().number.sign() != 0;
  loop.parts[0] =
      isEndless ? unjumper.isUnset(true) : program.primitive(Op::And, {unjumper.isUnset(true), loop.parts[0]});
  if (!loop.step().parts.empty()) {
    loop.parts[2] = program.block({program.when(unjumper.isUnset(true), loop.step().parts)});
  }
}

void stepBeforeContinue(Program& program, Node& node, const Node& step) {
  if (!node.isLoop()) {
    for (Node*& part : node.parts) {
      if (part->is(Tag::Continue)) {
        part = program.block({program.copy(step), part});
      } else {
        stepBeforeContinue(program, *part, step);
      }
    }
  }
}

/// Whether the loop can be written with the declaration before it, as `for (start; condition; step)`.
bool isCounting(const Node& declaration, const Node& loop, std::span<Node* const> later) {
  const auto usesIt = [&](Node* one) {
    bool uses = false;
    visitBelow(*one, [&](const Node& node) { uses = uses || node.variable == declaration.variable; });
    return uses;
  };
  constexpr std::size_t farthest = 200; // beyond that, looking for a later use would take too long
  return declaration.is(Tag::Declare) && !declaration.parts.empty() && !declaration.value().is(Tag::Function) &&
         loop.is(Tag::Loop) && loop.step().parts.size() == 1 && loop.step()[0].is(Tag::Evaluate) &&
         loop.step()[0][0].variable == declaration.variable && !declaration.variable->isCaptured &&
         later.size() < farthest && std::ranges::none_of(later, usesIt);
}

/// Whether each `break` ends a plain `if` among the statements, and few have anything after them.
bool leavesEarlySimply(const Node& turn) {
  constexpr int deepest = 3;
  const auto isExit = [](const Node& one) {
    return one.is(Tag::If) && one.parts.size() == 2 && !one[1].parts.empty() && one[1].value().is(Tag::Break) &&
           std::ranges::count_if(one[1].parts, [](const Node* part) { return hasJump(*part, Tag::Break); }) == 1;
  };
  int exits = 0;
  return std::ranges::all_of(turn.parts, [&](const Node* one) {
    return one->is(Tag::Break) || !hasJump(*one, Tag::Break) || (isExit(*one) && ++exits <= deepest);
  });
}

/// Each early exit becomes a branch.
void withoutLoop(Program& program, Node& turn, Nodes& out) {
  for (Node* statement : turn.parts) { // in a last turn, that is what `continue` does
    Node& exit = statement->is(Tag::If) && hasJump(*statement, Tag::Break) ? statement->value().value() : *statement;
    exit.tag = exit.is(Tag::Break) ? Tag::Continue : exit.tag;
  }
  Unjumper(program).block(turn, true);
  out.insert(out.end(), turn.parts.begin(), turn.parts.end());
}

void lowerLoop(Program& program, Node& loop, Nodes& out, std::span<Node* const> later) {
  if (loop.has(Flag::Once) && leavesEarlySimply(loop.body())) {
    return withoutLoop(program, loop.body(), out);
  }
  const Notation& notation = program.target.notation;
  if (loop.has(Flag::TestsLast) &&
      (notation.openDo.empty() || (program.target.native && hasJump(loop.body(), Tag::Continue)))) {
    Variable* again = program.hold(program.boolean(true), out, "again");
    loop.step().parts.push_back(program.assign(again, std::exchange(loop.parts[0], program.read(again))));
    loop.flags = {};
  }
  if (!program.target.idioms.hasJumps) {
    withoutJumps(program, loop, out);
  }
  const bool counts = !notation.openFor.empty() && !out.empty() && isCounting(*out.back(), loop, later);
  if (loop.is(Tag::Loop) && !counts && !loop.step().parts.empty()) {
    stepBeforeContinue(program, loop.body(), loop.step());
    if (!leaves(loop.body())) {
      loop.body().parts.push_back(loop.parts[2]);
    }
    loop.parts[2] = program.block({});
  }
  const auto isHeld = [](const Node* one) { return one->is(Tag::Declare) && one->variable->isCaptured; };
  if (program.target.idioms.capture == Capture::PerBlock && std::ranges::any_of(loop.body().parts, isHeld)) {
    loop.body().flags = Flag::Authored; // a block of its own has new variables in each turn
    loop.parts[1] = program.block({loop.parts[1]});
  }
  if (counts) {
    out.back() = program.block({out.back(), &loop});
    out.back()->flags = {Flag::Authored, Flag::Counting};
  } else {
    out.push_back(&loop);
  }
}

/// Each `return` sets the variable and breaks, and so does the end of each loop that it has left.
void breakOut(Program& program, Node& node, Variable* hasEnded, bool isInLoop) {
  for (Node*& part : node.parts) {
    if (part->is(Tag::Return)) {
      part = program.block(
          {isInLoop ? program.assign(hasEnded, program.boolean(true)) : program.block({}), program.make(Tag::Break)});
    } else if (contains(*part, Tag::Return)) {
      breakOut(program, *part, hasEnded, isInLoop || part->isLoop());
      part = part->isLoop() ? program.block({part, program.when(program.read(hasEnded), {program.make(Tag::Break)})})
                            : part;
    }
  }
}

} // namespace

void removeTopLevelReturn(Program& program) {
  Nodes& statements = program.root->parts;
  flatten(statements);
  if (const auto last = std::ranges::find(statements, Tag::Return, &Node::tag); last != statements.end()) {
    statements.erase(std::remove_if(last, statements.end(), [](const Node* one) { return !one->is(Tag::Class); }),
                     statements.end());
  }
  const bool isKept = program.target.syntax.scopes.topLevelReturn &&
                      !(program.target.native && program.target.idioms.upstream.rejectsTopLevelReturn);
  if (isKept || !contains(*program.root, Tag::Return)) {
    return;
  }
  if (statements.back()->is(Tag::Result)) {
    refuse(statements.back()->span, "a snippet in {} cannot end before its last expression", program.target.title);
  }
  Variable* hasEnded = program.variable("hasEnded");
  breakOut(program, *program.root, hasEnded, false);
  statements.insert(afterHeading(statements), program.declare(hasEnded, program.boolean(false)));
  survey(program);
  Unjumper unjumper(program);
  unjumper.isDone = hasEnded;
  unjumper.block(*program.root, true);
}

void lowerJumps(Program& program) {
  survey(program);
  visit(program, [&](Node& block, const Where&) {
    if (!block.is(Tag::Block)) {
      return;
    }
    const Nodes statements = std::exchange(block.parts, {});
    for (std::size_t position = 0; position < statements.size(); ++position) {
      if (statements[position]->isLoop()) {
        lowerLoop(program, *statements[position], block.parts, std::span(statements).subspan(position + 1));
      } else {
        block.parts.push_back(statements[position]);
      }
    }
  });
}

} // namespace polyexpr::translate
