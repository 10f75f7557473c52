#include "tools/conform/command.h"

#include "base/text/unicode.h"

#include <filesystem>

namespace polyexpr::conform {
namespace {

using End = ProcessResult::End;
using Status = CaseResult::Status;

constexpr std::size_t spareOutputBytes = std::size_t{1} << 20U; // beyond what is expected

std::string extensionOf(const Case& tested, const Reference* reference) {
  if (!tested.outputFile.empty()) {
    return std::filesystem::path(tested.file).extension();
  }
  if (reference != nullptr) {
    return reference->frontEnd().dialect.extensions.front();
  }
  constexpr std::size_t longest = 32;
  std::string word = tested.dialect.substr(0, longest); // which must not lead out of the folder
  std::erase_if(word, [](unsigned char character) { return std::isalnum(character) == 0; });
  return word.empty() ? "" : "." + word;
}

} // namespace

Command::Command(const ConformOptions& options, double seconds)
    : words_(splitWords(options.command)), statuses_(options.statuses), seconds_(seconds),
      cancel_(options.evaluation.cancel) {
  if (options.command.find("{}") == std::string::npos) {
    fail(ErrorKind::Usage, {}, "the command needs '{{}}' where a case's file goes, as in 'PROGRAM {{}}'");
  }
}

void Command::run(CaseResult& result, Reference* reference) const {
  const Case& tested = result.tested;
  const TemporaryFolder folder; // a compiler may leave files beside its input
  const std::string path = folder.write("case" + extensionOf(tested, reference), tested.source);
  std::vector<std::string> words;
  for (const std::string& word : words_) {
    words.push_back(replaceAll(word, {{"{}", path}}));
  }
  ProcessResult ran = runProcess(std::move(words), {seconds_, result.expected.text.size() + spareOutputBytes, cancel_});
  constexpr std::size_t keptBytes = 4096;
  ran.output.resize(ran.end == End::Exited ? ran.output.size() : std::min(ran.output.size(), keptBytes));
  result.actual = {Expectation::Kind::Output, ran.output};

  const auto isOwnStatus = [&] { // a program may choose it
    return result.actual == result.expected && reference != nullptr &&
           reference->run(tested.source, tested.isSnippet).outcome.exitStatus == ran.code;
  };
  if (ran.end == End::Flooded) {
    result.status = Status::Flood;
    result.detail = "ended for writing too much output";
  } else if (ran.end == End::TimedOut) {
    result.status = Status::Timeout;
    result.detail = fmt::format("timed out after {} s; --timeout allows more", seconds_);
  } else if (ran.end == End::Exited && (ran.code == 0 || isOwnStatus())) {
    result.status = result.actual == result.expected ? Status::Passed : Status::Mismatch;
  } else {
    judgeError(result, ran, replaceAll(ran.errors.empty() ? ran.output : ran.errors, {{folder.path() + "/", ""}}));
  }
}

void Command::judgeError(CaseResult& result, const ProcessResult& ran, std::string_view said) const {
  const auto [crash, kinds] = statuses_.meaningOf(ran);
  const bool isSignal = ran.end == End::Signalled;
  if (isSignal && !crash.empty()) {
    result.status = Status::Crash;
    result.detail = crash;
    return;
  }
  const bool agrees =
      result.expected.kind == Expectation::Kind::Error && (kinds.empty() || kinds.contains(result.expected.text));
  result.actual = {Expectation::Kind::Error, kinds.empty() ? "" : agrees ? result.expected.text : *kinds.begin()};
  result.detail = fmt::format("{} {}{}{}", isSignal ? "signal" : "exit status", ran.code, said.empty() ? "" : ": ",
                              abbreviated(said.substr(0, said.find('\n')), 200));
  result.status = !crash.empty() ? Status::Crash : agrees ? Status::Passed : Status::Mismatch;
  if (!crash.empty()) {
    result.detail = fmt::format("{} ({})", crash, result.detail);
  }
}

} // namespace polyexpr::conform
