#include "tools/conform/statuses.h"

#include "base/text/error.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <charconv>
#include <csignal>

namespace polyexpr::conform {
namespace {

constexpr auto signals = std::to_array<std::pair<std::string_view, int>>({
    {"abrt", SIGABRT},
    {"alrm", SIGALRM},
    {"bus", SIGBUS},
    {"fpe", SIGFPE},
    {"hup", SIGHUP},
    {"ill", SIGILL},
    {"int", SIGINT},
    {"kill", SIGKILL},
    {"pipe", SIGPIPE},
    {"quit", SIGQUIT},
    {"segv", SIGSEGV},
    {"sys", SIGSYS},
    {"term", SIGTERM},
    {"trap", SIGTRAP},
    {"usr1", SIGUSR1},
    {"usr2", SIGUSR2},
    {"xcpu", SIGXCPU},
    {"xfsz", SIGXFSZ},
});

/// An exit status, or a signal's number negated.
int codeOf(std::string_view text) {
  constexpr int highestStatus = 255;
  int status = 0;
  const auto [end, failure] = std::from_chars(text.begin(), text.end(), status);
  if (failure == std::errc{} && end == text.end() && status > 0 && status <= highestStatus) {
    return status;
  }
  const std::string name = asciiLower(text);
  for (const auto& [known, signal] : signals) {
    if (known == name.substr(name.starts_with("sig") ? 3 : 0)) {
      return -signal;
    }
  }
  fail(ErrorKind::Usage, {}, "--status takes an exit status from 1 to 255 or a signal such as SIGABRT, not {}",
       quote(text));
}

/// The fatal signal that a shell or another wrapper reports with this status; otherwise 0.
int signalBehind(int status) {
  constexpr int signalBase = 128;
  constexpr std::array harmless{SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH};
  const int signal = status - signalBase;
  return signal > 0 && signal <= SIGSYS && std::ranges::count(harmless, signal) == 0 ? signal : 0;
}

} // namespace

Statuses::Statuses(std::span<const std::string> declarations) {
  for (const std::string& declaration : declarations) {
    const std::size_t equals = declaration.find('=');
    if (equals == std::string::npos) {
      fail(ErrorKind::Usage, {}, "--status takes CODE=KIND, such as 65=syntax, not {}", quote(declaration));
    }
    const std::string kind = asciiLower(declaration.substr(equals + 1));
    if (!isAmong(kind, "syntax type runtime error crash")) {
      fail(ErrorKind::Usage, {}, "a status means syntax, type, runtime, error (of any kind) or crash, not {}",
           quote(kind));
    }
    std::set<std::string>& kinds = declared_[codeOf(declaration.substr(0, equals))];
    kinds.insert(kind);
    if (kinds.size() > 1 && kinds.contains("crash")) {
      fail(ErrorKind::Usage, {}, "{} cannot mean both a crash and an error", quote(declaration.substr(0, equals)));
    }
  }
}

Statuses::Meaning Statuses::meaningOf(const ProcessResult& ran) const {
  const bool isSignal = ran.end == ProcessResult::End::Signalled;
  const int signal = isSignal ? ran.code : signalBehind(ran.code);
  const auto found = declared_.find(!isSignal && declared_.contains(ran.code) ? ran.code : -signal);
  if (found != declared_.end() && !found->second.contains("crash")) {
    return {.kinds = found->second.contains("error") ? std::set<std::string>{} : found->second};
  }
  if (signal != 0) {
    return {fmt::format("{}crashed with signal {}", isSignal ? "" : "a program ", signal)};
  }
  return {found != declared_.end() ? "crashed"
          : ran.code == 126        ? "a program cannot be run"
          : ran.code == 127        ? "a program was not found"
                                   : ""};
}

} // namespace polyexpr::conform
