#include "app/cli/shared_options.h"

#include "base/os/files.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>

namespace polyexpr::cli {

bool namesSourceFile(const std::string& operand, const std::string& dialect) {
  struct stat status {};
  if (stat(operand.c_str(), &status) != 0 || S_ISDIR(status.st_mode)) {
    return false;
  }
  // A script with `#!` is run with its path, and need have no extension.
  if (!dialectOfPath(operand).empty() || operand.starts_with('/') || operand.starts_with("./") ||
      operand.starts_with("../") || (operand.find('/') != std::string::npos && (status.st_mode & S_IXUSR) != 0)) {
    return true;
  }
  return !dialect.empty() && hasExtension(operand, require(describeDialect(dialect)).extensions);
}

bool looksLikeSourceFile(const std::string& operand) {
  return !dialectOfPath(operand).empty() && operand.find_first_of(" \n()=+*") == std::string::npos;
}

OptionList operator+(OptionList first, const OptionList& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<Option> optionsOf(Command& command, Console& console) {
  return command.options() + OptionList{{"--json", &console.json, "", "Write JSON, one object a line"},
                                        {"--color", &console.color, "WHEN", "Use colour", "auto always never"}};
}

Option dialectOption(std::string& dialect, std::string_view help, std::string_view name) {
  static const std::string names = [] {
    std::string listed;
    for (const std::vector<std::string_view>& sort : {dialectNames(), tableNames()}) {
      for (const std::string_view one : sort) {
        listed.append(listed.empty() ? "" : " ").append(one);
      }
    }
    return listed;
  }();
  return {name, &dialect, "DIALECT", help, names, name == "--dialect" ? 'd' : '\0'};
}

Option once(Option option) {
  option.namesWork = true;
  return option;
}

Option nativeOption(bool& native) {
  return {"--native", &native, "", "Follow the language's own implementation, with its numbers and defects"};
}

Option encodingOption(std::string& encoding) {
  return {"--encoding", &encoding, "NAME", "Read files in a legacy code page, such as windows-1252"};
}

OptionList limitOptions(Limits& limits) {
  return {
      {"--max-source-size", &limits.sourceBytes, "BYTES", "Limit on the size of an input (16M)"},
      {"--max-nesting", &limits.nesting, "N", "Limit on nesting (1000)"},
      {"--max-digits", &limits.numberDigits, "N", "Limit on the digits of a number (10000000)"},
      {"--max-call-depth", &limits.callDepth, "N", "Limit on calls in progress (10000)"},
      {"--max-memory", &limits.memoryBytes, "BYTES", "Limit on memory (1G)"},
      {"--timeout", &limits.timeoutSeconds, "SECONDS", "Limit on the time for one input"},
  };
}

OptionList numberOptions(Options& options) {
  return OptionList{
             {"--digits", &options.digits, "N", "Decimals of a real whose expansion does not end (15)"},
             {"--precision", &options.precision, "N", "Significant digits of an inexact real (50)"},
             {"--fraction-digits", &options.fractionDigits, "N", "Longest denominator that stays exact (1000)"},
         } +
         limitOptions(options.limits);
}

OptionList SourceOptions::options() {
  return {once({"--file", &path_, "FILE", "Read the source from a file; its extension names the dialect", "", 'f'}),
          encodingOption(encoding_)};
}

void SourceOptions::settle(const std::vector<std::string>& operands, std::string* dialect, std::string_view flag) {
  if (operands.size() > 1) {
    rejectSurplus(operands, flag == "--from" ? "--to" : flag);
  }
  hasExpression_ = !operands.empty();
  if (hasExpression_ && !path_.empty()) {
    usageError("give an expression or --file, not both");
  }
  if (hasExpression_ && namesSourceFile(operands.front(), dialect != nullptr ? *dialect : "")) {
    path_ = operands.front();
    hasExpression_ = false;
  }
  text_ = hasExpression_ ? operands.front() : "";
  if (dialect == nullptr) {
    return;
  }
  *dialect = dialect->empty() ? dialectOfPath(path_) : *dialect;
  if (dialect->empty() && looksLikeOption(text_)) {
    rejectShortOption(text_);
  }
  if (dialect->empty()) {
    usageError(!dialectOfPath(text_).empty()
                   ? fmt::format("there is no file {}; if that is an expression, {} is missing", quote(text_), flag)
                   : fmt::format("{} is missing; it takes a .toml file, or one of: {}", flag,
                                 dialectOption(*dialect, "").choices));
  }
  // A wrong name must not wait for standard input. Describing a right one would only slow the start.
  if (!hasExpression_ && std::ranges::count(dialectNames(), *dialect) == 0) {
    require(describeDialect(*dialect));
  }
}

std::string_view SourceOptions::name() const {
  return hasExpression_ ? "<expression>" : path_.empty() || path_ == "-" ? "<stdin>" : std::string_view(path_);
}

Input SourceOptions::read(const Limits& limits) {
  if (const std::optional<Diagnostic> failure = hasExpression_ ? std::nullopt : readText(file(limits), text_)) {
    throw Failure{*failure};
  }
  return {text_, name()};
}

void SourceOptions::readLines(const Limits& limits, const std::function<void(const Input&)>& onLine, Console& console) {
  std::size_t number = 0;
  std::string whole;
  const auto take = [&](std::string_view line) {
    whole.assign(line).append(line.size() < limits.sourceBytes ? "\n" : ""); // which a comment may need
    onLine({whole, name(), ++number});
    return true;
  };
  if (hasExpression_) {
    for (std::size_t start = 0, end = 0; start < text_.size(); start = end + 1) {
      end = std::min(text_.find('\n', start), text_.size());
      take(std::string_view(text_).substr(start, end - start));
    }
  } else if (const std::optional<Diagnostic> failure =
                 polyexpr::readLines(file(limits), take, [&] { console.flush(); })) {
    throw Failure{*failure};
  }
}

OptionList EvaluationOptions::options() {
  return OptionList{dialectOption(settings.dialect, "The source's dialect"), nativeOption(settings.native)} +
         source.options() + variables.options() +
         OptionList{{"--program", &settings.program, "", "Accept only a complete program"}} + numberOptions(settings);
}

void EvaluationOptions::settle(const std::vector<std::string>& operands, bool hasColumns) {
  source.settle(operands, &settings.dialect);
  bindings = variables.bindings(hasColumns);
  settings.endsAtLineBreaks = source.isPasted();
}

void EvaluationOptions::connectStreams(Console& console) {
  settings.errorOutput = [&console](std::string_view text) { console.writeError(text); };
  if (!source.isStandardInput()) {
    settings.input = [&console](std::string& piece) { return console.read(piece); };
  }
}

} // namespace polyexpr::cli
