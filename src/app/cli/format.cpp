#include "app/cli/shared_options.h"
#include "app/cli/source_files.h"
#include "base/text/unicode.h"
#include "polyexpr/translate.h"

#include <algorithm>

namespace polyexpr::cli {
namespace {

class FormatCommand final : public Command {
public:
  FormatCommand()
      : Command({"format", "[FILE...|FOLDER...]", "Lay out source files, and keep their meaning and comments",
                 "  polyexpr format loan.bch\n"
                 "  polyexpr format --write samples/\n"
                 "  echo '1+2*3' | polyexpr format --dialect bleach"}) {}

  OptionList options() override {
    return OptionList{{"--write", &writes_, "", "Replace the files that change", "", 'w'},
                      {"--check", &checks_, "", "List the files that would change, and exit 1 if there are any"},
                      dialectOption(dialect_, "The files' dialect, if their extensions do not tell it"),
                      {"--file", &paths_, "FILE", "The same as an operand", "", 'f'},
                      encodingOption(encoding_)} +
           limitOptions(limits_);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    paths_.insert(paths_.end(), operands.begin(), operands.end());
    if (paths_.empty()) {
      paths_ = {"-"};
    }
    if (writes_ && checks_) {
      usageError("give --write or --check, not both");
    }
    if (writes_ && std::ranges::count(paths_, "-") != 0) {
      usageError("--write needs files, not standard input");
    }
    const std::vector<SourceFile> files = findSources(paths_, dialect_);
    return exitCodeOfAll(forEachSource(files, console, [&](const SourceFile& file) { return format(file, console); }));
  }

private:
  int format(const SourceFile& file, Console& console) const {
    const std::string before = file.read(encoding_, limits_);
    const Translation formatted =
        require(translateSource({before, file.name()}, {.from = file.dialect, .to = file.dialect, .limits = limits_}));
    const std::string after = formatted.text == "\n" ? "" : formatted.text; // an empty file needs no line end
    const bool changes = after != before;
    if (writes_ && changes) {
      if (std::optional<Diagnostic> failure =
              rewriteText({file.path, encoding_, limits_.sourceBytes}, before, after, formatted.hasStringOfLines)) {
        throw Failure{std::move(*failure)};
      }
    }
    const bool lists = writes_ || checks_;
    if (console.json) {
      Json object = Json().flag("ok", !(checks_ && changes)).text("file", file.name()).flag("changed", changes);
      console.write(lists ? object : object.text("text", after));
    } else if (!lists || changes) {
      console.write(lists ? printable(file.name()) + "\n" : after);
    }
    return checks_ && changes ? 1 : 0;
  }

  std::string dialect_;
  std::vector<std::string> paths_;
  std::string encoding_;
  Limits limits_;
  bool writes_ = false;
  bool checks_ = false;
};

} // namespace

std::unique_ptr<Command> makeFormat() { return std::make_unique<FormatCommand>(); }

} // namespace polyexpr::cli
