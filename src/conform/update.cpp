#include "conform/update.h"

#include "conform/suite.h"
#include "polyexpr/input.h"
#include "text/decoder.h"
#include "text/error.h"
#include "text/unicode.h"

#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

using Edits = std::map<std::size_t, CaseResult*>; // by line

std::optional<std::string> encoded(std::string text, const std::string& encoding) {
  std::string bytes;
  return Transcoder("UTF-8", encoding).convert(text, bytes) ? std::optional(bytes) : std::nullopt;
}

std::string edited(std::string_view line, const CaseResult& result, bool native) {
  // A missing "default" means "as native", and must not change with it.
  const std::string kept =
      native && !result.tested.standard ? withExpectation(line, "default", result.expected) : std::string(line);
  return withExpectation(kept, native ? "native" : "default", result.actual);
}

/// Nothing if the file's lines are not in this encoding, or the new text has no place in it.
std::optional<std::string> spliced(const std::string& bytes, const std::vector<std::string>& lines, const Edits& edits,
                                   const std::string& encoding, bool native) {
  std::string output;
  std::size_t position = 0;
  for (std::size_t number = 1; number <= lines.size(); ++number) {
    const std::optional<std::string> old = encoded(lines[number - 1], encoding);
    const auto edit = edits.find(number);
    const std::optional<std::string> now =
        edit == edits.end() ? old : encoded(edited(lines[number - 1], *edit->second, native), encoding);
    const std::size_t start = old ? bytes.find(*old, position) : std::string::npos;
    if (start == std::string::npos || !now) {
      return std::nullopt;
    }
    output.append(bytes, position, start - position).append(*now);
    position = start + old->size();
  }
  return output.append(bytes, position);
}

void replaceFile(const std::string& path, const std::string& bytes) {
  std::error_code failure;
  const fs::path target = fs::canonical(path, failure); // a link stays a link
  std::string temporary = target.string() + ".XXXXXX";
  const int descriptor = failure ? -1 : mkstemp(temporary.data());
  bool isWritten =
      descriptor >= 0 && write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes) && fsync(descriptor) == 0;
  isWritten = descriptor >= 0 && close(descriptor) == 0 && isWritten;
  if (isWritten) {
    fs::permissions(temporary, fs::status(target, failure).permissions(), failure);
  }
  if (!isWritten || std::rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string reason = std::generic_category().message(errno);
    fs::remove(temporary, failure);
    fail(ErrorKind::Input, {}, "cannot update {}: {}", quote(path), reason);
  }
}

void updateFile(const std::string& path, const Edits& edits, const ConformOptions& options) {
  std::ifstream file(path, std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  std::vector<std::string> lines;
  if (!bytes.empty()) {
    readLines({path, options.encoding, SIZE_MAX},
              [&](std::string_view line) { return lines.emplace_back(line), true; });
  }
  const bool isUnchanged = std::ranges::all_of(edits, [&](const auto& edit) {
    return edit.first <= lines.size() &&
           formatCase(parseCase(lines[edit.first - 1])) == formatCase(edit.second->tested);
  });
  const bool isBigEndian = bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0');
  for (const std::string& encoding :
       {options.encoding.empty() ? "UTF-8" : options.encoding, std::string(isBigEndian ? "UTF-16BE" : "UTF-16LE")}) {
    if (const auto output =
            isUnchanged ? spliced(bytes, lines, edits, encoding, options.evaluation.native) : std::nullopt) {
      return replaceFile(path, *output);
    }
  }
  fail(ErrorKind::Input, {}, "cannot update {}: it has changed, or its encoding cannot hold the new text", quote(path));
}

} // namespace

void updateSuites(std::span<CaseResult> results, const ConformOptions& options) {
  std::map<std::string, Edits> files;
  for (CaseResult& result : results) {
    if (result.status == CaseResult::Status::Mismatch && result.actual.kind != Expectation::Kind::Error &&
        findInvalidUtf8(result.actual.text) == std::string::npos) {
      files[result.tested.file][result.tested.line] = &result;
    }
  }
  for (const auto& [path, edits] : files) {
    updateFile(path, edits, options);
    for (const auto& [line, result] : edits) {
      result->status = CaseResult::Status::Updated;
    }
  }
}

} // namespace polyexpr::conform
