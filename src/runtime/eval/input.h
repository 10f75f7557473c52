#pragma once

#include "runtime/eval/heap.h"

#include <functional>

namespace polyexpr::eval {

/// A program's standard input. What has arrived and is not yet read stays for the next run.
class StandardInput {
public:
  /// As Options::input. Without it the input is empty.
  std::function<bool(std::string&)> supply;

  /// Without its line end. Empty at the end of the input.
  std::string readLine(const Heap& heap);
  /// Fewer bytes only at the end of the input.
  std::string read(const Heap& heap, std::size_t count);
  /// Whether a read has run into the end.
  bool hasEnded() const { return hasEnded_; }

private:
  std::string_view unread() const { return std::string_view(buffer_).substr(start_); }
  /// Returns false once nothing more can come.
  bool fetch(const Heap& heap);
  std::string take(std::size_t count);

  std::string buffer_;
  std::size_t start_ = 0;
  bool isDry_ = false;
  bool hasEnded_ = false;
};

} // namespace polyexpr::eval
