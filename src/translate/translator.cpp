#include "translate/translator.h"

#include "translate/inference.h"
#include "translate/passes.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using Pass = bool (*)(Program&);

/// Runs the first of the passes that has something to do, on fresh types, until none has. The types are then valid.
void settle(Program& program, std::initializer_list<Pass> passes) {
  constexpr int mostRounds = 400; // each removes something, and helpers nest only so deep
  for (int round = 0; round < mostRounds; ++round) {
    inferTypes(program);
    if (std::ranges::none_of(passes, [&](Pass pass) { return pass(program); })) {
      return;
    }
  }
  refuse(program.root->span, "the types in this program have not settled after {} rounds", mostRounds);
}

void makeRulesExplicit(Program& program) {
  program.keepsNumbersAlike = program.source.semantics.operands.oneNumberType;
  removeTopLevelReturn(program);
  visit(program,
        [&](const Term& term, const Where&) { program.hasHandlers = program.hasHandlers || term.is(Tag::Try); });
  if (!program.source.idioms.hasStaticTypes && (program.isSecondTry || program.target.idioms.hasStaticTypes)) {
    specialize(program);
  }
  settle(program, {spellOutControl});
  if (program.source.idioms.hasPrototypes) {
    settleObjects(program);
    settle(program, {spellOutControl, guessOperands});
  } else if (guessOperands(program)) {
    settle(program, {guessOperands});
  }
  if (lookUpFirst(program)) {
    settle(program, {spellOutControl, guessOperands});
  }
  adoptOperations(program);
  if (std::exchange(program.keepsNumbersAlike, false)) {
    widenIntegers(program);
  }
  settle(program, {simplify});
  widenBytes(program);
  settle(program, {simplify, spellOutCopies});
  matchArguments(program);
  inferTypes(program);
  settleClasses(program);
  unwindByHand(program);
}

bool lower(Program& program) {
  const bool hasLoweredOperators = lowerOperators(program);
  return hasLoweredOperators || lowerIntrinsics(program);
}

bool lowerOwn(Program& program) {
  return program.target.idioms.lower != nullptr && program.target.idioms.lower(program);
}

void removeWhatTargetLacks(Program& program) {
  settle(program, {simplify});
  adaptDictionaries(program);
  settle(program, {simplify, lowerOwn, lowerLoops, lower, lowerChecks});
  pinTypes(program);
  orderDeclarations(program);
  adaptClosures(program);
  settle(program, {lowerIntrinsics});
  chooseOperators(program);
  hoist(program);
  lowerJumps(program);
  inferTypes(program);
  adaptClasses(program);
  if (program.target.idioms.finish) {
    program.target.idioms.finish(program);
  }
}

std::string written(Program& program) {
  removeWhatTargetLacks(program);
  mergeHelpers(program);
  chooseNames(program);
  return print(program);
}

Output attempt(const Original& original, const Setup& setup, bool isSecondTry) {
  Program program(setup.source, setup.target);
  HelperLibrary helpers(program, setup.parseHelper);
  program.findHelper = [&](std::string_view name) { return helpers.instantiate(name); };
  program.findClass = [&](std::string_view name) { return helpers.classNamed(name); };
  program.settings = setup.settings;
  program.isSecondTry = isSecondTry;
  const auto makeReader = setup.source.idioms.makeReader;
  (makeReader != nullptr ? makeReader(program, original) : std::make_unique<Reader>(program, original))->readProgram();

  Output output;
  for (const Variable* free : program.freeVariables) {
    output.freeVariables.push_back({free->name});
  }
  makeRulesExplicit(program);
  output.text = written(program);
  for (std::size_t position = 0; position < output.freeVariables.size(); ++position) {
    output.freeVariables[position].targetName = program.freeVariables[position]->name;
    output.freeVariables[position].kind = program.freeVariables[position]->given.first();
  }
  return output;
}

} // namespace

// A refused program gets a second try, with means that read less well: a call on literals becomes its value, a loop
// over a literal its turns, a function gets a copy for each kind of argument, and a function that the source makes only
// once moves to the top level.
Output translate(const Original& original, const Setup& setup) {
  try {
    return attempt(original, setup, false);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Untranslatable) {
      throw;
    }
  }
  // A variable with one type cannot be whole at first and then a fraction, so such a one is not assumed to be whole.
  NameKinds kinds = original.freeKinds;
  for (const lower::Variable& variable : original.resolution.variables) {
    const auto kind = kinds.find(variable.name);
    if (setup.source.semantics.operands.oneNumberType && setup.target.idioms.hasStaticTypes && variable.assigned &&
        kind != kinds.end() && kind->second == Kind::Integer && !original.declared.contains(variable.name)) {
      kind->second = Kind::Real;
    }
  }
  return attempt({original.tree, original.written, original.resolution, kinds, original.declared}, setup, true);
}

std::string write(const Language& target, const HelperLibrary::Parse& parseHelper,
                  const std::function<void(Program&)>& build) {
  Program program(target, target);
  HelperLibrary helpers(program, parseHelper);
  program.findHelper = [&](std::string_view name) { return helpers.instantiate(name); };
  build(program);
  return written(program);
}

} // namespace polyexpr::translate
