#pragma once

#include "base/os/process.h"
#include "polyexpr/conform.h"
#include "polyexpr/evaluate.h"

#include "support/catch.h"

#include <fmt/format.h>

#include <filesystem>

namespace polyexpr::test {

inline const std::filesystem::path sourceFolder = POLYEXPR_SOURCE_DIR;
constexpr std::array<const char*, 4> allDialects{"emojicode", "objecttalk", "melon", "bleach"};

/// What a snippet prints and gives, or "KIND error: message".
std::string show(std::string_view source, const Options& options);
inline std::string run(const std::string& dialect, std::string_view source) {
  return show(source, {.dialect = dialect});
}
inline std::string runNative(const std::string& dialect, std::string_view source) {
  return show(source, {.dialect = dialect, .native = true});
}

inline Diagnostic errorOf(const std::string& dialect, std::string_view source) {
  return evaluate({source}, {.dialect = dialect}).error.value_or(Diagnostic{});
}

std::string withCure(std::string source, const Diagnostic& mistake);

/// The same as `show`, in the test mode that collects garbage at every safepoint.
std::string showCollecting(std::string_view source, const Options& options);

std::vector<Case> shippedCases(const std::string& dialect);

/// The lines of a generated suite. Each is made once in a run of the tests. Only for a built-in dialect.
std::string generatedSuite(const std::string& dialect, bool native = false, bool documented = false);
std::vector<Case> casesOf(std::string_view suite);

/// Only `--grammar` and dialect files need the ANTLR tool, so their tests say that they were skipped if that is
/// missing.
bool hasAntlrTool();

std::string repeated(std::string_view text, std::size_t times);
std::string contentOf(const std::filesystem::path& path);

/// A scratch folder in which bash runs commands, with the program under test on its PATH.
class Shell {
public:
  struct Ran {
    int code;
    std::string out, err;
  };

  Ran operator()(const std::string& command) const;
  void write(std::string_view name, std::string_view content) const { folder.write(name, content); }
  std::string read(std::string_view name) const { return contentOf(std::filesystem::path(folder.path()) / name); }

  TemporaryFolder folder;
};

} // namespace polyexpr::test
