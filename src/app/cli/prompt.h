#pragma once

#include "app/cli/console.h"
#include "app/cli/line_editor.h"
#include "polyexpr/inspect.h"
#include "polyexpr/line_joiner.h"
#include "polyexpr/shortcuts.h"

#include <map>

namespace polyexpr::cli {

/// What the `repl` does with a line, wherever that comes from.
class Prompt {
public:
  /// Throws a Failure for an unknown dialect.
  Prompt(Options options, std::string encoding, bool isInteractive, Console& console);

  /// One line, or several without the last line end. Returns false after `:quit`.
  bool take(std::string_view lines);
  /// Runs what need not wait for another line.
  void pause(LineJoiner::Pause reason) { evaluate(joiner_.pause(reason)); }
  /// Forgets the lines that have not run.
  void abandon() { joiner_.pause(LineJoiner::Pause::End); }
  /// That of the first input or command that failed, or 0.
  int exitCode() const { return exitCode_; }

  /// Whether a statement waits for its rest.
  bool isOpen() const { return joiner_.isOpen(); }
  /// Only to a person.
  void say(const std::string& text);
  std::string label() const;
  LineEditor::Completion complete(std::string_view before);
  const DialectInfo& dialect() const { return dialect_; }

private:
  Session& session();
  bool takeLine(std::string_view line);
  std::string commandIn(std::string_view line);
  void evaluate(const LineJoiner::Ready& ready);
  void noteExit(int code) { exitCode_ = exitCode_ != 0 ? exitCode_ : code; }
  void command(std::string_view name, std::string_view rest);
  void switchTo(const std::string& dialect);
  void load(const std::string& path);
  void listVariables();
  void help();
  /// The last input, if `text` is empty.
  std::string sourceFor(std::string_view text) const;

  Options options_;
  std::string encoding_; // of the files that it loads
  bool isInteractive_;
  Console& console_;
  DialectInfo dialect_;
  std::map<std::pair<std::string, bool>, Session> sessions_; // each dialect and mode keeps its own variables
  LineJoiner joiner_;
  Quoting quoting_;
  int exitCode_ = 0;
  std::string last_;
};

} // namespace polyexpr::cli
