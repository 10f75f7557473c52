#include "support/support.h"

#include "conform/find.h"
#include "conform/suite.h"
#include "pipeline/workspace.h"

#include <fstream>

namespace polyexpr::test {
namespace {

std::string shown(const Outcome& outcome) {
  return outcome.output + (outcome.error
                               ? fmt::format("{} error: {}", kindName(outcome.error->kind), outcome.error->message)
                               : outcome.text);
}

} // namespace

std::string show(std::string_view source, const Options& options) { return shown(evaluate({source}, options)); }

std::string showCollecting(std::string_view source, const Options& options) {
  pipeline::Workspace workspace(options);
  workspace.machine().heap.collectAlways();
  return shown(workspace.evaluate(pipeline::sourceOf({source}), false));
}

std::vector<Case> shippedCases(const std::string& dialect) {
  std::vector<Case> cases;
  std::vector<Diagnostic> malformed;
  for (const std::string& path : conform::findSuites({sourceFolder / "suites"})) {
    REQUIRE_FALSE(conform::readSuite(path, {}, cases, malformed));
  }
  std::erase_if(cases, [&](const Case& one) { return one.dialect != dialect; });
  return cases;
}

std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t count = 0; count < times; ++count) {
    result += text;
  }
  return result;
}

std::string contentOf(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

Shell::Ran Shell::operator()(const std::string& command) const {
  const std::string script = R"(cd "$1"; export PATH="$2:$PATH" HOME="$1" TMPDIR="$1"; unset NO_COLOR; )" + command;
  const conform::ProcessResult ran = conform::runProcess(
      {"bash", "-c", script, "bash", folder.path(), POLYEXPR_BINARY_DIR}, {120, std::size_t{1} << 26U, nullptr});
  return {ran.end == conform::ProcessResult::End::Exited ? ran.code : -1, ran.output, ran.errors};
}

} // namespace polyexpr::test
