#include "cli/report_file.h"

#include "cli/console.h"
#include "polyexpr/input.h"
#include "text/unicode.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <utility>

namespace polyexpr::cli {
namespace {

namespace fs = std::filesystem;

/// Goes by looks, so that a suite with mistakes in it is safe too.
bool holdsCases(const std::string& path, const std::string& encoding) {
  bool isReport = false; // whose text may quote anything
  bool hasCase = false;
  bool isFirst = true;
  const auto failure = readLines({path, encoding, SIZE_MAX}, [&](std::string_view line) {
    isReport = std::exchange(isFirst, false) && (line.starts_with("<?xml") || line.starts_with("<testsuite"));
    hasCase = line.find("\"dialect\"") != std::string_view::npos;
    return !isReport && !hasCase;
  });
  return failure && !encoding.empty() ? holdsCases(path, "")
                                      : !isReport && (hasCase || asciiLower(path).ends_with(".jsonl"));
}

bool isSameFile(const std::string& one, const std::string& other) {
  std::error_code missing;
  return !one.empty() && !other.empty() &&
         (fs::equivalent(one, other, missing) ||
          fs::weakly_canonical(fs::absolute(one), missing) == fs::weakly_canonical(fs::absolute(other), missing));
}

void requireExpendable(const std::string& path, std::string_view option, std::string_view example,
                       const ConformOptions& run) {
  if (std::error_code missing; !fs::is_regular_file(path, missing)) {
    return;
  }
  const bool isRead = std::ranges::any_of(require(inputsOf(run)), [&](const std::string& input) {
    return isSameFile(path, input == "-" ? "/dev/stdin" : input);
  });
  if (isRead || holdsCases(path == "-" ? "./-" : path, run.encoding)) {
    usageError(fmt::format("{} would overwrite {}, which {}; give it a name of its own, such as {}", option,
                           quote(path), isRead ? "this run reads" : "holds cases", example));
  }
}

} // namespace

void requireExpendable(const std::string& junit, const ConformOptions& run) {
  if (isSameFile(junit, run.newBaseline)) {
    usageError("--junit and --write-baseline name the same file");
  }
  requireExpendable(junit, "--junit", "report.xml", run);
  ConformOptions refresh = run;
  refresh.baseline.clear(); // which may be the file that is written
  requireExpendable(run.newBaseline, "--write-baseline", "known-failures.txt", refresh);
}

void writeReportFile(const std::string& path, std::string_view content) {
  if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) {
    usageError(fmt::format("cannot write {}: {}", quote(path), std::generic_category().message(errno)));
  }
}

} // namespace polyexpr::cli
