#include "app/cli/terminal.h"

#include "app/cli/interrupt.h"

#include <poll.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <string_view>
#include <tuple>

namespace polyexpr::cli {
namespace {

// What the signal handlers share with the rest.
termios original{};
bool takesEscapes = false;
std::atomic<bool> isResized = false;
std::atomic<bool> isResumed = false;

void bracketPastes(bool isOn) {
  if (const std::string_view escape = isOn ? "\x1b[?2004h" : "\x1b[?2004l"; takesEscapes) {
    std::ignore = write(STDOUT_FILENO, escape.data(), escape.size());
  }
}

/// Gives the terminal back, and lets the signal end or stop the program. After a stop it takes the terminal again.
void yieldTo(int signal) {
  termios ours{};
  tcgetattr(STDIN_FILENO, &ours);
  if (tcgetpgrp(STDIN_FILENO) == getpgrp()) { // in the background, even this would stop us
    tcsetattr(STDIN_FILENO, TCSANOW, &original);
    bracketPastes(false);
  }
  struct sigaction byDefault {};
  struct sigaction handler {};
  byDefault.sa_handler = SIG_DFL;
  sigaction(signal, &byDefault, &handler);
  std::raise(signal);
  sigaction(signal, &handler, nullptr);
  tcsetattr(STDIN_FILENO, TCSANOW, &ours);
  bracketPastes(true);
}

void handle(int signal) {
  const int saved = errno;
  if (signal == SIGWINCH) {
    isResized = true;
  } else if (signal == SIGCONT) {
    isResumed = true;
  } else {
    yieldTo(signal);
  }
  errno = saved;
}

} // namespace

Terminal::Terminal() {
  const char* type = std::getenv("TERM");
  takesEscapes = type != nullptr && std::string_view(type) != "dumb";
  tcgetattr(STDIN_FILENO, &original);
  struct sigaction action {};
  action.sa_handler = handle;
  action.sa_flags = SA_RESTART | SA_NODEFER; // an evaluation's writes go on, and `yieldTo` can raise its signal
  sigemptyset(&awaited_);
  for (const int signal : {SIGWINCH, SIGCONT, SIGTSTP, SIGHUP, SIGQUIT, SIGTERM}) {
    struct sigaction old {};
    sigaction(signal, nullptr, &old);
    if (old.sa_handler != SIG_IGN) {
      sigaction(signal, &action, nullptr);
      before_.emplace_back(signal, old);
    }
  }
  for (const int signal : {SIGWINCH, SIGCONT, SIGINT}) {
    sigaddset(&awaited_, signal);
  }
  bracketPastes(true);
}

Terminal::~Terminal() {
  bracketPastes(false);
  for (const auto& [signal, old] : before_) {
    sigaction(signal, &old, nullptr);
  }
}

Terminal::Event Terminal::next(char& byte) const {
  sigset_t usual;
  pthread_sigmask(SIG_BLOCK, &awaited_, &usual); // so that none comes between the look at its flag and the wait
  fd_set input{};
  FD_SET(STDIN_FILENO, &input);
  while (!Interrupts::flag && !isResumed && !isResized &&
         pselect(STDIN_FILENO + 1, &input, nullptr, nullptr, nullptr, &usual) < 0 && errno == EINTR) {
  }
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  if (Interrupts::flag) {
    return Event::Ended;
  }
  if (isResumed.exchange(false)) {
    return Event::Resumed;
  }
  if (isResized.exchange(false)) {
    return Event::Resized;
  }
  return read(STDIN_FILENO, &byte, 1) == 1 ? Event::Byte : Event::Ended;
}

void Terminal::settle() { isResized = isResumed = false; }

bool hasInput(int milliseconds) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, milliseconds) > 0;
}

} // namespace polyexpr::cli
