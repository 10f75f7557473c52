#include "translate/passes.h"

#include "base/text/unicode.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// `a && b` gives `a` itself if that decides it, and otherwise is an operator like any other.
Term* spellOutLogic(Program& program, Term& term) {
  const auto isHooked = [&](Type::Origin origin) {
    const Class* type = program.site(origin).owner;
    return type != nullptr && type->method(hookKey(term.op)) != nullptr;
  };
  const std::vector<Type::Origin>& origins = term[0].type.origins;
  if (term[0].type.is(Kind::Object) && std::ranges::all_of(origins, isHooked)) {
    return program.operation(term.op, term.parts, "eager");
  }
  if (std::ranges::any_of(origins, isHooked)) {
    refuse(term.span, "only some of the values on the left have a hook for this operator, which is not translated");
  }
  Terms before;
  Variable* left = program.hold(term.parts[0], before, "left");
  Term* both = program.operation(term.op, {program.read(left), term.parts[1]}, "eager");
  return program.sequence(before, program.make(Tag::Conditional, {program.operation(Op::ToBool, {program.read(left)}),
                                                                  term.op == Op::And ? both : program.read(left),
                                                                  term.op == Op::And ? program.read(left) : both}));
}

/// A closure that holds the receiver. Null unless the member is a method for all of them.
Term* bindMethod(Program& program, Term& term) {
  const Type receivers = term[0].type.without(Kind::Null);
  std::set<std::size_t> counts;
  std::vector<std::string> names;
  for (const Type::Origin origin : receivers.only(Kind::Object).origins) {
    const Site& site = program.site(origin);
    const Function* method = site.fields.contains(term.name) ? nullptr : site.owner->method(term.name);
    counts.insert(method != nullptr ? method->parameters.size() : 0);
  }
  for (const Kind kind : receivers.kinds - Kind::Object) {
    const library::Function* row =
        kind == Kind::Map || kind == Kind::Class ? nullptr : methodRow(program.source, kind, term.name, 0);
    counts.insert(row != nullptr && !row->isVariadic ? row->parameters.size() : 0);
  }
  if (counts.size() != 1 || counts.contains(0) || program.source.idioms.hasPrototypes ||
      term.name == hookKey(Op::Initialize)) {
    return nullptr;
  }
  Terms before;
  Terms operands{program.read(
      program.hold(program.ofKinds(Tag::Require, term.parts[0], ir::anyKind - Kind::Null), before, "receiver"))};
  Function* bound = program.function("");
  for (char letter = 'a'; operands.size() < *counts.begin(); ++letter) {
    operands.push_back(program.read(bound->parameters.emplace_back(program.variable(std::string(1, letter)))));
  }
  bound->body = program.block({program.give(program.operation(Op::Call, std::move(operands), term.name))});
  return program.sequence(before, program.closure(bound));
}

/// Null unless the sequence makes its own iterator.
Term* loopByIterator(Program& program, Term& each) {
  const Term& sequence = each[0];
  const auto hasIterator = [&](Type::Origin origin) {
    const Site& site = program.site(origin);
    const std::string key = hookKey(Op::Iterate);
    return (site.owner != nullptr && site.owner->method(key) != nullptr) || site.fields.contains(key) ||
           std::ranges::any_of(site.prototypes.origins,
                               [&](Type::Origin one) { return program.site(one).fields.contains(key); });
  };
  if (!sequence.is(Tag::Operation) || std::ranges::none_of(sequence[0].type.origins, hasIterator)) {
    return nullptr;
  }
  Terms all;
  Variable* iterator = program.hold(program.operation(Op::Iterate, sequence.parts), all, "iterator");
  const auto ask = [&](Op op, Variable* receiver, std::string_view name = {}) {
    return program.operation(op, {program.read(receiver)}, name);
  };
  Terms turn;
  Term* goesOn = program.boolean(true);
  if (program.source.idioms.hasPrototypes) { // each step gives a record
    Variable* step = program.hold(ask(Op::Next, iterator), turn, "step");
    Term* isDone = program.primitive(Op::Coalesce, {ask(Op::Member, step, "done"), program.boolean(false)});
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
Term* unrolled(Program& program, const Term& each) {
  constexpr std::size_t mostTurns = 12;
  const Term& list = each[0].is(Tag::Operation) ? each[0][0] : each[0];
  bool canBeCopied = !contains(each.body(), {Tag::Break, Tag::Continue});
  visitBelow(each.body(),
             [&](const Term& term) { canBeCopied = canBeCopied && !term.is(Tag::Class) && !term.is(Tag::Function); });
  if (!program.isSecondTry || !list.is(Tag::List) || list.parts.size() > mostTurns || !canBeCopied ||
      each.variable->type.without(Kind::Null).kinds.size() < 2 ||
      contains(list, {Tag::Read, Tag::Operation, Tag::Assign, Tag::Sequence})) {
    return nullptr;
  }
  Terms turns;
  for (Term* element : list.parts) {
    turns.push_back(program.copy(*program.block({program.declare(each.variable, element), &each.body()})));
  }
  return program.block(std::move(turns));
}

/// The source has all values of a line before it turns any into text.
Term* printInOrder(Program& program, Term& line) {
  bool mayChange = false;
  bool isAtRisk = false;
  for (const Term* piece : line.parts) {
    const Term* value = piece->is(Tag::Operation) && piece->op == Op::ToString ? piece->parts[0] : piece;
    isAtRisk =
        isAtRisk || (mayChange && contains(*value, [](const Term& one) {
                       return one.is(Tag::Assign) || ir::OpSet{Op::Call, Op::SetIndex, Op::SetMember}.has(one.op);
                     }));
    mayChange = mayChange ||
                (value != piece && program.source.semantics.printing.showsElements && !value->type.origins.empty());
  }
  if (!isAtRisk || program.source.idioms.hasStaticTypes) {
    return nullptr;
  }
  Terms all;
  for (Term* piece : line.parts) {
    if (!piece->isLiteral()) {
      piece->parts[0] = program.read(program.hold(piece->parts[0], all));
    }
  }
  all.push_back(&line);
  return program.block(std::move(all));
}

bool isOpenLogic(const Term& term) {
  return term.is(Tag::Operation) && ir::logicalOps.has(term.op) && term.name.empty();
}

} // namespace

bool spellOutControl(Program& program) {
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    if (where.inHelper) {
      return nullptr;
    }
    if (Term* turns = term.is(Tag::ForEach) ? unrolled(program, term) : nullptr) {
      return turns;
    }
    if (isOpenLogic(term)) {
      return term[0].type.without(Kind::Bool).empty() ? nullptr : spellOutLogic(program, term);
    }
    return term.is(Tag::Operation) && term.op == Op::Member ? bindMethod(program, term)
           : term.is(Tag::ForEach)                          ? loopByIterator(program, term)
           : term.is(Tag::Print)                            ? printInOrder(program, term)
                                                            : nullptr;
  });
}

bool settleLogic(Program& program) {
  return rewrite(program, [&](Term& term, const Where&) {
    return isOpenLogic(term)
               ? program.primitive(term.op, {term.parts[0], program.operation(Op::ToBool, {term.parts[1]})})
               : nullptr;
  });
}

} // namespace polyexpr::translate
