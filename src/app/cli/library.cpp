#include "app/cli/shared_options.h"
#include "app/cli/table.h"

#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

namespace polyexpr::cli {
namespace {

/// Neighbours with one signature share a line, as long as that stays narrow.
std::vector<Row> tableOf(const std::vector<FunctionInfo>& functions) {
  constexpr std::size_t widest = 44;
  std::vector<Row> rows{{"in", "names", "signature"}};
  const FunctionInfo* last = nullptr;
  for (const FunctionInfo& function : functions) {
    const bool sharesOwner = last != nullptr && last->owner == function.owner;
    if (sharesOwner && last->signature == function.signature && displayWidth(rows.back()[1] + function.name) < widest) {
      rows.back()[1] += " " + function.name;
    } else {
      rows.push_back({sharesOwner              ? ""
                      : function.owner.empty() ? "global"
                                               : function.owner,
                      function.name, function.signature.empty() ? "unsupported" : function.signature});
    }
    last = &function;
  }
  return rows;
}

class LibraryCommand final : public Command {
public:
  LibraryCommand()
      : Command({"library", "", "List a dialect's standard library", "  polyexpr library --dialect melon"}) {}

  OptionList options() override { return {once(dialectOption(dialect_, "The dialect"))}; }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    if (dialect_.empty()) {
      usageError("--dialect is missing; it takes one of: " + std::string(dialectOption(dialect_, "").choices));
    }
    const std::vector<FunctionInfo> functions = require(describeLibrary(dialect_));
    if (!console.json) {
      writeTable(tableOf(functions), console);
      return 0;
    }
    for (const FunctionInfo& function : functions) {
      console.write(Json()
                        .text("owner", function.owner)
                        .text("name", function.name)
                        .text("signature", function.signature)
                        .text("meaning", function.meaning)
                        .flag("method", function.isMethod)
                        .flag("pure", function.isPure)
                        .flag("supported", !function.signature.empty()));
    }
    return 0;
  }

private:
  std::string dialect_;
};

} // namespace

std::unique_ptr<Command> makeLibrary() { return std::make_unique<LibraryCommand>(); }

} // namespace polyexpr::cli
