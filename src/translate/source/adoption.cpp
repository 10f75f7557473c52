#include "translate/passes.h"

#include "base/text/unicode.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Whether it surely fails, and uses as a function or a collection what may be a free variable of an assumed type.
const Variable* misreadVariable(const Program& program, const Term& term) {
  const bool isStructural =
      ir::OpSet{Op::Call, Op::Member, Op::SetMember, Op::Index, Op::SetIndex, Op::Iterate, Op::Size}.has(term.op);
  if (!term.type.empty() || term.parts.empty() || !(term.is(Tag::Operation) || term.is(Tag::Helper))) {
    return nullptr;
  }
  for (const Term* part : term.parts) {
    if (part->is(Tag::Read) && part->variable->isAssumed &&
        (term.row != nullptr || term.is(Tag::Helper) || isStructural
             ? part == term.parts.front()
             : term.value().type.origins.size() + term.operand().type.origins.size() > 0)) {
      return part->variable;
    }
  }
  const auto mayBeIt = [&](const Variable* free) { return free->isAssumed && term[0].type.is(free->given); };
  const auto found = std::ranges::find_if(program.freeVariables, mayBeIt);
  return isStructural && term[0].is(Tag::Read) && found != program.freeVariables.end() ? *found : nullptr;
}

} // namespace

bool dropUnreached(Program& program) {
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    if (where.inHelper || !(term.is(Tag::Operation) || term.is(Tag::Helper))) {
      return nullptr;
    }
    const auto last = std::ranges::find_if(term.parts, [](const Term* part) { return part->type.empty(); });
    if (last == term.parts.end()) {
      if (const Variable* free = misreadVariable(program, term)) {
        refuse(
            term.span,
            "{} is used as a function, a list or a record, and a free variable can be only a number, a bool or a string; make it a parameter of a function",
            quote(free->name));
      }
      return nullptr;
    }
    Terms effects;
    std::ranges::transform(term.parts, std::back_inserter(effects), [&](Term* one) { return program.evaluate(one); });
    return program.sequence(std::move(effects), program.failure("unreachable"));
  });
}

void adoptOperations(Program& program) {
  rewrite(program, [&](Term& term, const Where&) -> Term* {
    // A condition that becomes a call of a helper no longer tells inference that it has ruled out null.
    if (term.is(Tag::Read) && term.variable->type.has(Kind::Null) && !term.type.empty() && !term.type.has(Kind::Null)) {
      return program.ofKinds(Tag::Assume, &term, ir::anyKind - Kind::Null);
    }
    if (!term.is(Tag::Operation)) {
      return nullptr;
    }
    if (term.function == nullptr) {
      const std::optional<Op> op = plainOperator(program, term);
      return !op               ? program.failure("unreachable")
             : *op == Op::None ? term.parts[0]
                               : program.primitive(*op, term.parts);
    }
    const Term& whole = term.function->body->operand().operand();
    if (whole.is(Tag::Fail) && whole.name.starts_with('!')) {
      refuse(term.span, "{}", whole.name.substr(1));
    }
    Term* call = program.make(Tag::Helper, term.parts, term.function->name);
    call->function = term.function;
    call->function->key = call->name;
    return call;
  });
  visit(program, [](Term& term, const Where&) {
    term.name = term.is(Tag::Fail) && term.name.starts_with('!') ? "wrong type" : term.name;
  });
}

} // namespace polyexpr::translate
