#include "runtime/eval/input.h"

#include "base/limits/budget.h"

namespace polyexpr::eval {

bool StandardInput::fetch(const Heap& heap) {
  if (isDry_ || !supply) {
    hasEnded_ = true;
    return false;
  }
  Budget::check();
  heap.requireRoom(unread().size());
  buffer_.erase(0, std::exchange(start_, 0));
  std::string piece;
  isDry_ = !supply(piece);
  buffer_ += piece;
  return true;
}

std::string StandardInput::take(std::size_t count) {
  std::string taken(unread().substr(0, count));
  start_ += taken.size();
  return taken;
}

std::string StandardInput::readLine(const Heap& heap) {
  std::size_t end = unread().find('\n');
  for (std::size_t searched = unread().size(); end == std::string_view::npos && fetch(heap);
       searched = unread().size()) {
    end = unread().find('\n', searched);
  }
  std::string line = take(end);
  take(1);
  return line;
}

std::string StandardInput::read(const Heap& heap, std::size_t count) {
  while (unread().size() < count && fetch(heap)) {
  }
  return take(count);
}

} // namespace polyexpr::eval
