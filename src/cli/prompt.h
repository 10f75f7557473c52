#pragma once

#include "cli/console.h"
#include "cli/line_editor.h"
#include "polyexpr/inspect.h"

#include <map>

namespace polyexpr::cli {

/// What the `repl` does with a line, wherever that comes from.
class Prompt {
public:
  /// Throws a Failure for an unknown dialect.
  Prompt(Options options, bool isInteractive, Console& console);

  /// Returns false after `:quit`.
  bool take(std::string_view line);
  /// Forgets the lines that wait for a closing bracket.
  void abandon() { pending_.clear(); }
  /// Reports them instead.
  void finish();

  std::string label() const;
  LineEditor::Completion complete(std::string_view before);
  const DialectInfo& dialect() const { return dialect_; }

private:
  Session& session();
  void evaluate(bool mayContinue);
  void command(std::string_view name, std::string_view rest);
  void help();
  void say(const std::string& text);
  /// The last input, if `text` is empty.
  std::string sourceFor(std::string_view text) const;

  Options options_;
  bool isInteractive_;
  Console& console_;
  DialectInfo dialect_;
  std::map<std::pair<std::string, bool>, Session> sessions_; // each dialect and mode keeps its own variables
  std::string pending_;
  std::string last_;
};

} // namespace polyexpr::cli
