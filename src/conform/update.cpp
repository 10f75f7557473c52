#include "conform/update.h"

#include "conform/suite.h"

#include "text/decoder.h"
#include "text/error.h"
#include "text/unicode.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <tuple>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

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

/// A suite as a run reads it.
struct Reading {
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
  Reading reading{{}, decoder.encoding().empty() ? "UTF-8" : decoder.encoding()};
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

void replaceFile(const std::string& path, const std::string& bytes) {
  std::error_code failure;
  const fs::path target = fs::canonical(path, failure); // a link stays a link
  std::string temporary = target.string() + ".XXXXXX";
  const int descriptor = failure ? -1 : mkstemp(temporary.data());
  bool isWritten =
      descriptor >= 0 && write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes) && fsync(descriptor) == 0;
  isWritten = descriptor >= 0 && close(descriptor) == 0 && isWritten;
  if (struct stat old{}; isWritten && stat(target.c_str(), &old) == 0) {
    std::ignore = chown(temporary.c_str(), old.st_uid, old.st_gid); // only root may, and only root would change it
    fs::permissions(temporary, fs::status(target, failure).permissions(), failure);
  }
  if (!isWritten || std::rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string reason = std::generic_category().message(errno);
    fs::remove(temporary, failure);
    refuse(path, reason);
  }
}

/// The file's new bytes, which are known to read as they should.
std::string updatedBytes(const std::string& path, const Edits& edits, const ConformOptions& options) {
  std::error_code failure;
  const fs::file_status status = fs::status(path, failure);
  if (path == "-" || !fs::is_regular_file(status)) {
    refuse(path, "it is not a file");
  }
  // Renaming over it would succeed all the same, and root passes every test of access.
  constexpr fs::perms writable = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
  if ((status.permissions() & writable) == fs::perms::none || access(path.c_str(), W_OK) != 0) {
    refuse(path, "it is read-only");
  }
  std::ifstream file(path, std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const std::optional<Reading> old = readingOf(bytes, options.encoding);
  if (!old) {
    refuse(path, "it has changed");
  }
  std::vector<std::string> lines = old->lines;
  for (const auto& [number, result] : edits) {
    if (number > lines.size() || formatCase(parseCase(lines[number - 1])) != formatCase(result->tested)) {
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
  for (CaseResult& result : results) {
    if (result.status == CaseResult::Status::Mismatch && result.actual.kind != Expectation::Kind::Error &&
        findInvalidUtf8(result.actual.text) == std::string::npos) {
      files[result.tested.file][result.tested.line] = &result;
    }
  }
  std::map<std::string, std::string> contents; // all of them first, so that a refusal leaves every file as it was
  for (const auto& [path, edits] : files) {
    contents[path] = updatedBytes(path, edits, options);
  }
  for (const auto& [path, edits] : files) {
    replaceFile(path, contents[path]);
    for (const auto& [line, result] : edits) {
      result->status = CaseResult::Status::Updated;
    }
  }
}

} // namespace polyexpr::conform
