#include "polyexpr/input.h"

#include "base/text/decoder.h"
#include "base/text/source.h"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

namespace polyexpr {
namespace {

[[noreturn]] void cannotRead() {
  fail(ErrorKind::Input, {}, "cannot read it: {}", std::generic_category().message(errno));
}

/// Decodes the file into `text` block by block. `onBlock` may consume text, and returns false to stop.
std::optional<Diagnostic> readBlocks(const InputFile& file, std::string& text,
                                     const std::function<bool(bool atEnd)>& onBlock) {
  const bool standardInput = file.path == "-";
  try {
    Decoder decoder(file.encoding);
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
        standardInput ? nullptr : std::fopen(file.path.c_str(), "rbe"), std::fclose);
    if (!standardInput && !opened) {
      cannotRead();
    }
    std::string block(std::size_t{1} << 16U, '\0');
    while (true) {
      // Unlike fread, read returns what a pipe has now.
      const ssize_t size = read(standardInput ? STDIN_FILENO : fileno(opened.get()), block.data(), block.size());
      if (size < 0 && errno == EINTR) {
        if (!onBlock(false)) { // a signal may be a request to stop
          return std::nullopt;
        }
        continue;
      }
      if (size < 0) {
        cannotRead();
      }
      decoder.feed({block.data(), static_cast<std::size_t>(size)}, text);
      if (!onBlock(size == 0)) {
        return std::nullopt;
      }
      if (text.size() > file.maxBytes) {
        limitReached(Limit::SourceSize, static_cast<double>(file.maxBytes));
      }
      if (size == 0) {
        return std::nullopt;
      }
    }
  } catch (const Error& error) {
    Diagnostic diagnostic = diagnose(error, nullptr);
    diagnostic.file = standardInput ? "<stdin>" : file.path;
    return diagnostic;
  }
}

} // namespace

std::optional<Diagnostic> readText(const InputFile& file, std::string& text) {
  text.clear();
  return readBlocks(file, text, [](bool) { return true; });
}

std::optional<Diagnostic> readLines(const InputFile& file, const std::function<bool(std::string_view)>& onLine,
                                    const std::function<void()>& beforeRead) {
  std::string text;
  std::size_t searched = 0; // the start of `text` that is known to hold no line end
  return readBlocks(file, text, [&](bool atEnd) {
    std::size_t begin = 0;
    for (std::size_t end = text.find('\n', searched); end != std::string::npos; end = text.find('\n', begin)) {
      if (!onLine(std::string_view(text).substr(begin, end - begin))) {
        return false;
      }
      begin = end + 1;
    }
    text.erase(0, begin);
    searched = text.size();
    if (atEnd) {
      return text.empty() || onLine(text);
    }
    if (beforeRead) {
      beforeRead();
    }
    return true;
  });
}

} // namespace polyexpr
