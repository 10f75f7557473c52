#include "translate/translator.h"

#include "translate/passes.h"
#include "translate/schedule.h"

namespace polyexpr::translate {
namespace {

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
  program.keepsNumbersAlike = setup.source.semantics.operands.oneNumberType;
  runPasses(program, Stage::Outline);
  output.text = print(program);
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
  runPasses(program, Stage::Tidying);
  return print(program);
}

} // namespace polyexpr::translate
