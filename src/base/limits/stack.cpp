// This file is compiled without sanitizers: a fiber's first frames never return, which they would not expect.

#include "base/limits/stack.h"

#include "base/limits/budget.h"
#include "base/text/error.h"

#include <boost/context/fiber.hpp>
#include <pthread.h>

#include <exception>

// AddressSanitizer has to be told of a change of stacks, also when only the host is built with it.
extern "C" {
[[gnu::weak]] void __sanitizer_start_switch_fiber(void** saved, const void* bottom, std::size_t bytes);
[[gnu::weak]] void __sanitizer_finish_switch_fiber(void* saved, const void** oldBottom, std::size_t* oldBytes);
}

namespace polyexpr {
namespace {

using boost::context::fiber;

struct Extent {
  const void* bottom = nullptr;
  std::size_t bytes = 0;
};

/// `saved` is null if the stack that is left will not be resumed.
void announceSwitch(void** saved, Extent next) {
  if (__sanitizer_start_switch_fiber != nullptr) {
    __sanitizer_start_switch_fiber(saved, next.bottom, next.bytes);
  }
}

Extent confirmSwitch(void* saved) {
  Extent previous;
  if (__sanitizer_finish_switch_fiber != nullptr) {
    __sanitizer_finish_switch_fiber(saved, &previous.bottom, &previous.bytes);
  }
  return previous;
}

void switchTo(fiber& other, Extent extent) {
  void* saved = nullptr;
  announceSwitch(&saved, extent);
  other = std::move(other).resume();
  confirmSwitch(saved);
}

/// Lends a Stack's memory to a fiber.
struct Lender {
  boost::context::stack_context allocate() const { return context; }
  void deallocate(boost::context::stack_context& /*context*/) const {}

  boost::context::stack_context context;
};

/// What pthread_cancel throws cannot be kept, and goes on.
template <class Work>
std::exception_ptr thrownBy(Work work) {
  try {
    work();
    return nullptr;
  } catch (...) {
    if (std::exception_ptr thrown = std::current_exception()) {
      return thrown;
    }
    throw;
  }
}

} // namespace

/// One call of `run`. The work and its caller take turns: the work pauses to have the caller run a host's callback.
class Stack::Run {
public:
  Run(Stack& stack, Task work) : extent_{stack.pages_.data(), stack.bytes_} {
    Lender lender;
    lender.context.size = stack.bytes_;
    lender.context.sp = stack.pages_.data() + stack.bytes_;
    worker_ = fiber(std::allocator_arg, lender, [this, work](fiber&& caller) {
      caller_ = std::move(caller);
      callerExtent_ = confirmSwitch(nullptr);
      thrown_ = thrownBy(work);
      announceSwitch(nullptr, callerExtent_);
      return std::move(caller_);
    });
  }
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;

  /// The work is unfinished only if the thread was cancelled in a callback. It may hold locks, so it is unwound.
  ~Run() {
    struct Abandoned {};
    while (worker_) {
      thrown_ = std::make_exception_ptr(Abandoned{});
      resume();
    }
  }

  void complete() {
    for (resume(); worker_; resume()) {
      thrown_ = thrownBy([this] { leave(callback_); });
    }
    rethrow();
  }

  /// Called by the work.
  void haveCallerRun(Task callback) {
    callback_ = callback;
    switchTo(caller_, callerExtent_);
    rethrow();
  }

  static constinit inline thread_local Run* current = nullptr;

private:
  void resume() {
    int cancelState = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelState); // its unwinding cannot get past a fiber's start
    Run* const outer = std::exchange(current, this);
    const std::uintptr_t outerBottom = std::exchange(currentBottom, reinterpret_cast<std::uintptr_t>(extent_.bottom));
    switchTo(worker_, extent_);
    current = outer;
    currentBottom = outerBottom;
    pthread_setcancelstate(cancelState, nullptr);
  }

  void rethrow() {
    if (thrown_) {
      std::rethrow_exception(std::exchange(thrown_, nullptr));
    }
  }

  Extent extent_, callerExtent_;
  fiber worker_, caller_;
  Task callback_;
  std::exception_ptr thrown_; // on its way to the other side
};

Stack::Stack(std::size_t bytes) : bytes_(bytes), pages_(Pages::forStack(bytes)) {}

void Stack::enter(Task work) { Run(*this, work).complete(); }

void Stack::leave(Task callback) { Run::current != nullptr ? Run::current->haveCallerRun(callback) : callback(); }

void requireStack(Span span) {
  Budget::tick();
  if (Stack::remaining() < stackReserve) {
    fail(ErrorKind::Limit, span,
         "the nesting limit was reached: this is too deep for the stack, whatever --max-nesting says");
  }
}

} // namespace polyexpr
