#include "tools/conform/baseline.h"

#include "base/os/files.h"
#include "base/os/replace.h"
#include "base/text/error.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "tools/conform/distinct_names.h"

#include <algorithm>
#include <filesystem>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;
using Status = CaseResult::Status;

/// A name as a line, which an editor can save again without changing it.
std::string lineFor(const std::string& name) {
  const std::string line(trimmed(replaceAll(name, {{"\n", "\\n"}, {"\r", "\\r"}, {{"\0", 1}, "\\0"}})));
  return line.empty() ? "\"\"" : line;
}

std::vector<std::string> linesOf(const std::string& path, const ConformOptions& options) {
  std::vector<std::string> lines;
  requireRead(readLines({path, "", options.evaluation.limits.sourceBytes}, [&](std::string_view line) {
    lines.emplace_back(trimmed(line));
    return true;
  }));
  return lines;
}

} // namespace

Baseline::Baseline(const ConformOptions& options, std::span<const Case> cases) : options_(options) {
  DistinctNames distinct;
  for (const Case& one : cases) {
    allNames_.insert(names_[{one.file, one.line}] = distinct.next(lineFor(one.name)));
  }
  if (!options.baseline.empty()) {
    lines_ = linesOf(options.baseline, options);
    listed_ = {lines_.begin(), lines_.end()};
  }
  if (!options.newBaseline.empty()) { // before the run, so that its work is not lost
    if (const std::string reason = whyNotReplaceable(options.newBaseline); !reason.empty()) {
      fail(ErrorKind::Input, {}, "cannot write the baseline {}: {}", quote(options.newBaseline), reason);
    }
    linesToRefresh();
  }
}

// The format has no header, so a baseline is known by its names.
std::vector<std::string> Baseline::linesToRefresh() const {
  const std::string& path = options_.newBaseline;
  std::error_code missing;
  if (!fs::exists(path, missing)) {
    return lines_;
  }
  std::vector<std::string> lines = linesOf(path, options_);
  const std::vector<std::string> strangers = strangersAmong(lines);
  const auto names = std::ranges::count_if(lines, [&](const std::string& line) { return allNames_.contains(line); });
  if (std::ssize(strangers) > names && !fs::equivalent(path, options_.baseline, missing)) {
    fail(ErrorKind::Usage, {},
         "--write-baseline would overwrite {}, which is no baseline of these cases: most of its lines name none, such "
         "as {}; give it a name of its own, or pass it to --baseline too if those lines are to go",
         quote(path), quote(strangers.front()));
  }
  return lines;
}

std::vector<std::string> Baseline::strangersAmong(const std::vector<std::string>& lines) const {
  std::vector<std::string> strangers;
  std::ranges::copy_if(lines, std::back_inserter(strangers), [&](const std::string& line) {
    return !line.empty() && !line.starts_with('#') && !allNames_.contains(line);
  });
  return strangers;
}

// Comments stay where they are, and so do the names of the cases that did not run.
void Baseline::write(Report& report) const {
  const UpdateLock lock(options_.newBaseline); // and read only now, with what other shards have written
  const std::vector<std::string> oldLines = linesToRefresh();
  const std::vector<std::string> strangers = strangersAmong(oldLines);
  if (!strangers.empty()) {
    report.warnings.push_back(fmt::format("names that no case has were dropped from the baseline: {}, such as '{}'",
                                          strangers.size(), abbreviated(strangers.front(), 200)));
  }
  std::set<std::string> dropped(strangers.begin(), strangers.end());
  const std::set<std::string> present(oldLines.begin(), oldLines.end());
  std::string added;
  for (const CaseResult& result : report.results) {
    const std::string& name = nameOf(result.tested);
    if (result.failed()) {
      added += present.contains(name) ? "" : name + "\n";
    } else if (result.status != Status::Skipped) {
      dropped.insert(name);
    }
  }
  std::string kept;
  for (const std::string& line : oldLines) {
    kept += dropped.contains(line) ? "" : line + "\n";
  }
  replaceFile(options_.newBaseline, kept + added);
}

void Baseline::settle(Report& report) const {
  const bool isComplete = report.malformed.empty() && report.skipped() < report.results.size();
  const bool writes = !options_.newBaseline.empty() && isComplete;
  if (writes) {
    write(report);
  } else if (!options_.newBaseline.empty()) {
    report.warnings.emplace_back("the baseline was not written, since the run is not complete");
  } else if (const std::vector<std::string> strangers = strangersAmong(lines_); !strangers.empty()) {
    report.warnings.push_back(fmt::format("the baseline has names that no case has: {}, such as '{}'", strangers.size(),
                                          abbreviated(strangers.front(), 200)));
  }
  for (CaseResult& result : report.results) {
    if (result.failed() && (lists(result.tested) || (writes && options_.baseline.empty()))) {
      result.status = Status::Known;
    } else if (lists(result.tested) && result.status != Status::Skipped) {
      result.status = Status::Fixed;
      result.detail = fmt::format("it now passes; take it off the baseline {}", options_.baseline);
    }
  }
}

} // namespace polyexpr::conform
