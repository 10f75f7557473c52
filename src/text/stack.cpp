#include "text/stack.h"

#include "text/error.h"

#include <pthread.h>

#include <cstdint>
#include <exception>
#include <new>

namespace polyexpr {
namespace {

std::uintptr_t findStackBottom() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) {
    // Without /proc the main thread's stack is unknown. Assume one that is small by any system's standard.
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - (std::uintptr_t{512} << 10U);
  }
  void* bottom = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &bottom, &size);
  pthread_attr_destroy(&attributes);
  return reinterpret_cast<std::uintptr_t>(bottom);
}

struct Job {
  const std::function<void()>& work;
  std::exception_ptr thrown;
};

void* runJob(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  return nullptr;
}

} // namespace

std::size_t remainingStack() {
  thread_local const std::uintptr_t bottom = findStackBottom();
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  return here > bottom ? here - bottom : 0;
}

void requireStack(Span span) {
  if (remainingStack() < stackReserve) {
    fail(ErrorKind::Limit, span,
         "the nesting limit was reached: this is too deep for the stack, whatever --max-nesting says");
  }
}

// A thread is the one way to a new stack that exceptions and sanitizers all understand.
void runOnNewStack(std::size_t bytes, const std::function<void()>& work) {
  Job job{work, nullptr};
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, bytes);
  pthread_t thread{};
  const int failure = pthread_create(&thread, &attributes, runJob, &job);
  pthread_attr_destroy(&attributes);
  if (failure != 0) {
    throw std::bad_alloc();
  }
  pthread_join(thread, nullptr);
  if (job.thrown) {
    std::rethrow_exception(job.thrown);
  }
}

} // namespace polyexpr
