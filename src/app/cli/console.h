#pragma once

// All that the program writes goes through here.

#include "app/json/shapes.h"
#include "polyexpr/options.h"

#include <set>
#include <string>
#include <string_view>

namespace polyexpr::cli {

/// Thrown when standard output cannot be written.
struct OutputLost {
  int code; // of the system's error
};

/// Thrown to end a subcommand with a diagnostic.
struct Failure {
  Diagnostic diagnostic;
};

[[noreturn]] void usageError(std::string message);

int exitCodeOf(ErrorKind kind);

class Console {
public:
  Console();

  void write(std::string_view text);
  void write(const Json& object) { write(object.text() + "\n"); }
  /// As it is, or with `json` as the member "text".
  void writeText(std::string_view text) { json ? write(Json().flag("ok", true).text("text", text)) : write(text); }
  void flush();
  /// As Options::input.
  bool read(std::string& piece);
  /// To standard error, after what is waiting for standard output.
  void writeError(std::string_view text);
  void note(std::string_view text);
  /// Says each of them only once in a run of the program.
  void noteOnce(std::span<const std::string> notes);
  /// As text on standard error, whatever `json` says.
  void show(const Diagnostic& diagnostic);
  /// In the form that the user has asked for. Returns the exit code.
  int report(const Diagnostic& diagnostic);
  /// The same for the system's memory limit, without allocating.
  void reportLackOfMemory() const;

  /// For standard output. `style` is an SGR code, such as "1;32".
  std::string painted(std::string_view text, std::string_view style) const;

  bool json = false;
  std::string color = "auto";

private:
  bool usesColor(int descriptor) const;

  std::string buffer_;
  std::set<std::string> noted_;
  bool isTerminal_;
};

/// Gives the value, or throws its error as a Failure.
template <class T>
T require(Result<T> result) {
  if (!result.value) {
    throw Failure{result.error.value_or(Diagnostic{})};
  }
  return std::move(*result.value);
}

} // namespace polyexpr::cli
