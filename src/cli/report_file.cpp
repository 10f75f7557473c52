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

bool isInput(const std::string& path, const ConformOptions& run) {
  std::vector<std::string> inputs = run.paths;
  for (std::size_t start = 0, end = 0; start < run.command.size(); start = end + 1) {
    end = std::min(run.command.find_first_of(" \t'\"", start), run.command.size());
    inputs.push_back(run.command.substr(start, end - start));
  }
  return std::ranges::any_of(inputs, [&](const std::string& input) {
    std::error_code missing;
    return fs::equivalent(path, input == "-" ? "/dev/stdin" : input, missing);
  });
}

} // namespace

void requireExpendable(const std::string& path, const ConformOptions& run) {
  if (std::error_code missing; !fs::is_regular_file(path, missing)) {
    return;
  }
  if (const bool isRead = isInput(path, run); isRead || holdsCases(path == "-" ? "./-" : path, run.encoding)) {
    usageError(
        fmt::format("--junit would overwrite {}, which {}; give the report a name of its own, such as report.xml",
                    quote(path), isRead ? "this run reads" : "holds cases"));
  }
}

void writeReportFile(const std::string& path, std::string_view content) {
  if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) {
    usageError(fmt::format("cannot write {}: {}", quote(path), std::generic_category().message(errno)));
  }
}

} // namespace polyexpr::cli
