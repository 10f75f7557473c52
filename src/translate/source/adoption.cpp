#include "translate/passes.h"

#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool isUnreached(const Term* term) { return term->type.empty(); }

/// The library's method of that name, if no class of the program has one.
const library::Function* likelyRow(Program& program, const Term& call) {
  if (std::ranges::any_of(program.classes, [&](const Class& one) { return one.method(call.name) != nullptr; })) {
    return nullptr;
  }
  for (const Kind kind : call[0].type.empty() ? KindSet{Kind::Array, Kind::String, Kind::Real} : call[0].type.kinds) {
    if (const library::Function* row = methodRow(program.source, kind, call.name, call.parts.size())) {
      return row;
    }
  }
  return nullptr;
}

/// What a call or a member most likely is. Null for any other operation.
Term* likelyMeaning(Program& program, const Term& term) {
  if (term.op == Op::Member || term.op == Op::SetMember) {
    return program.make(term.op == Op::Member ? Tag::Field : Tag::SetField, term.parts, term.name);
  }
  if (term.op == Op::ToBool || term.op == Op::Iterate || (term.op == Op::ToString && !term.name.empty())) {
    return term.parts[0];
  }
  if (term.op != Op::Call || (!term.name.empty() && likelyRow(program, term) != nullptr)) {
    return nullptr;
  }
  if (term.name.empty()) {
    return term[0].is(Tag::ClassValue) ? program.instance(term[0].owner, {term.parts.begin() + 1, term.parts.end()})
                                       : program.make(Tag::Call, term.parts);
  }
  if (term.has(Flag::Arrow) || !program.source.idioms.hasPrototypes) {
    return program.make(Tag::Send, term.parts, term.name);
  }
  Terms parts = term.parts;
  parts[0] = program.operation(Op::Member, {parts[0]}, term.name);
  return program.make(Tag::Call, std::move(parts));
}

Kind likelyKind(Program& program, const Term& term, std::size_t position) {
  const library::Function* row = term.op == Op::Call ? likelyRow(program, term) : term.row;
  if (row != nullptr && position < row->parameters.size()) {
    const KindSet takes = row->parameters[position] & (KindSet{Kind::Array} | (ir::scalarKinds - Kind::Null));
    return takes.empty() || takes.has(Kind::Integer) ? Kind::Integer : takes.first();
  }
  if (term.is(Tag::Helper) || ir::OpSet{Op::Index, Op::SetIndex, Op::Size}.has(term.op)) {
    return position == 0 ? Kind::Array : Kind::Integer;
  }
  const KindSet other =
      term.parts.size() == 2 ? term[1 - position].type.kinds & (ir::scalarKinds - Kind::Null) : KindSet{};
  return !other.empty()               ? other.first()
         : term.op == Op::Not         ? Kind::Bool
         : term.op == Op::Concatenate ? Kind::String
                                      : Kind::Integer;
}

} // namespace

bool guessOperands(Program& program) {
  std::set<const Term*> changed; // their parents wait for what they turn out to give
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    const bool waits = std::ranges::any_of(term.parts, [&](const Term* part) { return changed.contains(part); });
    if (waits && !term.isStatement()) {
      changed.insert(&term);
    }
    if (waits || where.inHelper || !(term.is(Tag::Operation) || term.is(Tag::Helper)) ||
        std::ranges::none_of(term.parts, isUnreached)) {
      return nullptr;
    }
    if (program.target.idioms.hasStaticTypes) { // no guess would fit the other types
      Terms effects;
      std::ranges::transform(term.parts, std::back_inserter(effects), [&](Term* one) { return program.evaluate(one); });
      return program.sequence(std::move(effects), program.failure("unreachable"));
    }
    if (Term* plain = likelyMeaning(program, term)) {
      return plain;
    }
    for (std::size_t position = 0; position < term.parts.size(); ++position) {
      if (isUnreached(term.parts[position])) {
        term.parts[position] = program.ofKinds(Tag::Assume, term.parts[position], likelyKind(program, term, position));
        term[position].flags = Flag::Guess;
      }
    }
    changed.insert(&term);
    return &term;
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
