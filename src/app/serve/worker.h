#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <string>

namespace polyexpr::serve {

/// A child process that does one task. It is a fork, so the process that makes it must have only one thread.
class Worker {
public:
  enum class End : std::uint8_t { Answered, OutOfMemory, Crashed };

  /// Throws a std::system_error if there can be no child.
  explicit Worker(const std::function<std::string()>& task);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  /// Ends the child, whatever it is doing.
  ~Worker();

  /// The pipe that the task's result comes through. It is the caller's to close.
  int output() const { return output_; }
  /// For when `output` has ended.
  End wait();

private:
  pid_t child_ = -1;
  int output_ = -1;
};

} // namespace polyexpr::serve
