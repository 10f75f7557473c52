#include "translate/translator.h"

#include "translate/passes.h"
#include "translate/schedule.h"

namespace polyexpr::translate {
namespace {

/// A refusal that ends the work joins those that were found on the way.
void gathering(Program& program, const std::function<void()>& work) {
  try {
    work();
  } catch (Error& error) {
    if (error.kind != ErrorKind::Untranslatable) {
      throw;
    }
    // Without the code that was refused, what it calls looks like an entry point.
    if (program.obstacles.empty() || (program.entries.empty() && error.span != program.obstacles.back().span)) {
      program.obstacles.push_back(std::move(error));
    }
    program.lacksStatements = true;
  }
}

void requireNoObstacle(Program& program) {
  if (!program.obstacles.empty()) {
    std::ranges::stable_sort(program.obstacles, {}, &Error::span);
    Error first = program.obstacles.front();
    first.others.assign(program.obstacles.begin() + 1, program.obstacles.end());
    throw std::move(first);
  }
}

class Translator {
public:
  Translator(const Original& original, const Setup& setup) : original_(original), setup_(setup) {}

  /// A refused program gets a second try, with means that read less well: a call on literals becomes its value, a loop
  /// over a literal its turns, a function gets a copy for each kind of argument, and a function that the source makes
  /// only once moves to the top level.
  Output run(Request::Assume assume) {
    try {
      return attempt(assume, false);
    } catch (const Error& error) {
      if (error.kind != ErrorKind::Untranslatable) {
        throw;
      }
    }
    return attempt(assume, true);
  }

  /// Nothing for a refusal.
  std::optional<Output> tryTo(Request::Assume assume) {
    try {
      return run(assume);
    } catch (const Error& error) {
      if (error.kind != ErrorKind::Untranslatable) {
        throw;
      }
      return std::nullopt;
    }
  }

  bool opensInner = false;
  bool hasOpenTypes = false; // some parameter of an entry point has more than one

private:
  Output attempt(Request::Assume assume, bool isSecondTry) {
    Program program(setup_.source, setup_.target);
    HelperLibrary helpers(program, setup_.parseHelper);
    program.findHelper = [&](std::string_view name) { return helpers.instantiate(name); };
    program.findClass = [&](std::string_view name) { return helpers.classNamed(name); };
    program.settings = setup_.settings;
    program.request = setup_.request;
    program.renames = Renames(setup_.request.renames);
    program.request.assume = assume;
    program.request.opensInner = opensInner;
    program.isSecondTry = isSecondTry;
    program.keepsNumbersAlike = setup_.source.semantics.operands.oneNumberType;
    const auto& makeReader = setup_.source.idioms.makeReader;
    Output output;
    const auto read = [&] {
      (makeReader != nullptr ? makeReader(program, original_) : std::make_unique<Reader>(program, original_))
          ->readProgram();
    };
    gathering(program, read);
    for (const Variable* free : program.freeVariables) {
      output.freeVariables.push_back(
          {free->name, "", original_.freeKinds.at(free->name), free->given == ir::numberKinds});
    }
    if (!program.lacksStatements) {
      gathering(program, [&] { runPasses(program, Stage::Outline); });
    }
    hasOpenTypes = !program.suggestions.empty();
    requireNoObstacle(program);
    program.renames.requireAllTaken(setup_.target.title);
    output.text = print(program);
    output.isSnippet = program.isSnippet;
    for (const Function* helper : program.helpers) {
      output.guessesDigits = helper->key == "decimalText" ? helper->span : output.guessesDigits;
    }
    for (std::size_t position = 0; position < output.freeVariables.size(); ++position) {
      output.freeVariables[position].targetName = program.freeVariables[position]->name;
    }
    output.innerNames = std::move(program.innerNames);
    output.interface = describeEntryPoints(program);
    if (assume != Request::Assume::No) {
      output.assumed = std::move(program.suggestions);
    }
    return output;
  }

  const Original& original_;
  const Setup& setup_;
};

} // namespace

Output translate(const Original& original, const Setup& setup) {
  Translator translator(original, setup);
  if (setup.request.assume != Request::Assume::No) {
    return translator.run(setup.request.assume);
  }
  Output output;
  try {
    output = translator.run(Request::Assume::No);
  } catch (Error& error) {
    if (error.kind == ErrorKind::Untranslatable && translator.hasOpenTypes) { // if types do not help, that is the news
      const Output typed = translator.run(Request::Assume::Silently);
      error.notes.push_back("it translates with these types, which --assume accepts: " +
                            typeOptionsText(typed.assumed));
    }
    throw;
  }
  const std::optional<Output> typed =
      translator.hasOpenTypes ? translator.tryTo(Request::Assume::Silently) : std::nullopt;
  // In a file of functions, the user is likely to call those too that the others call.
  translator.opensInner = !output.innerNames.empty() && setup.request.types.empty();
  if (std::optional<Output> open = translator.opensInner ? translator.tryTo(Request::Assume::No) : std::nullopt) {
    output = std::move(*open);
  }
  if (typed && typed->text.size() < output.text.size() * 9 / 10) {
    output.plainerWith = typed->assumed;
  }
  return output;
}

void write(const Language& target, const HelperLibrary::Parse& parseHelper, const std::function<void(Program&)>& build,
           const std::function<void(Program&, std::string)>& look) {
  Program program(target, target);
  HelperLibrary helpers(program, parseHelper);
  program.findHelper = [&](std::string_view name) { return helpers.instantiate(name); };
  build(program);
  runPasses(program, Stage::Tidying);
  look(program, print(program));
}

} // namespace polyexpr::translate
