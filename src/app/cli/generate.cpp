#include "app/cli/shared_options.h"

#include "polyexpr/conform.h"

namespace polyexpr::cli {
namespace {

class GenerateCommand final : public Command {
public:
  GenerateCommand()
      : Command({"generate", "", "Write a conformance suite for a dialect",
                 "  polyexpr generate --dialect melon > melon.jsonl\n"
                 "  polyexpr generate --dialect bleach --native --seed 7 --count 5000"}) {}

  OptionList options() override {
    return {once(dialectOption(settings_.dialect, "The suite's dialect")),
            {"--native", &settings_.native, "",
             "Make a suite for the language's own implementation, without what that leaves undefined"},
            {"--documented", &settings_.documented, "",
             "Leave out what follows only from the implementation, and not from the language's Operators page"},
            {"--seed", &seed_, "N", "The same seed gives the same suite (1)"},
            {"--count", &settings_.count, "N", "Write at least so many cases"}};
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    if (settings_.dialect.empty()) {
      usageError("--dialect is missing; it names the suite's dialect");
    }
    settings_.seed = seed_;
    const auto failure =
        generateSuite(settings_, [&](std::string_view line) { console.write(std::string(line) + "\n"); });
    return failure ? console.report(*failure) : 0;
  }

private:
  GenerateOptions settings_;
  std::size_t seed_ = 1;
};

} // namespace

std::unique_ptr<Command> makeGenerate() { return std::make_unique<GenerateCommand>(); }

} // namespace polyexpr::cli
