#include "app/cli/report_file.h"

#include "app/cli/console.h"
#include "base/os/replace.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "polyexpr/input.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace polyexpr::cli {
namespace {

namespace fs = std::filesystem;

/// Whether the file is blank, or XML whose root is that of a JUnit report.
bool isBlankOrReport(const std::string& path) {
  constexpr std::size_t longestPrologue = 4096;
  std::string start;
  const auto failure = readLines({path, "", SIZE_MAX}, [&](std::string_view line) {
    return start.append(trimmed(line)).size() < longestPrologue;
  });
  std::string_view rest = start;
  while (rest.starts_with("<?") || rest.starts_with("<!--")) {
    const std::string_view closer = rest.starts_with("<?") ? "?>" : "-->";
    const std::size_t end = rest.find(closer);
    rest = end == std::string_view::npos ? "" : trimmed(rest.substr(end + closer.size()));
  }
  return !failure && (start.empty() || rest.starts_with("<testsuite"));
}

/// A device, a pipe or our own output. It is added to, and so nothing is lost.
bool isStream(const std::string& path) {
  std::error_code missing;
  const fs::file_status status = fs::status(path, missing);
  return fs::is_character_file(status) || fs::is_fifo(status) || fs::equivalent(path, "/dev/stdout", missing) ||
         fs::equivalent(path, "/dev/stderr", missing);
}

bool isSameFile(const std::string& one, const std::string& other) {
  std::error_code missing;
  return !one.empty() && !other.empty() &&
         (fs::equivalent(one, other, missing) ||
          fs::weakly_canonical(fs::absolute(one), missing) == fs::weakly_canonical(fs::absolute(other), missing));
}

[[noreturn]] void refuse(std::string_view option, const std::string& path, std::string_view which) {
  usageError(
      fmt::format("{} would overwrite {}, which {}; give the report a name of its own", option, quote(path), which));
}

void requireUnread(std::string_view option, const std::string& path, const ConformOptions& run) {
  const auto isIt = [&](const std::string& input) { return isSameFile(path, input == "-" ? "/dev/stdin" : input); };
  if (std::error_code missing;
      fs::is_regular_file(path, missing) && std::ranges::any_of(require(inputsOf(run)), isIt)) {
    refuse(option, path, "this run reads");
  }
}

void requireRoomForJunit(const std::string& path) {
  if (const std::string reason = whyNotReplaceable(path); !reason.empty()) {
    usageError(fmt::format("cannot write {}: {}", quote(path), reason));
  }
  if (std::error_code missing; fs::exists(path, missing) && !isBlankOrReport(path)) {
    refuse("--junit", path, "is no JUnit report");
  }
}

} // namespace

void requireExpendable(const std::string& junit, const ConformOptions& run) {
  if (isSameFile(junit, run.newBaseline)) {
    usageError("--junit and --write-baseline name the same file");
  }
  requireUnread("--junit", junit, run);
  if (!junit.empty() && !isStream(junit)) {
    requireRoomForJunit(junit);
  }
  ConformOptions refresh = run;
  refresh.baseline.clear(); // which may be the file that is written
  requireUnread("--write-baseline", run.newBaseline, refresh);
}

void writeJunit(const std::string& path, std::string_view xml) {
  if (!isStream(path)) {
    requireRoomForJunit(path); // the run may have made the file
    try {
      replaceFile(path, xml);
    } catch (const Error& error) {
      usageError(error.message);
    }
  } else if (!(std::ofstream(path, std::ios::binary | std::ios::app) << xml << std::flush)) {
    usageError(fmt::format("cannot write {}: {}", quote(path), std::generic_category().message(errno)));
  }
}

} // namespace polyexpr::cli
