#pragma once

// A subcommand lists its options as data. The argument parser, the man page and the completions all read that list.

#include "app/cli/console.h"

#include <memory>
#include <variant>
#include <vector>

namespace polyexpr::cli {

struct Option {
  std::string_view name; // with its two dashes
  std::variant<bool*, std::string*, std::size_t*, double*, std::vector<std::string>*> target;
  std::string_view valueName; // "FILE" is completed as a path
  std::string_view help;
  std::string_view choices = {}; // separated by spaces
  char letter = 0;
  bool namesWork = false; // so its value cannot be empty, and a second one cannot just replace it

  bool takesDialect() const { return valueName == "DIALECT"; } // one of the choices, or a path
};

class Command {
public:
  struct Description {
    std::string_view name;
    std::string_view operands;
    std::string_view summary;
    std::string_view examples; // one a line
  };

  explicit Command(const Description& text) : description(text) {}
  Command(const Command&) = delete;
  Command& operator=(const Command&) = delete;
  virtual ~Command() = default;

  /// They point into this object.
  virtual std::vector<Option> options() = 0;
  /// Returns the exit code, or throws a Failure.
  virtual int run(const std::vector<std::string>& operands, Console& console) = 0;

  const Description description;
};

/// The default subcommand comes first.
std::vector<std::unique_ptr<Command>> allCommands();
/// The command's own options, and those that all commands share.
std::vector<Option> optionsOf(Command& command, Console& console);

/// Sets the options, and returns the operands. Returns nothing if it has shown the help.
std::optional<std::vector<std::string>> parseArguments(Command& command, std::span<const std::string_view> arguments,
                                                       std::string_view overview, Console& console);

std::unique_ptr<Command> makeEval();
std::unique_ptr<Command> makeTranslate();
std::unique_ptr<Command> makeExplain();
std::unique_ptr<Command> makeCheck();
std::unique_ptr<Command> makeFormat();
std::unique_ptr<Command> makeCompare();
std::unique_ptr<Command> makeOperators();
std::unique_ptr<Command> makeLibrary();
std::unique_ptr<Command> makeGrammar();
std::unique_ptr<Command> makeConform();
std::unique_ptr<Command> makeGenerate();
std::unique_ptr<Command> makeRepl();
std::unique_ptr<Command> makeServe();
std::unique_ptr<Command> makeManual();

} // namespace polyexpr::cli
