#include "app/cli/conform_report.h"
#include "app/cli/grammar_report.h"
#include "app/cli/interrupt.h"
#include "app/cli/report_file.h"
#include "app/cli/shared_options.h"
#include "base/os/self.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"

#include <fmt/format.h>
#include <unistd.h>

#include <charconv>
#include <filesystem>
#include <map>
#include <thread>

namespace polyexpr::cli {
namespace {

/// Found from the program's own place, so that an installed tree can be moved.
std::string shippedSuites() {
  namespace fs = std::filesystem;
  std::error_code failure;
  const fs::path folder = fs::path(programPath()).parent_path();
  for (const fs::path& candidate : {folder / "suites", folder / POLYEXPR_SUITES_FROM_BIN}) {
    if (fs::is_directory(candidate, failure)) {
      return fs::canonical(candidate, failure);
    }
  }
  usageError("the suites that ship with polyexpr are not installed beside it; give a path");
}

void drawProgress(std::size_t done, std::size_t total, Console& console) {
  constexpr std::size_t width = 30;
  if (total == 0) {
    console.writeError("preparing the cases and the grammar");
  } else if (done == total) {
    console.writeError("\r\x1b[K");
  } else if (done == 1 || done * 100 / total != (done - 1) * 100 / total) {
    console.writeError(
        fmt::format("\r[{:<{}}] {}/{}\x1b[K", std::string(done * width / total, '#'), width, done, total));
  }
}

class ConformCommand final : public Command {
public:
  ConformCommand()
      : Command(
            {"conform", "[PATH...]", "Run suites of cases, on polyexpr, on another implementation or on a grammar",
             "  polyexpr conform --native --coverage\n"
             "  polyexpr conform melon.jsonl --command 'melon {}' --shrink --junit report.xml\n"
             "  polyexpr conform tests --command 'lox {}' --status 65=syntax --status 70=runtime --baseline known.txt\n"
             "  polyexpr conform --dialect lua --grammar LuaLexer.g4 --grammar LuaParser.g4"}) {}

  OptionList options() override {
    return OptionList{
               once(dialectOption(settings_.evaluation.dialect, "Run only this dialect's cases")),
               {"--native", &settings_.evaluation.native, "",
                "Expect the results of the language's own implementation"},
               {"--filter", &settings_.filters, "TEXT", "Run the cases whose name contains the text; may be repeated"},
               {"--exclude", &settings_.excludes, "TEXT",
                "Leave out the cases whose name contains the text; may be repeated"},
               once({"--shard", &shard_, "I/N", "Run the I-th of N parts, counting from 1"}),
               {"--jobs", &settings_.jobs, "N", "Run so many cases at once; 0 is one for each processor (1)"},
               once({"--command", &settings_.command, "'PROGRAM {}'",
                     "Test another implementation; {} stands for a case's file"}),
               {"--status", &settings_.statuses, "CODE=KIND",
                "What an exit status or signal of the command means, as in 65=syntax or SIGABRT=error; may be repeated"},
               {"--grammar", &settings_.grammars, "FILE",
                "Test an ANTLR grammar; give a lexer's and a parser's as two"},
               once({"--start", &settings_.startRule, "RULE",
                     "The grammar's rule that reads a case; found if left out"}),
               {"--predicate", &settings_.predicates, "NAME=BOOL",
                "The value of the grammar's predicates in a rule, or with that in their code; may be repeated"},
               once({"--antlr", &settings_.antlr, "PROGRAM", "The ANTLR tool (POLYEXPR_ANTLR, or else antlr4)"}),
               once({"--baseline", &settings_.baseline, "FILE",
                     "Let the cases that the file names fail, and require that they do"}),
               once({"--write-baseline", &settings_.newBaseline, "FILE", "Record the names of the failing cases"}),
               {"--shrink", &settings_.shrink, "",
                "Cut each failing case down to its smallest form; needs --command or --grammar"},
               {"--update", &settings_.update, "",
                "Rewrite expectations with the actual results, unless those are errors"},
               {"--coverage", &settings_.coverage, "", "Report what the cases reach of each grammar"},
               once({"--junit", &junit_, "FILE", "Also write a JUnit report"}),
               encodingOption(settings_.encoding)} +
           numberOptions(settings_.evaluation);
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    settle(operands);
    if (isatty(STDERR_FILENO) != 0 && !console.json) {
      settings_.progress = [&](std::size_t done, std::size_t total) { drawProgress(done, total, console); };
    }
    const Report report = runToTheEnd(console);
    for (const std::string& warning : report.warnings) {
      console.writeError(fmt::format("polyexpr: warning: {}\n", warning));
    }
    if (report.grammar) {
      writeAssumptions(*report.grammar, settings_.startRule.empty(), console);
    }
    reportMalformed(report.malformed, console);
    constexpr std::size_t mostListed = 20;
    console.json ? writeReportAsJson(report, console)
                 : writeReport(report, testsAnother() && (settings_.shrink || report.failed() > mostListed), console);
    if (!junit_.empty()) {
      console.flush();
      writeJunit(junit_, junitXml(report));
    }
    if (report.malformed.empty() && ranNothing(report)) {
      console.show({.kind = ErrorKind::Usage,
                    .message = "nothing was tested: every case was skipped, the first because " +
                               report.results.front().detail});
    }
    return !report.malformed.empty() || ranNothing(report) ? exitCodeOf(ErrorKind::Input) : report.failed() > 0 ? 1 : 0;
  }

private:
  /// A suite for another dialect has the same fault on every line, and a reader needs it only a few times.
  static void reportMalformed(const std::vector<Diagnostic>& lines, Console& console) {
    constexpr std::size_t mostAlike = 5;
    std::map<std::string_view, std::size_t> counts;
    for (const Diagnostic& line : lines) {
      if (++counts[line.message] <= mostAlike || console.json) {
        console.report(line);
      }
    }
    for (const auto& [message, count] : counts) {
      if (count > mostAlike && !console.json) {
        console.writeError(fmt::format("polyexpr: error: {} more of this: {}\n", count - mostAlike, message));
      }
    }
  }

  bool testsAnother() const { return !settings_.command.empty() || !settings_.grammars.empty(); }

  void settle(const std::vector<std::string>& words) {
    std::vector<std::string> operands;
    for (const std::string& word : words) { // a shell expands `--grammar *.g4` so
      (word.ends_with(".g4") ? settings_.grammars : operands).push_back(word);
    }
    if (settings_.shrink && !testsAnother()) {
      usageError("--shrink needs --command or --grammar");
    }
    if (settings_.update && operands.empty()) {
      usageError("--update needs the path of the suites to rewrite");
    }
    const char* end = shard_.data() + shard_.size();
    const char* slash = std::from_chars(shard_.data(), end, settings_.shard).ptr;
    if (slash == shard_.data() || *slash != '/' || slash + 1 == end ||
        std::from_chars(slash + 1, end, settings_.shards).ptr != end) {
      usageError(fmt::format("--shard takes I/N, such as 2/5, not {}", quote(shard_)));
    }
    settings_.generates = operands.empty() && !settings_.grammars.empty();
    const bool hasShippedSuite = std::ranges::count(dialectNames(), asciiLower(settings_.evaluation.dialect)) != 0;
    settings_.paths =
        operands.empty() && (!settings_.generates || hasShippedSuite) ? std::vector{shippedSuites()} : operands;
    settings_.jobs = settings_.jobs == 0 ? std::thread::hardware_concurrency() : settings_.jobs;
    requireExpendable(junit_, settings_);
  }

  Report runToTheEnd(Console& console) {
    // A command is in a process group of its own, which no signal to us reaches. The run has to end it.
    const Interrupts interrupts({SIGINT, SIGTERM, SIGHUP, SIGQUIT});
    settings_.evaluation.cancel = &Interrupts::flag;
    Result<Report> report = runSuites(settings_);
    if (!report && settings_.progress) {
      drawProgress(1, 1, console); // which clears the line
    }
    return require(std::move(report));
  }

  ConformOptions settings_;
  std::string shard_ = "1/1";
  std::string junit_;
};

} // namespace

std::unique_ptr<Command> makeConform() { return std::make_unique<ConformCommand>(); }

} // namespace polyexpr::cli
