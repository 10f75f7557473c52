#include "conform/tester.h"

#include "conform/process.h"
#include "conform/suite.h"
#include "text/unicode.h"

#include <csignal>

namespace polyexpr::conform {
namespace {

using Status = CaseResult::Status;

constexpr double defaultSeconds = 10;
constexpr std::size_t spareOutputBytes = std::size_t{1} << 20U; // beyond what is expected

/// What a shell or another wrapper means by a status, if that is no verdict of the interpreter's. Otherwise empty.
std::string wrapperReport(int status) {
  constexpr int signalBase = 128;
  constexpr std::array harmless{SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
  if (const int signal = status - signalBase;
      signal > 0 && signal <= SIGSYS && std::ranges::count(harmless, signal) == 0) {
    return fmt::format("a program crashed with signal {}", signal);
  }
  return status == 126 ? "a program cannot be run" : status == 127 ? "a program was not found" : "";
}

std::string_view withoutLastBreak(std::string_view text) {
  return text.substr(0, text.size() - (text.ends_with('\n') ? 1 : 0));
}

} // namespace

Tester::Tester(const ConformOptions& options)
    : options_(options), evaluation_(options.evaluation), command_(splitWords(options.command)) {
  double& seconds = evaluation_.limits.timeoutSeconds;
  seconds = seconds > 0 ? seconds : defaultSeconds;
  if (!options.command.empty() && options.command.find("{}") == std::string::npos) {
    fail(ErrorKind::Usage, {}, "the command needs '{{}}' where a case's file goes, as in 'PROGRAM {{}}'");
  }
}

Reference& Tester::reference(const std::string& dialect) {
  evaluation_.dialect = dialect;
  return references_.try_emplace(dialect, evaluation_).first->second;
}

CaseResult Tester::run(const Case& tested) {
  CaseResult result{tested, Status::Skipped};
  const Expectation* expected = expectationOf(tested, evaluation_.native);
  if (expected == nullptr || (expected->kind == Expectation::Kind::Parens && !command_.empty())) {
    result.detail = expected == nullptr ? "it has no native result" : "a command cannot show its grouping";
    return result;
  }
  result.expected = *expected;
  const auto start = std::chrono::steady_clock::now();
  command_.empty() ? runOwn(result) : runCommand(result);
  result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

void Tester::runOwn(CaseResult& result) {
  const Case& tested = result.tested;
  const bool wantsParens = result.expected.kind == Expectation::Kind::Parens;
  Reference& own = reference(tested.dialect);
  const Reference::Verdict verdict =
      wantsParens ? own.parenthesize(tested.source, tested.isSnippet) : own.run(tested.source, tested.isSnippet);
  result.actual = verdict.result;
  const bool agrees = wantsParens ? result.actual.kind == Expectation::Kind::Parens &&
                                        result.actual.text == withoutLastBreak(result.expected.text)
                                  : result.actual == result.expected;
  result.status = agrees ? Status::Passed : Status::Mismatch;
  if (const std::optional<Diagnostic>& error = verdict.outcome.error) {
    result.detail = error->message;
    result.status = error->kind == ErrorKind::Limit && error->message.find("--timeout") != std::string::npos
                        ? Status::Timeout
                        : result.status;
  }
}

void Tester::runCommand(CaseResult& result) {
  const Case& tested = result.tested;
  const TemporaryFolder folder; // a compiler may leave files beside its input
  const std::string path =
      folder.write(fmt::format("case{}", dialects::named(tested.dialect).extensions.front()), tested.source);
  std::vector<std::string> words;
  for (const std::string& word : command_) {
    words.push_back(replaceAll(word, {{"{}", path}}));
  }
  const double seconds = evaluation_.limits.timeoutSeconds;
  ProcessResult ran =
      runProcess(std::move(words), {seconds, result.expected.text.size() + spareOutputBytes, evaluation_.cancel});
  constexpr std::size_t keptBytes = 4096;
  ran.output.resize(ran.end == ProcessResult::End::Exited ? ran.output.size() : std::min(ran.output.size(), keptBytes));
  result.actual = {Expectation::Kind::Output, ran.output};

  if (ran.end != ProcessResult::End::Exited) {
    const bool crashed = ran.end == ProcessResult::End::Signalled;
    const bool flooded = ran.end == ProcessResult::End::Flooded;
    result.status = crashed ? Status::Crash : flooded ? Status::Flood : Status::Timeout;
    result.detail = crashed   ? fmt::format("crashed with signal {}", ran.code)
                    : flooded ? "ended for writing too much output"
                              : fmt::format("timed out after {} s; --timeout allows more", seconds);
    return;
  }
  // A program may choose its own exit status.
  const bool failed =
      ran.code != 0 && (result.actual != result.expected ||
                        reference(tested.dialect).run(tested.source, tested.isSnippet).outcome.exitStatus != ran.code);
  if (failed) {
    const std::string said = replaceAll(ran.errors.empty() ? ran.output : ran.errors, {{folder.path() + "/", ""}});
    result.actual = {Expectation::Kind::Error, ""};
    result.detail = fmt::format("exit status {}{}{}", ran.code, said.empty() ? "" : ": ",
                                abbreviated(said.substr(0, said.find('\n')), 200));
    if (const std::string report = wrapperReport(ran.code); !report.empty()) {
      result.status = Status::Crash;
      result.detail = fmt::format("{} ({})", report, result.detail);
      return;
    }
  }
  const bool agrees = result.expected.kind == Expectation::Kind::Error ? failed : result.actual == result.expected;
  result.status = agrees ? Status::Passed : Status::Mismatch;
}

} // namespace polyexpr::conform
