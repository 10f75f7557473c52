#include "base/os/process.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <span>

namespace polyexpr {
namespace {

[[noreturn]] void systemFailure(std::string_view action, int code) {
  fail(ErrorKind::Usage, {}, "cannot {}: {}", action, std::generic_category().message(code));
}

struct Pipe {
  Pipe() {
    if (pipe2(ends.data(), O_CLOEXEC) != 0) {
      systemFailure("make a pipe", errno);
    }
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    closeEnd(0);
    closeEnd(1);
  }

  void closeEnd(std::size_t which) {
    if (const int descriptor = std::exchange(ends.at(which), -1); descriptor >= 0) {
      close(descriptor);
    }
  }

  /// Keeps at most `most` bytes.
  void readInto(std::string& text, std::size_t most) {
    std::array<char, std::size_t{1} << 14U> buffer{};
    const ssize_t count = read(ends[0], buffer.data(), buffer.size());
    if (count > 0) {
      text.append(buffer.data(), std::min(static_cast<std::size_t>(count), most - text.size()));
    } else if (count == 0 || errno != EINTR) {
      closeEnd(0);
    }
  }

  std::array<int, 2> ends{-1, -1};
};

std::vector<char*> environmentWith(std::string& variable) {
  const std::string_view name = std::string_view(variable).substr(0, variable.find('=') + 1);
  std::vector<char*> entries;
  for (char** entry = environ; entry != nullptr && *entry != nullptr; ++entry) {
    if (name.empty() || !std::string_view(*entry).starts_with(name)) {
      entries.push_back(*entry);
    }
  }
  entries.insert(entries.end(), {name.empty() ? nullptr : variable.data(), nullptr});
  return entries;
}

/// The child leads a process group of its own, so that one signal ends all that it has started.
pid_t spawn(std::vector<std::string>& words, std::span<char* const> environment, const Pipe& output,
            const Pipe& errors) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output.ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors.ends[1], STDERR_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK);

  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  pid_t child = 0;
  const int failure = posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environment.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (failure != 0) {
    systemFailure("run " + quote(words[0]), failure);
  }
  return child;
}

/// Leaves the child unreaped, so that its number cannot pass to another process before its group is ended.
bool hasEnded(pid_t child) {
  siginfo_t state{};
  return waitid(P_PID, static_cast<id_t>(child), &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid != 0;
}

} // namespace

std::vector<std::string> splitWords(std::string_view command) {
  std::vector<std::string> words;
  char openQuote = 0;
  bool inWord = false;
  for (std::size_t at = 0; at < command.size(); ++at) {
    const char character = command[at];
    if (openQuote == 0 && (character == ' ' || character == '\t' || character == '\n')) {
      inWord = false;
      continue;
    }
    if (!std::exchange(inWord, true)) {
      words.emplace_back();
    }
    const bool escapes = character == '\\' && at + 1 < command.size() &&
                         (openQuote == 0 || (openQuote == '"' && std::string_view("\"\\$`").find(command[at + 1]) !=
                                                                     std::string_view::npos));
    if (character == openQuote || (openQuote == 0 && (character == '\'' || character == '"'))) {
      openQuote = openQuote == 0 ? character : '\0';
    } else {
      words.back() += command[escapes ? ++at : at];
    }
  }
  if (openQuote != 0) {
    fail(ErrorKind::Usage, {}, "a quote in the command is never closed");
  }
  return words;
}

ProcessResult runProcess(std::vector<std::string> words, const ProcessLimits& limits, std::string variable) {
  Pipe output;
  Pipe errors;
  const pid_t child = spawn(words, environmentWith(variable), output, errors);
  output.closeEnd(1);
  errors.closeEnd(1);

  ProcessResult result;
  const auto start = std::chrono::steady_clock::now();
  for (bool ended = false; result.end == ProcessResult::End::Exited;) {
    ended = ended || hasEnded(child); // before reading, so that its last words are not missed
    std::array<pollfd, 2> waiting{{{output.ends[0], POLLIN, 0}, {errors.ends[0], POLLIN, 0}}};
    const bool isSilent = output.ends[0] < 0 && errors.ends[0] < 0;
    if (poll(waiting.data(), waiting.size(), ended ? 0 : isSilent ? 1 : 20) == 0 && ended) {
      break;
    }
    if (waiting[0].revents != 0) {
      output.readInto(result.output, limits.outputBytes + 1);
    }
    if (waiting[1].revents != 0) {
      errors.readInto(result.errors, limits.errorBytes);
    }
    if (result.output.size() > limits.outputBytes) {
      result.end = ProcessResult::End::Flooded;
    } else if (std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() > limits.seconds ||
               (limits.cancel != nullptr && *limits.cancel)) {
      result.end = ProcessResult::End::TimedOut;
    }
  }
  kill(-child, SIGKILL);
  kill(child, SIGKILL); // it may have left its group
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) {
      fail(ErrorKind::Usage, {},
           "cannot learn how the command ended: this process ignores SIGCHLD, or reaps all children");
    }
  }
  if (result.end == ProcessResult::End::Exited) {
    result.end = WIFSIGNALED(status) ? ProcessResult::End::Signalled : result.end;
    result.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  }
  return result;
}

TemporaryFolder::TemporaryFolder() {
  std::error_code failure;
  path_ = std::filesystem::temp_directory_path(failure) / "polyexpr-XXXXXX";
  if (failure || mkdtemp(path_.data()) == nullptr) {
    systemFailure("make a temporary folder", failure ? failure.value() : errno);
  }
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string TemporaryFolder::write(std::string_view name, std::string_view content) const {
  std::string path = fmt::format("{}/{}", path_, name);
  if (!(std::ofstream(path, std::ios::binary) << content << std::flush)) {
    systemFailure("write " + quote(path), errno);
  }
  return path;
}

} // namespace polyexpr
