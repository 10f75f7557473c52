#pragma once

// Reads files as people save them: with a byte-order mark, with any line end, in a named code page.

#include "polyexpr/diagnostic.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

struct InputFile {
  std::string path;     // "-" is standard input
  std::string encoding; // a name that iconv knows; empty for UTF-8, or for what a byte-order mark says
  std::size_t maxBytes; // of the whole text for `readText`, of one line for `readLines`
};

/// Reads the whole file into `text`, as UTF-8 with LF line ends. Returns the failure, if any.
std::optional<Diagnostic> readText(const InputFile& file, std::string& text);

/// Replaces the file's text, and keeps its encoding, byte-order mark, line ends, owner, attributes and links. Fails,
/// and leaves it as it is, unless it still reads as `oldText`, will read back as `newText`, and each character keeps
/// its bytes. Mixed line ends become one kind, or are a failure if `lineEndsAreData`.
std::optional<Diagnostic> rewriteText(const InputFile& file, std::string_view oldText, std::string_view newText,
                                      bool lineEndsAreData = false);

/// Calls `onLine` with each line, without its end, until that returns false. Memory does not grow with the file.
/// `beforeRead`, if given, runs before each read that may have to wait.
std::optional<Diagnostic> readLines(const InputFile& file, const std::function<bool(std::string_view)>& onLine,
                                    const std::function<void()>& beforeRead = {});

} // namespace polyexpr
