#include "support/support.h"

#include "base/os/replace.h"
#include "base/text/unicode.h"
#include "tools/conform/find.h"
#include "tools/conform/suite.h"
#include "tools/pipeline/workspace.h"

#include <fstream>

namespace polyexpr::test {
namespace {

/// The tests neither fill the user's cache nor lean on it. The processes of one run of scripts/test share one.
struct Cache {
  Cache() {
    const char* shared = std::getenv("POLYEXPR_TEST_CACHE");
    path = shared != nullptr ? shared : own.path();
    setenv("XDG_CACHE_HOME", path.c_str(), 1);
  }

  TemporaryFolder own;
  std::filesystem::path path;
};
const Cache cache;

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
  for (const conform::CaseFile& file : conform::findCaseFiles({.paths = {sourceFolder / "suites"}})) {
    conform::readSuite(file.path, {}, cases, malformed);
  }
  std::erase_if(cases, [&](const Case& one) { return one.dialect != dialect; });
  return cases;
}

std::string generatedSuite(const std::string& dialect, bool native, bool documented) {
  const std::filesystem::path file = cache.path / fmt::format("{}-{}-{}", dialect, native, documented) / "suite";
  std::filesystem::create_directory(file.parent_path());
  const UpdateLock lock(file);
  if (!std::filesystem::exists(file)) {
    std::string suite;
    REQUIRE_FALSE(generateSuite({.dialect = dialect, .native = native, .documented = documented},
                                [&](std::string_view line) { suite.append(line).append("\n"); }));
    replaceFile(file, suite);
  }
  return contentOf(file);
}

std::vector<Case> casesOf(std::string_view suite) {
  std::vector<Case> cases;
  for (; !suite.empty(); suite.remove_prefix(suite.find('\n') + 1)) {
    cases.push_back(conform::parseCase(suite.substr(0, suite.find('\n'))));
  }
  return cases;
}

bool hasAntlrTool() {
  static const bool isThere = Shell()("command -v antlr4").code == 0;
  if (!isThere) {
    WARN("skipped, for it needs the package antlr4");
  }
  return isThere;
}

std::string withCure(std::string source, const Diagnostic& mistake) {
  const auto offsetOf = [&](std::size_t line, std::size_t column) {
    std::size_t offset = 0;
    for (; line > 1; --line) {
      offset = source.find('\n', offset) + 1;
    }
    for (; column > 1; --column) {
      nextCodePoint(source, offset);
    }
    return offset;
  };
  for (auto edit = mistake.cure.rbegin(); edit != mistake.cure.rend(); ++edit) {
    const std::size_t begin = offsetOf(edit->place.line, edit->place.column);
    source.replace(begin, offsetOf(edit->place.endLine, edit->place.endColumn) - begin, edit->text);
  }
  return source;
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
  const ProcessResult ran = runProcess({"bash", "-c", script, "bash", folder.path(), POLYEXPR_BINARY_DIR},
                                       {120, std::size_t{1} << 26U, nullptr});
  return {ran.end == ProcessResult::End::Exited ? ran.code : -1, ran.output, ran.errors};
}

} // namespace polyexpr::test
