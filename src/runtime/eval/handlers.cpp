// A `try` costs nothing until an error is thrown. Then the frames' tables of handlers are searched, newest first.

#include "runtime/eval/machine.h"

namespace polyexpr::eval {

void Machine::raise(const Fault& fault, const std::string& message) const {
  raise(fault, Error(ErrorKind::Runtime, message));
}

void Machine::raise(const Fault& fault, Error error) const {
  error.caughtAs = semantics.faultText(fault).value_or(error.message);
  throw std::move(error);
}

Value Machine::executeCatching() {
  const std::size_t depth = frames_.size();
  Value* const reservedAtEntry = reserved_;
  const std::size_t reentriesAtEntry = reentries_;
  while (true) {
    try {
      return interpret(depth);
    } catch (const Error& error) {
      // A program cannot argue with a limit, a cancellation, or what polyexpr lacks.
      if (error.kind != ErrorKind::Runtime || error.unsupported || !resumeAtHandler(error, depth)) {
        throw;
      }
    }
    reserved_ = reservedAtEntry;
    reentries_ = reentriesAtEntry;
    safepoint();
  }
}

bool Machine::resumeAtHandler(const Error& error, std::size_t depth) {
  for (unsearchedFrames_ = std::min(unsearchedFrames_, frames_.size()); unsearchedFrames_ >= depth;
       --unsearchedFrames_) {
    Frame& frame = frames_[unsearchedFrames_ - 1];
    const Routine& routine = frame.closure->routine;
    const auto failed = static_cast<std::size_t>(frame.next - routine.code.data() - 1);
    for (const Handler& handler : routine.handlers) {
      if (handler.code.has(failed) || handler.detours.has(failed)) {
        frame.next = routine.code.data() + handler.target;
        frame.registers[handler.error] = heap.string(semantics.caughtText(error));
        frames_.keepFirst(unsearchedFrames_);
        unsearchedFrames_ = SIZE_MAX;
        return true;
      }
    }
  }
  return false;
}

} // namespace polyexpr::eval
