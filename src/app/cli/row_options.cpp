#include "app/cli/row_options.h"

#include "app/rows/stream.h"
#include "base/os/files.h"
#include "base/text/unicode.h"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <chrono>

namespace polyexpr::cli {
namespace {

class ConsoleSink final : public rows::Sink {
public:
  explicit ConsoleSink(Console& console) : console_(console) {}

  void write(std::string_view text) override { console_.write(text); }
  void flush() override { console_.flush(); }

  void reportRow(const Diagnostic& failure) override {
    clearProgress();
    console_.show(failure);
    exitCode = exitCode != 0 ? exitCode : exitCodeOf(failure.kind);
    ++failures_;
  }

  void note(const std::string& text) override {
    clearProgress();
    console_.note(text);
  }

  void print(std::string_view text) {
    clearProgress();
    console_.writeError(text);
  }

  void progress(std::size_t rows) override {
    using namespace std::chrono_literals;
    rows_ = rows;
    if (showsProgress_ && Clock::now() - lastShown_ > 200ms) {
      console_.writeError(fmt::format("\r{}", counted(rows, "row")));
      lastShown_ = Clock::now();
      isShowing_ = true;
    }
  }

  void finish() {
    clearProgress();
    if (failures_ > 0) {
      console_.note(fmt::format("{} of {} failed", failures_, counted(rows_, "row")));
    }
  }

  int exitCode = 0; // of the first row that failed

private:
  using Clock = std::chrono::steady_clock;

  void clearProgress() {
    if (std::exchange(isShowing_, false)) {
      console_.writeError("\r\x1b[K");
    }
  }

  Console& console_;
  bool showsProgress_ = isatty(STDERR_FILENO) != 0 && isatty(STDOUT_FILENO) == 0; // else the rows themselves show it
  bool isShowing_ = false;
  Clock::time_point lastShown_ = Clock::now();
  std::size_t rows_ = 0, failures_ = 0;
};

/// After `>>` the run would never end, and after `>` the shell has emptied the file.
void requireOtherOutput(const std::string& path) {
  struct stat input {};
  struct stat output {};
  if ((path == "-" ? fstat(STDIN_FILENO, &input) : stat(path.c_str(), &input)) == 0 && S_ISREG(input.st_mode) &&
      fstat(STDOUT_FILENO, &output) == 0 && input.st_dev == output.st_dev && input.st_ino == output.st_ino) {
    usageError("the output goes to the file that --rows reads; write it to another");
  }
}

/// The value that each binding has once all of them have run.
Record constantsOf(const std::vector<Binding>& bindings, const Options& options) {
  Record constants;
  if (bindings.empty()) {
    return constants;
  }
  Session session = require(Session::open(options, bindings));
  for (const Binding& binding : bindings) {
    const Outcome outcome = session.evaluate({binding.name});
    if (outcome.error) {
      throw Failure{*outcome.error};
    }
    if (!outcome.value) {
      usageError(
          fmt::format("with --rows, the value of --var {} has to be data; define a function in the formula's file",
                      quote(binding.name)));
    }
    std::erase_if(constants, [&](const auto& earlier) { return earlier.first == binding.name; });
    constants.emplace_back(binding.name, *outcome.value);
  }
  return constants;
}

} // namespace

OptionList RowOptions::options() {
  return {once({"--rows", &settings_.path, "FILE",
                "Evaluate for each row of a CSV, TSV or JSON Lines file; - is standard input"}),
          once({"--as", &resultName_, "NAME", "The name of the new column (result)"}),
          once({"--where", &filter_, "EXPR", "Keep only the rows for which this holds"}),
          {"--format", &format_, "FORMAT", "What the rows are, if their extension does not say", "csv tsv jsonl"},
          once({"--delimiter", &delimiter_, "CHARACTER", "What separates cells, such as ';' or tab"}),
          {"--no-quotes", &settings_.ignoresQuotes, "", "No cell is quoted, so a quote is text"},
          {"--skip", &settings_.skippedLines, "N", "Drop so many lines above the header"},
          {"--max-row-size", &settings_.maxRowBytes, "BYTES", "Limit on the size of a row (4M)"}};
}

bool RowOptions::isWanted() {
  const bool hasOthers =
      !(resultName_ + filter_ + format_ + delimiter_).empty() || settings_.skippedLines != 0 || settings_.ignoresQuotes;
  if (settings_.path.empty() && hasOthers) {
    usageError("--as, --where, --format, --delimiter, --no-quotes and --skip need --rows");
  }
  return !settings_.path.empty();
}

void RowOptions::settleFormat() {
  const auto has = [&](const std::vector<std::string>& extensions) { return hasExtension(settings_.path, extensions); };
  settings_.isJson = format_.empty() ? has({".jsonl", ".ndjson", ".json"}) : format_ == "jsonl";
  settings_.delimiter = (format_.empty() ? has({".tsv", ".tab"}) : format_ == "tsv") ? '\t' : ',';
  if (delimiter_.empty()) {
    return;
  }
  delimiter_ = delimiter_ == "tab" || delimiter_ == "\\t" ? "\t" : delimiter_;
  if (settings_.isJson) {
    usageError("JSON Lines has no delimiter; --format csv reads the file as cells");
  }
  if (delimiter_.size() != 1 || delimiter_.find_first_of("\"\r\n") != std::string::npos) {
    usageError(
        fmt::format("--delimiter takes one ASCII character that is no quote, or tab; not {}", quote(delimiter_)));
  }
  settings_.delimiter = delimiter_.front();
  settings_.isDelimiterStated = true;
}

int RowOptions::run(EvaluationOptions& input, const std::vector<std::string>& operands, Console& console) {
  input.settle(operands, true);
  settleFormat();
  requireOtherOutput(settings_.path);
  if (!input.source.isStandardInput() || (filter_.empty() && settings_.path != "-" && isatty(STDIN_FILENO) == 0)) {
    settings_.formula = input.source.read(input.settings.limits);
  } else if (filter_.empty() || !resultName_.empty() || input.source.isNamed()) {
    usageError(filter_.empty() ? "--rows needs a formula, or --where"
                               : "give the formula as the operand, or in a file");
  }
  settings_.filter = filter_.empty() ? std::nullopt : std::optional<Input>({filter_, "<where>"});
  settings_.resultName = resultName_.empty() ? settings_.resultName : resultName_;
  settings_.encoding = input.source.encoding();
  settings_.decimalMark = input.variables.decimalMark();
  settings_.types = input.variables.columnTypes();
  settings_.writesJson = console.json;

  ConsoleSink sink(console);
  settings_.options = input.settings;
  settings_.options.output = settings_.options.errorOutput = [&](std::string_view text) { sink.print(text); };
  settings_.constants = constantsOf(input.bindings, settings_.options);
  const std::optional<Diagnostic> failure = processRows(settings_, sink);
  sink.finish();
  return failure ? console.report(*failure) : sink.exitCode;
}

} // namespace polyexpr::cli
