#include "tools/conform/generate/families.h"

namespace polyexpr {

std::optional<Diagnostic> generateSuite(const GenerateOptions& options,
                                        const std::function<void(std::string_view)>& onLine) {
  return pipeline::guarded(nullptr, [&] {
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
  });
}

} // namespace polyexpr
