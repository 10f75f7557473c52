// Dictionaries, for a target that has less of them.

#include "translate/passes.h"

#include "base/text/suggest.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool takesKey(const Term& term) {
  return term.isAny({Intrinsic::EntryAt, Intrinsic::PresentEntry, Intrinsic::EntryOrNull, Intrinsic::SetEntry,
                     Intrinsic::HasKey, Intrinsic::RemoveEntry});
}

/// The kinds of key that each dictionary is filled or asked with.
std::map<int, KindSet> keyKinds(Program& program) {
  std::map<int, KindSet> kinds;
  visit(program, [&](const Term& term, const Where&) {
    for (const Type::Origin origin : takesKey(term)             ? term[0].type.origins
                                     : term.is(Tag::Dictionary) ? term.type.origins
                                                                : std::vector<Type::Origin>{}) {
      kinds[origin.site] |= program.site(origin).keys.kinds | (takesKey(term) ? term[1].type.kinds : KindSet{});
    }
  });
  return kinds;
}

/// Fills an empty dictionary entry by entry.
Term* withoutLiteral(Program& program, Term& literal) {
  Terms entries = std::exchange(literal.parts, {});
  Terms statements;
  Variable* filled = program.hold(&literal, statements, "entries");
  for (std::size_t key = 0; key < entries.size(); key += 2) {
    statements.push_back(program.evaluate(
        program.intrinsic(Intrinsic::SetEntry, {program.read(filled), entries[key], entries[key + 1]})));
  }
  return program.sequence(statements, program.read(filled));
}

} // namespace

void adaptDictionaries(Program& program) {
  const Idioms& idioms = program.target.idioms;
  const bool takesOnlyStrings = !idioms.dictionary.empty() && idioms.computedEntry.empty();
  const std::map<int, KindSet> kinds = keyKinds(program);
  const auto keysOf = [&](const Term& dictionary) {
    KindSet all;
    for (const Type::Origin origin : dictionary.type.only(Kind::Map).origins) {
      all |= kinds.contains(origin.site) ? kinds.at(origin.site) : all;
    }
    const bool isTold = takesOnlyStrings
                            ? all == Kind::Integer || (all - Kind::String).empty()
                            : !program.target.semantics.operands.oneNumberType || (all & ir::numberKinds).size() < 2;
    if (!isTold) {
      refuse(dictionary.span, "the keys of this dictionary may be {}, which those of {} cannot be",
             types::kindsText(all), program.target.title);
    }
    return all;
  };
  rewrite(program, [&](Term& term, const Where&) -> Term* {
    if (!takesKey(term) && !term.is(Tag::Dictionary) && !term.is(Intrinsic::Keys)) {
      return nullptr;
    }
    const bool spellsKeys = keysOf(term.is(Tag::Dictionary) ? term : term[0]) == Kind::Integer && takesOnlyStrings;
    if (term.is(Intrinsic::Keys)) {
      return spellsKeys ? program.helper("integersOf", {&term}) : nullptr;
    }
    if (term.is(Intrinsic::EntryOrNull) && !term.type.has(Kind::Null)) {
      term.intrinsic = Intrinsic::PresentEntry;
    }
    bool isLiteral = !idioms.dictionary.empty();
    std::set<std::string> seen;
    for (std::size_t key = takesKey(term) ? 1 : 0; key < term.parts.size();
         key += takesKey(term) ? term.parts.size() : 2) {
      term.parts[key] = spellsKeys ? program.intrinsic(Intrinsic::NumberText, {term.parts[key]}) : term.parts[key];
      isLiteral =
          isLiteral && (term[key].is(Tag::String) ? seen.insert(term[key].name).second : !idioms.computedEntry.empty());
    }
    return term.is(Tag::Dictionary) && !isLiteral && !term.parts.empty() ? withoutLiteral(program, term) : nullptr;
  });
}

} // namespace polyexpr::translate
