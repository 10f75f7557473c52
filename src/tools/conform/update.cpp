#include "tools/conform/update.h"

#include "base/os/replace.h"
#include "base/os/rewrite.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "tools/conform/suite.h"

#include <algorithm>
#include <map>

namespace polyexpr::conform {
namespace {

using Edits = std::map<std::size_t, CaseResult*>; // by line

std::vector<std::string> linesOf(const std::string& text) {
  std::vector<std::string> lines;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    lines.push_back(text.substr(start, end - start));
  }
  return lines;
}

std::string edited(std::string_view line, const CaseResult& result, bool native) {
  // A missing "default" means "as native", and must not change with it.
  const std::string kept =
      native && !result.tested.standard ? withExpectation(line, "default", result.expected) : std::string(line);
  return withExpectation(kept, native ? "native" : "default", result.actual);
}

/// Nothing if an old line is not found in the bytes, or a new one has no place in their encoding.
std::optional<std::string> spliced(const std::string& bytes, const Reading& old,
                                   const std::vector<std::string>& oldLines, const std::vector<std::string>& lines) {
  std::string output;
  std::size_t position = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::optional<std::string> before = encoded(oldLines[index], old.encoding);
    const std::optional<std::string> after =
        lines[index] == oldLines[index] ? before : encoded(lines[index], old.encoding);
    const std::size_t start = before ? bytes.find(*before, position) : std::string::npos;
    if (start == std::string::npos || !after) {
      return std::nullopt;
    }
    output.append(bytes, position, start - position).append(*after);
    position = start + before->size();
  }
  return output.append(bytes, position);
}

/// The file's new bytes, which are known to read as they should.
std::string updatedBytes(const std::string& path, const Edits& edits, const ConformOptions& options) {
  const std::string bytes = replaceableBytes(path);
  const std::optional<Reading> old = readingOf(bytes, options.encoding);
  if (!old) {
    refuseUpdate(path, "it has changed");
  }
  const KnownDialects known(options.evaluation.dialect);
  const std::vector<std::string> oldLines = linesOf(old->text);
  std::vector<std::string> lines = oldLines;
  for (const auto& [number, result] : edits) {
    if (number > lines.size() || formatCase(parseCase(lines[number - 1], true, known)) != formatCase(result->tested)) {
      refuseUpdate(path, "it has changed");
    }
    lines[number - 1] = edited(lines[number - 1], *result, options.evaluation.native);
  }
  std::optional<std::string> output = spliced(bytes, *old, oldLines, lines);
  const std::optional<Reading> readBack = output ? readingOf(*output, options.encoding) : std::nullopt;
  if (!output || !readBack || linesOf(readBack->text) != lines) {
    refuseUpdate(path, fmt::format("the new text would not read back from {}; save the suite as UTF-8", old->encoding));
  }
  return std::move(*output);
}

std::string newBytes(const std::string& path, const Edits& edits, const ConformOptions& options) {
  const CaseResult& first = *edits.begin()->second;
  return first.tested.outputFile.empty() ? updatedBytes(path, edits, options)
                                         : rewrittenBytes(path, options.encoding, first.expected.text,
                                                          first.actual.text, "; make the case a line of a suite");
}

} // namespace

void updateSuites(std::span<CaseResult> results, const ConformOptions& options) {
  std::map<std::string, Edits> files;
  std::vector<CaseResult*> updated;
  for (CaseResult& result : results) {
    if (result.status == CaseResult::Status::Mismatch && result.actual.kind != Expectation::Kind::Error &&
        findInvalidUtf8(result.actual.text) == std::string::npos) {
      const Case& tested = result.tested;
      const bool isLine = tested.outputFile.empty();
      const auto sharesOutput = [&](const CaseResult& other) {
        return other.tested.outputFile == tested.outputFile && other.actual != result.actual;
      };
      if (!isLine && std::ranges::any_of(results, sharesOutput)) {
        refuseUpdate(tested.outputFile, "two sources share it, and their outputs differ");
      }
      files[isLine ? tested.file : tested.outputFile][tested.line] = &result;
      updated.push_back(&result);
    }
  }
  for (const auto& [path, edits] : files) { // all of them first, so that a refusal leaves every file as it was
    newBytes(path, edits, options);
  }
  for (const auto& [path, edits] : files) {
    const UpdateLock lock(path); // another shard may have changed other lines meanwhile
    replaceFile(path, newBytes(path, edits, options));
  }
  for (CaseResult* result : updated) {
    result->status = CaseResult::Status::Updated;
  }
}

} // namespace polyexpr::conform
