#include "tools/conform/generate/families.h"

#include "base/limits/host_call.h"
#include "tools/conform/generate/table_cases.h"
#include "tools/conform/suite.h"

namespace polyexpr {
namespace {

void generateValueCases(const GenerateOptions& options, const std::function<void(std::string_view)>& onLine) {
  using namespace conform;
  CaseMaker maker(options, onLine);
  for (const auto addFamily : {addOperatorPairs, addOperandTypes, addValues, addTruths, addBoundaries, addOrders,
                               addAssignments, addOverloads, addSyntax}) {
    addFamily(maker);
  }
  for (const auto& [name, statements, definitions] : maker.dialect.testTemplates().programs) {
    maker.addProgram(std::string(name), maker.writer.program(statements, definitions), Topic::Unstated);
  }
  addRandomCases(maker, options.count);
}

} // namespace

std::optional<Diagnostic> generateSuite(const GenerateOptions& options,
                                        const std::function<void(std::string_view)>& onLine) {
  return pipeline::guarded(nullptr, [&] {
    conform::Reference reference({.dialect = options.dialect}, conform::Reference::Messages::Plain);
    const lower::SyntaxRules& syntax = reference.frontEnd().dialect.syntax();
    if (syntax.operators.hasMeanings()) {
      // Otherwise each longer case would be given a stack of its own.
      withStack(stackFor(Limits{}.nesting) + Stack::usualBytes, [&] { generateValueCases(options, onLine); });
    }
    if (syntax.isPartial || std::ranges::count(syntax.operators.all(), ir::Op::None, &ir::Operator::op) != 0) {
      const std::vector<Case> cases = conform::tableCases(reference);
      if (!syntax.operators.hasMeanings() && cases.size() < options.count) {
        fail(ErrorKind::Usage, {}, "this table has only levels, which give {} cases; leave out --count", cases.size());
      }
      for (const Case& one : cases) {
        callHost([&] { onLine(conform::formatCase(one)); });
      }
    }
  });
}

} // namespace polyexpr
