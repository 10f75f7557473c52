#include "app/cli/command.h"

#include "base/text/error.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

namespace polyexpr::cli {

std::vector<std::unique_ptr<Command>> allCommands() {
  std::vector<std::unique_ptr<Command>> commands;
  for (const auto make : {makeEval, makeTranslate, makeExplain, makeCheck, makeFormat, makeCompare, makeOperators,
                          makeLibrary, makeGrammar, makeConform, makeGenerate, makeRepl, makeServe, makeManual}) {
    commands.push_back(make());
  }
  return commands;
}

namespace {

using Commands = std::vector<std::unique_ptr<Command>>;

std::string overviewOf(const Commands& commands) {
  std::string text = "polyexpr evaluates, translates and conformance-tests Emojicode, ObjectTalk, Melon and Bleach,\n"
                     "and a dialect of your own from a TOML file.\n\n"
                     "Subcommands (each has --help; eval is the default; --version shows the version):\n";
  for (const auto& command : commands) {
    text += fmt::format("  {:<11}{}\n", command->description.name, command->description.summary);
  }
  return text + "\n";
}

/// A first word that is close to a subcommand, and is not the only operand, can hardly be an expression.
void rejectMistypedCommand(std::span<const std::string_view> arguments, const Commands& commands) {
  std::vector<std::string_view> names;
  for (const auto& command : commands) {
    names.push_back(command->description.name);
  }
  const std::string_view word = arguments.front();
  const bool isWord =
      word.size() > 2 && std::ranges::all_of(word, [](unsigned char one) { return std::isalpha(one) != 0; });
  if (const std::string hint = isWord ? didYouMean(word, names) : "";
      !hint.empty() &&
      std::ranges::none_of(arguments, [](std::string_view one) { return isAmong(one, "--var --set --rows"); })) {
    usageError(fmt::format("unknown subcommand {}{}", quote(word), hint));
  }
}

int dispatch(std::vector<std::string_view> arguments, Console& console) {
  const auto optionsEnd = std::ranges::find(arguments, "--");
  console.json = std::find(arguments.begin(), optionsEnd, "--json") != optionsEnd; // also for an error in the options
  if (std::find(arguments.begin(), optionsEnd, "--version") != optionsEnd) {
    console.json ? console.write(Json().flag("ok", true).text("version", version()))
                 : console.write(fmt::format("polyexpr {}\n", version()));
    return 0;
  }
  if (arguments.empty() && isatty(STDIN_FILENO) != 0) {
    arguments = {"repl"};
  } else if (!arguments.empty() && arguments.front() == "help") {
    arguments.erase(arguments.begin());
    arguments.emplace_back("--help");
  }
  const Commands commands = allCommands();
  const auto named = std::ranges::find_if(commands, [&](const auto& command) {
    return !arguments.empty() && command->description.name == arguments.front();
  });
  const bool isNamed = named != commands.end();
  if (!isNamed && !arguments.empty()) {
    rejectMistypedCommand(arguments, commands);
  }
  Command& command = isNamed ? **named : *commands.front();
  const auto operands = parseArguments(command, std::span(arguments).subspan(isNamed ? 1 : 0),
                                       isNamed ? "" : overviewOf(commands), console);
  return operands ? command.run(*operands, console) : 0;
}

Console* theConsole = nullptr;

/// Called from inside GMP, where nothing can be unwound or allocated.
void endForLackOfMemory() {
  theConsole->reportLackOfMemory();
  _exit(exitCodeOf(ErrorKind::Limit));
}

int runAndReport(std::vector<std::string_view> arguments, Console& console) {
  try {
    return dispatch(std::move(arguments), console);
  } catch (const Failure& failure) {
    return console.report(failure.diagnostic);
  } catch (const std::bad_alloc&) {
    return console.report({.kind = ErrorKind::Limit, .message = std::string(systemMemoryMessage)});
  }
}

} // namespace
} // namespace polyexpr::cli

int main(int count, char** words) { // NOLINT(bugprone-exception-escape): anything else is a defect, and should abort
  using namespace polyexpr::cli;
  std::signal(SIGPIPE, SIG_IGN); // a failed write is reported like any other error
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL); // if our parent ignores it, so would we, and no child could be waited for
  Console console;
  theConsole = &console;
  polyexpr::onExhaustedNumberMemory(endForLackOfMemory);
  try {
    const int code = runAndReport({words + 1, words + count}, console);
    console.flush();
#ifndef POLYEXPR_ADDRESS_SANITIZER // which looks for leaks at the end
    std::fflush(nullptr);
    _exit(code); // the destructors of globals would only free memory, and a short run would notice their time
#endif

    return code;
  } catch (const OutputLost& lost) {
    if (lost.code != EPIPE) { // a reader that has gone, as `head` does, needs no message
      console.writeError(fmt::format("polyexpr: error: cannot write the output: {}\n", std::strerror(lost.code)));
    }
    return exitCodeOf(polyexpr::ErrorKind::Input);
  }
}
