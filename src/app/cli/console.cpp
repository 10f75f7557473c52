#include "app/cli/console.h"
#include "base/os/files.h"
#include "base/text/error.h"

#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace polyexpr::cli {

void usageError(std::string message) { throw Failure{{.kind = ErrorKind::Usage, .message = std::move(message)}}; }

int exitCodeOf(ErrorKind kind) {
  constexpr int interrupted = 130; // as a shell reports it
  switch (kind) {
  case ErrorKind::Usage:
  case ErrorKind::Input: return 2;
  case ErrorKind::Syntax:
  case ErrorKind::Type: return 3;
  case ErrorKind::Limit: return 4;
  case ErrorKind::Untranslatable: return 5;
  case ErrorKind::Cancelled: return interrupted;
  default: return 1;
  }
}

Console::Console() : isTerminal_(isatty(STDOUT_FILENO) != 0) {}

void Console::write(std::string_view text) {
  constexpr std::size_t bufferBytes = std::size_t{1} << 14U;
  if (!isTerminal_ && buffer_.size() + text.size() < bufferBytes) {
    buffer_ += text;
    return;
  }
  flush();
  if (!writeAll(STDOUT_FILENO, text)) {
    throw OutputLost{errno};
  }
}

void Console::flush() {
  const bool isWritten = writeAll(STDOUT_FILENO, buffer_);
  buffer_.clear();
  if (!isWritten) {
    throw OutputLost{errno};
  }
}

void Console::writeError(std::string_view text) {
  flush();
  writeAll(STDERR_FILENO, text); // there is nowhere to report that this failed
}

bool Console::read(std::string& piece) {
  constexpr int waitMilliseconds = 50; // then the time limit gets a look
  constexpr std::size_t blockBytes = std::size_t{1} << 16U;
  flush(); // the program may have asked a question
  pollfd input{STDIN_FILENO, POLLIN, 0};
  if (poll(&input, 1, waitMilliseconds) <= 0) {
    return true;
  }
  piece.resize(blockBytes);
  const ssize_t count = ::read(STDIN_FILENO, piece.data(), piece.size());
  if (count < 0 && errno != EINTR && errno != EAGAIN && errno != EBADF) { // a closed one is empty
    throw Failure{
        {.kind = ErrorKind::Input, .message = fmt::format("cannot read standard input: {}", std::strerror(errno))}};
  }
  piece.resize(count < 0 ? 0 : static_cast<std::size_t>(count));
  return count > 0 || (count < 0 && errno != EBADF);
}

void Console::note(std::string_view text) { writeError(fmt::format("note: {}\n", text)); }

void Console::noteOnce(std::span<const std::string> notes) {
  for (const std::string& text : notes) {
    if (noted_.insert(text).second) {
      note(text);
    }
  }
}

void Console::show(const Diagnostic& diagnostic) { writeError(render(diagnostic, usesColor(STDERR_FILENO))); }

int Console::report(const Diagnostic& diagnostic) {
  if (json) {
    write(failureJson(diagnostic));
  } else {
    show(diagnostic);
  }
  return exitCodeOf(diagnostic.kind);
}

void Console::reportLackOfMemory() const {
  writeAll(STDOUT_FILENO, buffer_);
  const int descriptor = json ? STDOUT_FILENO : STDERR_FILENO;
  writeAll(descriptor, json ? R"({"ok":false,"error":{"kind":"limit","message":")" : "polyexpr: error: ");
  writeAll(descriptor, systemMemoryMessage);
  writeAll(descriptor, json ? "\"}}\n" : "\n");
}

bool Console::usesColor(int descriptor) const {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value != nullptr ? value : "");
  };
  return color == "always" ||
         (color == "auto" && variable("NO_COLOR").empty() && variable("TERM") != "dumb" && isatty(descriptor) != 0);
}

std::string Console::painted(std::string_view text, std::string_view style) const {
  return usesColor(STDOUT_FILENO) ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
}

} // namespace polyexpr::cli
