// The places where Emojicode needs a variable that the other dialects do not.

#include "dialects/emojicode/translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

/// Whether it is in a variable, or a part of what is.
bool isHeld(const Term& term) {
  const Term& value = bare(term);
  return value.is(Tag::Field) || value.is(Intrinsic::ElementAt) ? isHeld(value[0])
         : value.is(Tag::Sequence)                              ? isHeld(value.value())
                                                                : value.is(Tag::Read);
}

} // namespace

bool buildMixedLiterals(Program& program) {
  return rewrite(program, [&](Term& term, const Where&) -> Term* {
    const std::size_t stride = term.is(Tag::Dictionary) ? 2 : 1;
    const Type held = term.is(Tag::List) || term.is(Tag::Dictionary) ? program.site(term.site).elements : Type();
    bool isMixed = false;
    for (std::size_t value = stride - 1; value < term.parts.size() && !held.empty(); value += stride) {
      isMixed = isMixed || held.kinds != term[value].type.kinds || held.kinds.size() > 1 || held.is(Kind::Null) ||
                commonClass(program, held) != commonClass(program, term[value].type);
    }
    if (!isMixed) {
      return nullptr;
    }
    const Terms parts = std::exchange(term.parts, {});
    Terms statements;
    Variable* built = program.hold(&term, statements, "items");
    for (auto next = parts.begin(); next != parts.end(); next += static_cast<std::ptrdiff_t>(stride)) {
      Terms operands{program.read(built)};
      operands.insert(operands.end(), next, next + static_cast<std::ptrdiff_t>(stride));
      statements.push_back(program.evaluate(
          program.intrinsic(stride == 1 ? Intrinsic::Append : Intrinsic::SetEntry, std::move(operands))));
    }
    built->isBuilder = true;
    return program.sequence(statements, program.read(built));
  });
}

// Unless a variable holds it, upstream frees a parameter or a receiver that is returned, a collection that a closure
// gives, a new list whose element is still in use, and an element while the string that replaces it is made from it.
bool holdWhatUpstreamFrees(Program& program) {
  if (!program.target.native) {
    return false;
  }
  survey(program);
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    const auto readsElement = [](const Term& one) {
      return one.isAny({Intrinsic::ElementAt, Intrinsic::EntryOrNull, Intrinsic::PresentEntry});
    };
    if (term.isAny({Intrinsic::SetElement, Intrinsic::SetEntry}) && term.value().type.has(Kind::String) &&
        contains(term.value(), readsElement) && !readsElement(bare(term.value()))) {
      Terms before;
      for (Term*& part : term.parts) {
        const bool isFixed = part->isLiteral() || (part->isPlain() && effectOf(term.value()) != Effect::Acts);
        part = isFixed ? part : program.read(program.hold(part, before, &part == &term.parts.back() ? "text" : "held"));
      }
      return program.sequence(before, &term);
    }
    if (where.parent == nullptr || term.type.origins.empty()) {
      return nullptr;
    }
    const Term& value = bare(term);
    const bool returnsParameter = where.parent->is(Tag::Return) && value.is(Tag::Read) &&
                                  (value.variable->declaration == nullptr || value.variable->owner != where.function);
    const bool isTemporary = (term.is(Tag::Call) || term.is(Tag::Helper)) &&
                             term.type.meets({Kind::Array, Kind::Map}) && !where.parent->isStatement() &&
                             !where.parent->is(Tag::Assign);
    const bool lendsElement = where.parent->is(Intrinsic::ElementAt) && !isHeld(term);
    if (!returnsParameter && !isTemporary && !lendsElement) {
      return nullptr;
    }
    Terms before;
    Variable* held = program.hold(&term, before, returnsParameter && value.variable->isReceiver ? "me" : "held");
    return program.sequence(before, program.read(held));
  });
}

bool foldNullFields(Program& program) {
  return rewrite(program, [&](Term& term, const Where&) {
    return term.is(Tag::Field) && term.type.is(Kind::Null)
               ? program.sequence({program.evaluate(term.parts[0])}, program.null())
               : nullptr;
  });
}

} // namespace polyexpr::dialects::emojicode
