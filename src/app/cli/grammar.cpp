#include "app/cli/shared_options.h"

#include "polyexpr/inspect.h"

namespace polyexpr::cli {
namespace {

class GrammarCommand final : public Command {
public:
  GrammarCommand()
      : Command(
            {"grammar", "", "Write a dialect's ANTLR grammar", "  polyexpr grammar --dialect mine.toml > Mine.g4"}) {}

  OptionList options() override { return {once(dialectOption(dialect_, "The dialect"))}; }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    if (dialect_.empty()) {
      usageError("--dialect is missing; it takes a dialect's name or file");
    }
    const std::string text = require(grammarOf(dialect_));
    console.writeText(text);
    return 0;
  }

private:
  std::string dialect_;
};

} // namespace

std::unique_ptr<Command> makeGrammar() { return std::make_unique<GrammarCommand>(); }

} // namespace polyexpr::cli
