#include "app/serve/worker.h"

#include "app/serve/limits.h"
#include "base/os/files.h"
#include "base/os/self.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <utility>

namespace polyexpr::serve {
namespace {

constexpr int outOfMemoryStatus = 4;

[[noreturn]] void endForLackOfMemory() { _exit(outOfMemoryStatus); }

/// Counts from what is mapped already, which under a sanitizer is terabytes.
void limitMemory() {
  const rlim_t bytes = mappedBytes() + workerBytes;
  const rlimit limit{bytes, bytes};
  setrlimit(RLIMIT_AS, &limit); // fails only if the limit is lower already
}

[[noreturn]] void work(const std::function<std::string()>& task, int output) noexcept {
  for (const int signal : {SIGINT, SIGTERM, SIGALRM}) {
    std::signal(signal, SIG_DFL);
  }
  alarm(static_cast<unsigned>(workerTime.count()) + 1); // in case the server is killed first
  dup2(output, STDOUT_FILENO);
  close(STDIN_FILENO);
  closeDescriptorsFrom(STDERR_FILENO + 1); // a connection stays open for as long as any process has it
  limitMemory();
  const rlimit none{0, 0};
  setrlimit(RLIMIT_CORE, &none);
  onExhaustedNumberMemory(endForLackOfMemory);
  try {
    _exit(writeAll(STDOUT_FILENO, task()) ? EXIT_SUCCESS : EXIT_FAILURE);
  } catch (const std::bad_alloc&) {
    endForLackOfMemory();
  }
}

} // namespace

Worker::Worker(const std::function<std::string()>& task) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) {
    throw std::system_error(errno, std::generic_category());
  }
  child_ = fork();
  if (child_ == 0) {
    work(task, ends[1]);
  }
  const int failure = errno;
  close(ends[1]);
  if (child_ < 0) {
    close(ends[0]);
    throw std::system_error(failure, std::generic_category());
  }
  output_ = ends[0];
}

Worker::~Worker() {
  if (child_ > 0) {
    kill(child_, SIGKILL);
    wait();
  }
}

Worker::End Worker::wait() {
  const pid_t child = std::exchange(child_, -1);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) {
      return End::Crashed;
    }
  }
  const bool lacksMemory = WIFEXITED(status) && WEXITSTATUS(status) == outOfMemoryStatus;
  return status == 0 ? End::Answered : lacksMemory ? End::OutOfMemory : End::Crashed;
}

} // namespace polyexpr::serve
