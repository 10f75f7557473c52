#include "app/cli/interrupt.h"
#include "app/cli/prompt.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>

namespace polyexpr::cli {
namespace {

bool endsInString(std::string_view text, const DialectInfo& dialect) {
  bool inside = false;
  for (std::size_t at = text.find(dialect.quoteMark); at != std::string_view::npos;
       at = text.find(dialect.quoteMark, at + 1)) {
    inside = !inside;
  }
  return inside;
}

class ReplCommand final : public Command {
public:
  ReplCommand() : Command({"repl", "", "Start an interactive prompt", "  polyexpr repl --dialect emojicode"}) {}

  OptionList options() override {
    return OptionList{dialectOption(settings_.dialect, "The dialect to start in"), nativeOption(settings_.native),
                      encodingOption(encoding_)} +
           numberOptions(settings_);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    settings_.endsAtLineBreaks = true;
    settings_.resultName = "ans";
    if (settings_.dialect.empty()) { // the one that can show the most
      settings_.dialect =
          std::ranges::max(describeDialects(), {}, [](const DialectInfo& one) { return one.operators.size(); }).name;
    }
    return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 ? converse(console) : readPiped(console);
  }

private:
  int converse(Console& console) {
    const Interrupts interrupts({SIGINT});
    std::atomic<bool>& interrupted = Interrupts::flag;
    settings_.cancel = &interrupted;
    Prompt prompt(settings_, encoding_, true, console);
    LineEditor editor({[&](std::string_view before) { return prompt.complete(before); },
                       [&](std::string_view before) { return endsInString(before, prompt.dialect()); }});
    prompt.say(fmt::format("polyexpr {}. 'help' lists the commands; 'exit' or Ctrl-D leaves.", version()));
    while (true) {
      interrupted = false;
      const std::optional<std::string> line = editor.read(prompt.label(), prompt.isOpen());
      if (!line) {
        console.write("\n");
        prompt.abandon();
      }
      if (line ? !prompt.take(*line) : !interrupted) {
        return 0;
      }
      if (constexpr int pasteMilliseconds = 30; !hasInput(pasteMilliseconds)) {
        prompt.pause(LineJoiner::Pause::Typing);
      }
    }
  }

  int readPiped(Console& console) {
    Prompt prompt(settings_, encoding_, false, console);
    const auto beforeRead = [&] {
      if (!hasInput(0)) {
        prompt.pause(LineJoiner::Pause::Stream);
      }
      console.flush();
    };
    const auto failure = readLines(
        {"-", encoding_, settings_.limits.sourceBytes}, [&](std::string_view line) { return prompt.take(line); },
        beforeRead);
    prompt.pause(LineJoiner::Pause::End);
    return failure ? console.report(*failure) : prompt.exitCode();
  }

  Options settings_;
  std::string encoding_;
};

} // namespace

std::unique_ptr<Command> makeRepl() { return std::make_unique<ReplCommand>(); }

} // namespace polyexpr::cli
