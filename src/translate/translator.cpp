#include "translate/translator.h"

namespace polyexpr::translate {

Output translate(const Reader::Input& input, const Language& target) {
  std::set<std::string, std::less<>> taken;
  for (const lower::Variable& variable : input.resolution.variables) {
    taken.emplace(variable.name);
  }
  constexpr int mostPasses = 50; // each passes kinds one assignment further back round a loop
  Knowledge knowledge;
  for (int pass = 0; pass < mostPasses; ++pass) {
    Budget::check();
    const Knowledge before = knowledge;
    Names names(target, taken);
    Printer printer(target, input.settings.limits.nesting, names);
    try {
      Reader(input, knowledge, printer).readProgram();
    } catch (const Error& error) {
      if (error.kind != ErrorKind::Untranslatable || knowledge == before) {
        throw;
      }
    }
    if (knowledge != before) {
      continue;
    }
    Output output{printer.finish(!input.tree.isSnippet)};
    for (std::size_t variable = 0; variable < knowledge.variables.size(); ++variable) {
      if (const std::string name(input.resolution.variables[variable].name); knowledge.variables[variable].isFree) {
        output.freeVariables.push_back({name, names.keep(name), input.freeKinds.at(name)});
      }
    }
    return output;
  }
  fail(ErrorKind::Untranslatable, Span{}, "the kinds of the variables have not settled after {} passes", mostPasses);
}

} // namespace polyexpr::translate
