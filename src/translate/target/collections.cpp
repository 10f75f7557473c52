// Dictionaries and loops, for a target that has less of them.

#include "translate/passes.h"

#include "text/suggest.h"
#include "translate/target/spellings.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool takesKey(const Term& term) {
  return term.is(Tag::Job) && isAmong(term.name, "entryAt presentEntry entryOrNull setEntry hasKey removeEntry");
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
    statements.push_back(
        program.evaluate(program.job("setEntry", {program.read(filled), entries[key], entries[key + 1]})));
  }
  return program.sequence(statements, program.read(filled));
}

bool hasOwnJump(const Term& term, Tag jump) {
  return term.is(jump) || (!term.is(Tag::Loop) && !term.is(Tag::ForEach) &&
                           std::ranges::any_of(term.parts, [&](const Term* part) { return hasOwnJump(*part, jump); }));
}

/// `for (counter = start; counter < stop; ...)`, where the loop's own variable is what `element` makes of the counter.
Term* counted(Program& program, Term& each, Terms all, Variable* counter, Term* stop, Term* element) {
  Terms turn{&each.body()};
  if (element != nullptr) {
    turn.insert(turn.begin(), program.declare(each.variable, element));
  }
  all.push_back(
      program.loop(program.primitive(Op::Less, {program.read(counter), stop}), std::move(turn),
                   {program.assign(counter, program.primitive(Op::Add, {program.read(counter), program.number(1)}))}));
  return program.block(std::move(all));
}

bool isConstant(const Term& term) { return term.isLiteral() || (term.is(Tag::Read) && !term.variable->isAssigned); }

Term* lowerLoop(Program& program, Term& each) {
  const Idioms& idioms = program.target.idioms;
  const auto isSpelled = [&](std::string_view job) { return spellingOf(program.target, job, {}, true) != nullptr; };
  const bool canStay = !idioms.openForEach.empty() && (idioms.hasJumps || !hasOwnJump(each.body(), Tag::Break));
  Term& sequence = each[0];
  Terms all;
  if (!sequence.isJob("upTo")) {
    const bool seesChanges = idioms.isTyped() && std::ranges::any_of(sequence.type.origins, [&](Type::Origin one) {
                               return program.site(one).isChanged;
                             });
    if ((canStay && !seesChanges) || sequence.isJob("eachKey") || sequence.isJob("upThrough")) {
      return nullptr;
    }
    Variable* list =
        sequence.is(Tag::Read) && isConstant(sequence) ? sequence.variable : program.hold(&sequence, all, "list");
    Variable* index = program.hold(program.number(0), all, "index");
    return counted(program, each, all, index, program.job("count", {program.read(list)}),
                   program.job("elementAt", {program.read(list), program.read(index)}));
  }
  if (canStay && sequence.has(Flag::Ascending) && isSpelled("upTo")) {
    return nullptr;
  }
  const bool hasTwoTurns = sequence[0].is(Tag::Number) && sequence[1].is(Tag::Number) && sequence[1].number.isSmall() &&
                           compare(sequence[0].number, sequence[1].number.small() - 1) < 0;
  if (canStay && hasTwoTurns && isSpelled("upThrough")) {
    each.parts[0] = program.job("upThrough", {sequence.parts[0], program.number(sequence[1].number.small() - 1)});
    return &each;
  }
  const bool countsItself = !each.variable->isAssigned && !each.variable->isCaptured;
  Variable* counter = countsItself ? each.variable : program.variable("index");
  Term* stop = sequence.parts[1];
  if (!isConstant(*stop) && isConstant(sequence[0])) {
    stop = program.read(program.hold(stop, all, "stop"));
  }
  all.push_back(program.declare(counter, sequence.parts[0]));
  stop = isConstant(*stop) ? stop : program.read(program.hold(stop, all, "stop"));
  return counted(program, each, all, counter, stop, countsItself ? nullptr : program.read(counter));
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
    if (!takesKey(term) && !term.is(Tag::Dictionary) && !term.isJob("keys")) {
      return nullptr;
    }
    const bool spellsKeys = keysOf(term.is(Tag::Dictionary) ? term : term[0]) == Kind::Integer && takesOnlyStrings;
    if (term.isJob("keys")) {
      return spellsKeys ? program.job("integersOf", {&term}) : nullptr;
    }
    term.name = term.isJob("entryOrNull") && !term.type.has(Kind::Null) ? "presentEntry" : term.name;
    bool isLiteral = !idioms.dictionary.empty();
    std::set<std::string> seen;
    for (std::size_t key = takesKey(term) ? 1 : 0; key < term.parts.size();
         key += takesKey(term) ? term.parts.size() : 2) {
      term.parts[key] = spellsKeys ? program.job("numberText", {term.parts[key]}) : term.parts[key];
      isLiteral =
          isLiteral && (term[key].is(Tag::String) ? seen.insert(term[key].name).second : !idioms.computedEntry.empty());
    }
    return term.is(Tag::Dictionary) && !isLiteral && !term.parts.empty() ? withoutLiteral(program, term) : nullptr;
  });
}

bool lowerLoops(Program& program) {
  return rewrite(program,
                 [&](Term& term, const Where&) { return term.is(Tag::ForEach) ? lowerLoop(program, term) : nullptr; });
}

} // namespace polyexpr::translate
