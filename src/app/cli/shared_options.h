#pragma once

#include "app/cli/command.h"
#include "app/cli/misplaced.h"
#include "app/cli/variables.h"
#include "polyexpr/input.h"

namespace polyexpr::cli {

using OptionList = std::vector<Option>;

OptionList operator+(OptionList first, const OptionList& second);

Option dialectOption(std::string& dialect, std::string_view help, std::string_view name = "--dialect");
/// Sets `Option::namesWork`.
Option once(Option option);
Option nativeOption(bool& native);
Option encodingOption(std::string& encoding);
OptionList limitOptions(Limits& limits);
/// --digits, --precision, --fraction-digits and the limits.
OptionList numberOptions(Options& options);

/// Whether the operand is a file that exists, and is not just as likely to be an expression. `dialect` may be empty.
bool namesSourceFile(const std::string& operand, const std::string& dialect);

/// Whether the operand ends as a source file does, and has nothing of a calculation.
bool looksLikeSourceFile(const std::string& operand);

/// Where a subcommand's source comes from: its operand, a file, or standard input.
class SourceOptions {
public:
  OptionList options();

  /// Checks the operands. Fills in a missing `dialect` from the file's extension; `flag` is its option, for a message.
  void settle(const std::vector<std::string>& operands, std::string* dialect, std::string_view flag = "--dialect");
  /// Valid as long as this object.
  Input read(const Limits& limits);
  void readLines(const Limits& limits, const std::function<void(const Input&)>& onLine, Console& console);
  /// Empty unless the source is a file.
  std::string path() const { return isPasted() ? "" : path_; }
  const std::string& encoding() const { return encoding_; }
  bool isStandardInput() const { return !hasExpression_ && (path_.empty() || path_ == "-" || path_ == "/dev/stdin"); }
  /// Whether the command line names a source at all.
  bool isNamed() const { return hasExpression_ || !path_.empty(); }
  /// Anything but a file, which is always read strictly.
  bool isPasted() const { return hasExpression_ || isStandardInput(); }

private:
  InputFile file(const Limits& limits) const { return {path_.empty() ? "-" : path_, encoding_, limits.sourceBytes}; }
  std::string_view name() const;

  std::string path_;
  std::string encoding_;
  std::string text_;
  bool hasExpression_ = false;
};

/// The source, dialect, mode and variables of a subcommand that reads one input as `eval` does.
class EvaluationOptions {
public:
  OptionList options();
  void settle(const std::vector<std::string>& operands, bool hasColumns = false);
  /// Gives the program standard error, and standard input unless that holds the source.
  void connectStreams(Console& console);

  SourceOptions source;
  Options settings;
  VariableOptions variables;
  std::vector<Binding> bindings;
};

} // namespace polyexpr::cli
