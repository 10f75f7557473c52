#pragma once

// Runs another program, with no shell in between.

#include <atomic>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr {

/// Splits at spaces, and honours quotes and backslashes. Nothing is expanded.
std::vector<std::string> splitWords(std::string_view command);

struct ProcessLimits {
  double seconds;
  std::size_t outputBytes;
  const std::atomic<bool>* cancel;
  std::size_t errorBytes = 4096; // that are kept
};

struct ProcessResult {
  enum class End : std::uint8_t { Exited, Signalled, TimedOut, Flooded };

  End end = End::Exited;
  int code = 0; // the exit status or the signal
  std::string output;
  std::string errors; // the start of them
};

/// The program gets no input. When this returns, it and its children are gone. Throws if it cannot be started.
/// A `variable`, as in "NAME=VALUE", is set in its environment.
ProcessResult runProcess(std::vector<std::string> words, const ProcessLimits& limits, std::string variable = {});

/// A new folder that is removed with all that is in it.
class TemporaryFolder {
public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  /// Returns the file's path.
  std::string write(std::string_view name, std::string_view content) const;
  const std::string& path() const { return path_; }

private:
  std::string path_;
};

} // namespace polyexpr
