// Walks the author's code with what is known at each place. It drops the checks that cannot fail there, and finds the
// loops that only count.

#include "translate/inlining.h"
#include "translate/passes.h"
#include "translate/proofs/changes.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

class Prover {
public:
  explicit Prover(Program& program) : program_(program), bounds_(program), facts_(program, &bounds_) {}

  void walk(Node*& place, bool isDropped = false) {
    Node& node = *place;
    requireStack(node.span);
    if (node.is(Tag::Function)) {
      apart(*node.function);
    } else if (node.is(Tag::Class)) {
      std::ranges::for_each(node.owner->methods, [&](Function* method) { apart(*method); });
    } else if (node.is(Tag::If) || node.is(Tag::Conditional)) {
      branches(node);
    } else if (node.isPrimitive(ir::logicalOps)) {
      walk(node.parts[0]);
      where(node[0], node.op == Op::And, node.parts[1]);
    } else if (node.isLoop()) {
      loop(node);
    } else if (node.is(Tag::Try)) {
      forgetAll(node);
      std::ranges::for_each(node.parts, [&](Node*& block) { scoped(block); });
    } else if (node.is(Tag::Block)) {
      block(node);
    } else {
      std::ranges::for_each(node.parts, [&](Node*& part) { walk(part, node.is(Tag::Evaluate)); });
      operation(place, isDropped);
    }
  }

  bool hasChanged = false;

private:
  void forgetAll(const Node& code) {
    facts_.forget([&](const Node& value) { return mayChange(program_, code, value); });
  }

  void apart(Function& function) {
    Facts outer = std::exchange(facts_, Facts(program_, &bounds_));
    walk(function.body);
    facts_ = std::move(outer);
  }

  /// What is learnt in there does not hold afterwards.
  void scoped(Node*& code) {
    Facts before = facts_;
    walk(code);
    facts_ = std::move(before);
  }

  void assume(const Node& condition, bool truth) {
    facts_.learn(condition, truth);
    forgetAll(condition);
  }

  void where(const Node& condition, bool truth, Node*& code) {
    Facts before = facts_;
    assume(condition, truth);
    walk(code);
    facts_ = std::move(before);
    if (!leaves(*code)) {
      forgetAll(*code);
    }
  }

  void branches(Node& node) {
    std::optional<Facts> after; // set at the first branch that may go on after the node
    std::size_t position = 0;
    for (; position + 1 < node.parts.size(); position += 2) {
      walk(node.parts[position]);
      Facts before = facts_;
      where(node[position], true, node.parts[position + 1]);
      if (!after && !leaves(node[position + 1])) {
        after = before;
      }
      facts_ = std::move(before);
      assume(node[position], false);
    }
    if (position < node.parts.size()) {
      walk(node.parts[position]);
    }
    if (after) {
      facts_ = std::move(*after);
      forgetAll(node);
    }
  }

  void block(Node& node) {
    for (std::size_t position = 0; position < node.parts.size(); ++position) {
      walk(node.parts[position]);
      if (position > 0 && counts(node[position - 1], node[position])) {
        node.parts[position] = overRange(node[position - 1], node[position]);
        node.parts[position - 1] = program_.block({});
      }
    }
  }

  void loop(Node& node) {
    if (node.is(Tag::ForEach)) {
      walk(node.parts[0]);
      range(node[0]);
    }
    forgetAll(node);
    Facts before = facts_;
    if (node[0].is(Intrinsic::UpTo) && node.is(Tag::ForEach)) {
      const Node& counter = *program_.read(node.variable);
      facts_.learnAtMost(node[0][0], 0, counter);
      facts_.learnAtMost(counter, 1, node[0][1]);
      forgetAll(node);
    } else if (node.is(Tag::Loop) && !node.has(Flag::TestsLast)) {
      walk(node.parts[0]);
      assume(node.condition(), true);
    }
    walk(node.parts[1]);
    facts_ = std::move(before);
    if (node.is(Tag::Loop)) {
      scoped(node.parts[2]);
    }
  }

  void range(Node& range) {
    if (range.parts.size() != 2 || mayChange(program_, range[1], range[0])) {
      return;
    }
    if (range.isAny({Intrinsic::RangeBetween, Intrinsic::RangeToward}) && facts_.isAtMost(range[0], 0, range[1])) {
      range.intrinsic = Intrinsic::UpTo;
      hasChanged = true;
    }
    if (range.is(Intrinsic::UpTo) && facts_.isAtMost(range[0], 1, range[1])) {
      range.flags |= facts_.isAtMost(range[0], 2, range[1]) ? Flags{Flag::Proven, Flag::TurnsTwice} : Flag::Proven;
    }
  }

  /// Whether the two are `for (i = start; i < stop; i = i + 1)` with a fixed stop, and the target has only other loops.
  bool counts(const Node& declaration, Node& loop) {
    const Language& target = program_.target;
    if (!declaration.is(Tag::Declare) || declaration.parts.empty() || !loop.is(Tag::Loop) ||
        loop.step().parts.size() != 1 || !loop.step()[0].is(Tag::Evaluate) || target.notation.openForEach.empty()) {
      return false;
    }
    const Variable* counter = declaration.variable;
    const Node& test = loop.condition();
    const Node& step = loop.step()[0].operand();
    const auto isCounter = [&](const Node& node) { return node.variable == counter; };
    if (!test.isPrimitive({Op::Less, Op::LessEqual}) || !test[0].is(Tag::Read) || !isCounter(test[0]) ||
        !step.is(Tag::Assign) || !isCounter(step) || !step[0].isPrimitive(Op::Add) || !step[0][0].is(Tag::Read) ||
        !isCounter(step[0][0]) || !step[0][1].is(Tag::Number) || compare(step[0][1].number, 1) != 0) {
      return false;
    }
    int reads = 0;
    visitBelow(loop, [&](const Node& node) { reads += node.is(Tag::Read) && isCounter(node) ? 1 : 0; });
    return counter->type.is(Kind::Integer) && test[1].type.is(Kind::Integer) && !counter->isCaptured &&
           reads >= counter->reads && effectOf(declaration) <= Effect::Reads && effectOf(test[1]) <= Effect::Reads &&
           !mayChange(program_, loop, test[1]) && !mayChange(program_, loop.body(), test[0]) &&
           (target.idioms.hasJumps || !hasJump(loop.body(), Tag::Break));
  }

  Node* overRange(const Node& declaration, const Node& loop) {
    program_.place = loop.span;
    const Node& test = loop.condition();
    Node* start = declaration.parts[0];
    Node* stop = program_.plus(test.parts[1], test.op == Op::Less ? 0 : 1);
    Node* each = program_.make(Tag::ForEach, {program_.intrinsic(Intrinsic::UpTo, {start, stop}), loop.parts[1]});
    each->variable = declaration.variable;
    hasChanged = true;
    if (facts_.isAtMost(*start, 0, *stop)) {
      range(each->operand());
      return each;
    }

    each->operand().flags = Flag::Proven;
    return program_.when(program_.primitive(test.op, {program_.copy(*start), program_.copy(test[1])}), {each});
  }

  void operation(Node*& place, bool isDropped) {
    Node& node = *place;
    program_.place = node.span;
    if (Node* body = node.is(Tag::Helper) ? inlined(program_, node, isDropped, facts_) : nullptr) {
      body->flags |= node.flags & Flag::Grouped;
      place = body;
      hasChanged = true;
    } else if (node.is(Tag::Require) && node[0].type.kinds - node.kinds == Kind::Null && facts_.isPresent(node[0])) {
      node.tag = Tag::Assume;
      hasChanged = true;
    } else if (node.isAny({Intrinsic::EntryAt, Intrinsic::EntryOrNull}) && !mayChange(program_, node[1], node[0]) &&
               facts_.has(node.parts[0], node.parts[1])) {
      node.intrinsic = Intrinsic::PresentEntry;
      hasChanged = true;
    } else if (node.isPrimitive({Op::Divide, Op::Remainder}) && facts_.isPositive(node[1])) {
      node.flags |= Flag::Proven;
    }
    facts_.forget([&](const Node& value) { return mayChangeByItself(program_, node, value); });
    if (node.is(Tag::Declare) && !node.parts.empty() && !node.variable->isAssigned && !node[0].isLiteral() &&
        effectOf(node[0]) <= Effect::Reads) {
      const Node& name = *program_.read(node.variable);
      facts_.learnAtMost(name, 0, node[0]);
      facts_.learnAtMost(node[0], 0, name);
    }
  }

  Program& program_;
  Bounds bounds_;
  Facts facts_;
};

} // namespace

bool prove(Program& program) {
  Prover prover(program);
  prover.walk(program.root);
  return prover.hasChanged;
}

} // namespace polyexpr::translate
