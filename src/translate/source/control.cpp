#include "translate/passes.h"

#include "base/text/unicode.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// `a && b` gives `a` itself if that decides it, and otherwise is an operator like any other.
Node* lowerLogic(Program& program, Node& node) {
  const auto isHooked = [&](Type::Origin origin) {
    const Class* type = program.site(origin).owner;
    return type != nullptr && type->method(hookKey(node.op)) != nullptr;
  };
  const std::vector<Type::Origin>& origins = node[0].type.origins;
  if (node[0].type.is(Kind::Object) && std::ranges::all_of(origins, isHooked)) {
    return program.operation(node.op, node.parts, "eager");
  }
  if (std::ranges::any_of(origins, isHooked)) {
    refuse(node.span, "only some of the values on the left have a hook for this operator, which is not translated");
  }
  Nodes before;
  Variable* left = program.hold(node.parts[0], before, "left");
  Node* both = program.operation(node.op, {program.read(left), node.parts[1]}, "eager");
  return program.sequence(before, program.make(Tag::Conditional, {program.operation(Op::ToBool, {program.read(left)}),
                                                                  node.op == Op::And ? both : program.read(left),
                                                                  node.op == Op::And ? program.read(left) : both}));
}

/// A closure that holds the receiver. Null unless the member is a method for all of them.
Node* bindMethod(Program& program, Node& node) {
  const Type receivers = node[0].type.without(Kind::Null);
  std::set<std::size_t> counts;
  std::vector<std::string> names;
  for (const Type::Origin origin : receivers.only(Kind::Object).origins) {
    const AllocationSite& site = program.site(origin);
    const Function* method = site.fields.contains(node.name) ? nullptr : site.owner->method(node.name);
    counts.insert(method != nullptr ? method->parameters.size() : 0);
  }
  for (const Kind kind : receivers.kinds - Kind::Object) {
    const library::Function* row =
        kind == Kind::Map || kind == Kind::Class ? nullptr : methodRow(program.source, kind, node.name, 0);
    counts.insert(row != nullptr && !row->isVariadic ? row->parameters.size() : 0);
  }
  if (counts.size() != 1 || counts.contains(0) || program.source.idioms.hasPrototypes ||
      node.name == hookKey(Op::Initialize)) {
    return nullptr;
  }
  Nodes before;
  Nodes operands{program.read(
      program.hold(program.ofKinds(Tag::Require, node.parts[0], ir::anyKind - Kind::Null), before, "receiver"))};
  Function* bound = program.function("");
  for (char letter = 'a'; operands.size() < *counts.begin(); ++letter) {
    operands.push_back(program.read(bound->parameters.emplace_back(program.variable(std::string(1, letter)))));
  }
  bound->body = program.block({program.give(program.operation(Op::Call, std::move(operands), node.name))});
  return program.sequence(before, program.closure(bound));
}

/// Null unless the sequence makes its own iterator.
Node* loopByIterator(Program& program, Node& each) {
  const Node& sequence = each[0];
  const auto hasIterator = [&](Type::Origin origin) {
    const AllocationSite& site = program.site(origin);
    const std::string key = hookKey(Op::Iterate);
    return (site.owner != nullptr && site.owner->method(key) != nullptr) || site.fields.contains(key) ||
           std::ranges::any_of(site.prototypes.origins,
                               [&](Type::Origin one) { return program.site(one).fields.contains(key); });
  };
  if (!sequence.is(Tag::Operation) || std::ranges::none_of(sequence[0].type.origins, hasIterator)) {
    return nullptr;
  }
  Nodes all;
  Variable* iterator = program.hold(program.operation(Op::Iterate, sequence.parts), all, "iterator");
  const auto ask = [&](Op op, Variable* receiver, std::string_view name = {}) {
    return program.operation(op, {program.read(receiver)}, name);
  };
  Nodes turn;
  Node* goesOn = program.boolean(true);
  if (program.source.idioms.hasPrototypes) { // each step gives a record
    Variable* step = program.hold(ask(Op::Next, iterator), turn, "step");
    Node* isDone = program.primitive(Op::Coalesce, {ask(Op::Member, step, "done"), program.boolean(false)});
    turn.push_back(program.when(program.operation(Op::ToBool, {isDone}), {program.make(Tag::Break)}));
    turn.push_back(program.declare(each.variable, ask(Op::Member, step, "value")));
  } else {
    goesOn = program.negation(program.operation(Op::ToBool, {ask(Op::Call, iterator, hookKey(Op::Done))}));
    turn.push_back(program.declare(each.variable, ask(Op::Call, iterator, hookKey(Op::Next))));
  }
  turn.push_back(&each.body());
  all.push_back(program.loop(goesOn, std::move(turn)));
  return program.block(std::move(all));
}

/// Where the target may have no test for the kinds in a literal list, the turns are written out. Null if they cannot
/// be.
Node* unrolled(Program& program, const Node& each) {
  constexpr std::size_t mostTurns = 12;
  const Node& list = each[0].is(Tag::Operation) ? each[0][0] : each[0];
  bool canBeCopied = !contains(each.body(), {Tag::Break, Tag::Continue});
  visitBelow(each.body(),
             [&](const Node& node) { canBeCopied = canBeCopied && !node.is(Tag::Class) && !node.is(Tag::Function); });
  if (!program.isSecondTry || !list.is(Tag::List) || list.parts.size() > mostTurns || !canBeCopied ||
      each.variable->type.without(Kind::Null).kinds.size() < 2 ||
      contains(list, {Tag::Read, Tag::Operation, Tag::Assign, Tag::Sequence})) {
    return nullptr;
  }
  Nodes turns;
  for (Node* element : list.parts) {
    turns.push_back(program.copy(*program.block({program.declare(each.variable, element), &each.body()})));
  }
  return program.block(std::move(turns));
}

/// The source has all values of a line before it turns any into text.
Node* printInOrder(Program& program, Node& line) {
  bool mayChange = false;
  bool isAtRisk = false;
  for (const Node* piece : line.parts) {
    const Node* value = piece->is(Tag::Operation) && piece->op == Op::ToString ? piece->parts[0] : piece;
    isAtRisk =
        isAtRisk || (mayChange && contains(*value, [](const Node& one) {
                       return one.is(Tag::Assign) || ir::OpSet{Op::Call, Op::SetIndex, Op::SetMember}.has(one.op);
                     }));
    mayChange = mayChange ||
                (value != piece && program.source.semantics.printing.showsElements && !value->type.origins.empty());
  }
  if (!isAtRisk || program.source.notation.hasStaticTypes) {
    return nullptr;
  }
  Nodes all;
  for (Node* piece : line.parts) {
    if (!piece->isLiteral()) {
      piece->parts[0] = program.read(program.hold(piece->parts[0], all));
    }
  }
  all.push_back(&line);
  return program.block(std::move(all));
}

bool isOpenLogic(const Node& node) {
  return node.is(Tag::Operation) && ir::logicalOps.has(node.op) && node.name.empty();
}

} // namespace

bool lowerControl(Program& program) {
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (where.inHelper) {
      return nullptr;
    }
    if (Node* turns = node.is(Tag::ForEach) ? unrolled(program, node) : nullptr) {
      return turns;
    }
    if (isOpenLogic(node)) {
      return node[0].type.without(Kind::Bool).empty() ? nullptr : lowerLogic(program, node);
    }
    return node.is(Tag::Operation) && node.op == Op::Member ? bindMethod(program, node)
           : node.is(Tag::ForEach)                          ? loopByIterator(program, node)
           : node.is(Tag::Print)                            ? printInOrder(program, node)
                                                            : nullptr;
  });
}

bool settleLogic(Program& program) {
  return rewrite(program, [&](Node& node, const Where&) {
    return isOpenLogic(node)
               ? program.primitive(node.op, {node.parts[0], program.operation(Op::ToBool, {node.parts[1]})})
               : nullptr;
  });
}

} // namespace polyexpr::translate
