#include "conform/update.h"

#include "conform/suite.h"
#include "os/files.h"
#include "text/decoder.h"
#include "text/error.h"
#include "text/replace.h"
#include "text/unicode.h"

#include <algorithm>
#include <fstream>
#include <map>

namespace polyexpr::conform {
namespace {

using Edits = std::map<std::size_t, CaseResult*>; // by line

std::optional<std::string> encoded(std::string text, const std::string& encoding) {
  Transcoder transcoder("UTF-8", encoding);
  std::string bytes;
  if (!transcoder.convert(text, bytes)) {
    return std::nullopt;
  }
  transcoder.finish(bytes);
  return bytes;
}

/// A file as a run reads it.
struct Reading {
  std::string text;
  std::vector<std::string> lines;
  std::string encoding; // the one that the bytes are in, whatever the option says
};

std::optional<Reading> readingOf(std::string_view bytes, const std::string& encoding) {
  Decoder decoder(encoding);
  std::string text;
  try {
    decoder.feed(bytes, text);
    decoder.feed({}, text);
  } catch (const Error&) {
    return std::nullopt;
  }
  Reading reading{text, {}, decoder.encoding().empty() ? "UTF-8" : decoder.encoding()};
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    reading.lines.push_back(text.substr(start, end - start));
  }
  return reading;
}

[[noreturn]] void refuse(const std::string& path, std::string_view reason) {
  fail(ErrorKind::Input, {}, "cannot update {}: {}", quote(path), reason);
}

std::string edited(std::string_view line, const CaseResult& result, bool native) {
  // A missing "default" means "as native", and must not change with it.
  const std::string kept =
      native && !result.tested.standard ? withExpectation(line, "default", result.expected) : std::string(line);
  return withExpectation(kept, native ? "native" : "default", result.actual);
}

/// Nothing if an old line is not found in the bytes, or a new one has no place in their encoding.
std::optional<std::string> spliced(const std::string& bytes, const Reading& old,
                                   const std::vector<std::string>& lines) {
  std::string output;
  std::size_t position = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::optional<std::string> before = encoded(old.lines[index], old.encoding);
    const std::optional<std::string> after =
        lines[index] == old.lines[index] ? before : encoded(lines[index], old.encoding);
    const std::size_t start = before ? bytes.find(*before, position) : std::string::npos;
    if (start == std::string::npos || !after) {
      return std::nullopt;
    }
    output.append(bytes, position, start - position).append(*after);
    position = start + before->size();
  }
  return output.append(bytes, position);
}

std::string replaceableBytes(const std::string& path) {
  if (const std::string_view reason = whyNotReplaceable(path); !reason.empty()) {
    refuse(path, reason);
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) {
    refuse(path, "it has changed");
  }
  return {std::istreambuf_iterator<char>(file), {}};
}

/// The new bytes of a .out file, in the encoding and with the line ends that it has.
std::string updatedOutput(const CaseResult& result, const ConformOptions& options) {
  const std::string& path = result.tested.outputFile;
  const std::string bytes = replaceableBytes(path);
  const std::optional<Reading> old = readingOf(bytes, options.encoding);
  if (!old || old->text != result.expected.text) {
    refuse(path, "it has changed");
  }
  const auto inItsEncoding = [&](const std::string& text) { return encoded(text, old->encoding).value_or(""); };
  const std::string mark = inItsEncoding("\uFEFF");
  const bool hasReturns = bytes.find(inItsEncoding("\r\n")) != std::string::npos;
  std::string output = (bytes.starts_with(mark) ? mark : "") +
                       inItsEncoding(replaceAll(result.actual.text, {{"\n", hasReturns ? "\r\n" : "\n"}}));
  if (const std::optional<Reading> readBack = readingOf(output, options.encoding);
      !readBack || readBack->text != result.actual.text) {
    refuse(path,
           fmt::format("the new text would not read back from {}; make the case a line of a suite", old->encoding));
  }
  return output;
}

/// The file's new bytes, which are known to read as they should.
std::string updatedBytes(const std::string& path, const Edits& edits, const ConformOptions& options) {
  const std::string bytes = replaceableBytes(path);
  const std::optional<Reading> old = readingOf(bytes, options.encoding);
  if (!old) {
    refuse(path, "it has changed");
  }
  const KnownDialects known(options.evaluation.dialect);
  std::vector<std::string> lines = old->lines;
  for (const auto& [number, result] : edits) {
    if (number > lines.size() || formatCase(parseCase(lines[number - 1], true, known)) != formatCase(result->tested)) {
      refuse(path, "it has changed");
    }
    lines[number - 1] = edited(lines[number - 1], *result, options.evaluation.native);
  }
  std::optional<std::string> output = spliced(bytes, *old, lines);
  const std::optional<Reading> readBack = output ? readingOf(*output, options.encoding) : std::nullopt;
  if (!output || !readBack || readBack->lines != lines) {
    refuse(path, fmt::format("the new text would not read back from {}; save the suite as UTF-8", old->encoding));
  }
  return std::move(*output);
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
        refuse(tested.outputFile, "two sources share it, and their outputs differ");
      }
      files[isLine ? tested.file : tested.outputFile][tested.line] = &result;
      updated.push_back(&result);
    }
  }
  std::map<std::string, std::string> contents; // all of them first, so that a refusal leaves every file as it was
  for (const auto& [path, edits] : files) {
    const CaseResult& first = *edits.begin()->second;
    contents[path] =
        first.tested.outputFile.empty() ? updatedBytes(path, edits, options) : updatedOutput(first, options);
  }
  for (const auto& [path, bytes] : contents) {
    replaceFile(path, bytes);
  }
  for (CaseResult* result : updated) {
    result->status = CaseResult::Status::Updated;
  }
}

} // namespace polyexpr::conform
