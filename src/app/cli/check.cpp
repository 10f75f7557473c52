#include "app/cli/shared_options.h"
#include "app/cli/source_files.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::cli {
namespace {

class CheckCommand final : public Command {
public:
  CheckCommand()
      : Command({"check", "[EXPR|FILE...|FOLDER...]",
                 "Find errors without running, and where upstream reads a source differently",
                 "  polyexpr check --dialect melon 'a + 1 != b'\n"
                 "  polyexpr check program.ot samples/"}) {}

  OptionList options() override {
    OptionList all = input_.options();
    *std::ranges::find(all, "--file", &Option::name) = {
        "--file", &paths_, "FILE", "Check this file, whatever its name looks like; may be repeated", "", 'f'};
    return all;
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    if (std::ranges::any_of(operands, [&](const std::string& operand) { return isPath(operand); })) {
      paths_.insert(paths_.end(), operands.begin(), operands.end());
    } else if (!paths_.empty() && !operands.empty()) {
      usageError("give an expression or --file, not both");
    }
    if (paths_.empty()) {
      input_.settle(operands);
      return checkOne(input_.source.read(input_.settings.limits), console);
    }
    input_.bindings = input_.variables.bindings();
    const std::vector<SourceFile> files = findSources(paths_, input_.settings.dialect);
    namesFiles_ = files.size() > 1;
    const std::vector<int> codes = forEachSource(files, console, [&](const SourceFile& file) {
      input_.settings.dialect = file.dialect;
      return checkOne({file.read(input_.source.encoding(), input_.settings.limits), file.name()}, console);
    });
    if (namesFiles_ && !console.json) {
      const auto failed = static_cast<std::size_t>(std::ranges::count_if(codes, std::identity()));
      console.note(fmt::format("checked {}: {}, {}", counted(files.size(), "file"), counted(failed, "error"),
                               counted(warnings_, "warning")));
    }
    return exitCodeOfAll(codes);
  }

private:
  /// `notes.txt` and a mistyped `laon.bch` are valid expressions too, and must not pass as such.
  bool isPath(const std::string& operand) const {
    const auto startsIt = [&](const Binding& binding) {
      return operand == binding.name || operand.starts_with(binding.name + ".");
    };
    return namesSourceFile(operand, input_.settings.dialect) ||
           ((looksLikeSourceFile(operand) || exists(operand)) &&
            std::ranges::none_of(input_.variables.bindings(), startsIt));
  }

  int checkOne(const Input& input, Console& console) {
    const CheckReport report = check(input, input_.settings, input_.bindings);
    warnings_ += report.warnings.size();
    for (const std::string& note : report.notes) {
      console.note(namesFiles_ ? fmt::format("{}: {}", input.name, note) : note);
    }
    if (console.json) {
      Json object = jsonOf(report);
      console.write(input.name.starts_with('<') ? object : object.text("file", input.name));
      return report.error ? exitCodeOf(report.error->kind) : 0;
    }
    for (const Diagnostic& warning : report.warnings) {
      console.show(warning);
    }
    return report.error ? console.report(*report.error) : 0;
  }

  EvaluationOptions input_;
  std::vector<std::string> paths_;
  bool namesFiles_ = false;
  std::size_t warnings_ = 0;
};

} // namespace

std::unique_ptr<Command> makeCheck() { return std::make_unique<CheckCommand>(); }

} // namespace polyexpr::cli
