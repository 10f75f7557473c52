#include "cli/shared_options.h"

#include "polyexpr/inspect.h"

namespace polyexpr::cli {
namespace {

class CheckCommand final : public Command {
public:
  CheckCommand()
      : Command({"check", "[EXPR]", "Find errors without running, and where upstream reads a source differently",
                 "  polyexpr check --dialect melon 'a + 1 != b'\n"
                 "  polyexpr check --file program.ot"}) {}

  OptionList options() override { return input_.options(); }

  int run(const std::vector<std::string>& operands, Console& console) override {
    input_.settle(operands);
    const CheckReport report = check(input_.source.read(input_.settings.limits), input_.settings, input_.bindings);
    if (console.json) {
      std::vector<Json> warnings;
      for (const Diagnostic& warning : report.warnings) {
        warnings.push_back(jsonOf(warning));
      }
      console.write((report.error ? failureJson(*report.error) : Json().flag("ok", true)).list("warnings", warnings));
      return report.error ? exitCodeOf(report.error->kind) : 0;
    }
    for (const Diagnostic& warning : report.warnings) {
      console.show(warning);
    }
    return report.error ? console.report(*report.error) : 0;
  }

private:
  EvaluationOptions input_;
};

} // namespace

std::unique_ptr<Command> makeCheck() { return std::make_unique<CheckCommand>(); }

} // namespace polyexpr::cli
