#include "base/limits/stack.h"

#include "base/limits/budget.h"
#include "base/text/error.h"

#include <sys/mman.h>
#include <ucontext.h>

#include <exception>
#include <new>

// AddressSanitizer has to be told of a change of stacks, also when only the host is built with it.
extern "C" {
[[gnu::weak]] void __sanitizer_start_switch_fiber(void** saved, const void* bottom, std::size_t bytes);
[[gnu::weak]] void __sanitizer_finish_switch_fiber(void* saved, const void** oldBottom, std::size_t* oldBytes);
}

#if defined(__x86_64__) && defined(__ELF__)

// The portable way below makes three system calls, which take ten times as long as a run of a formula.
extern "C" void polyexpr_call_on_stack(void* argument, void (*function)(void*), char* bottom, std::size_t bytes);
asm(R"(
  .pushsection .text
  .globl polyexpr_call_on_stack
  .hidden polyexpr_call_on_stack
  .type polyexpr_call_on_stack, @function
polyexpr_call_on_stack:
  .cfi_startproc
  push %rbp
  .cfi_def_cfa_offset 16
  .cfi_offset %rbp, -16
  mov %rsp, %rbp
  .cfi_def_cfa_register %rbp
  lea (%rdx,%rcx), %rsp
  call *%rsi
  leave
  .cfi_def_cfa %rsp, 8
  ret
  .cfi_endproc
  .size polyexpr_call_on_stack, .-polyexpr_call_on_stack
  .popsection
)");

#else

static void polyexpr_call_on_stack(void* argument, void (*function)(void*), char* bottom, std::size_t bytes) {
  static thread_local std::pair<void (*)(void*), void*> call; // makecontext passes only ints
  call = {function, argument};
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = bottom;
  callee.uc_stack.ss_size = bytes;
  callee.uc_link = &caller;
  makecontext(
      &callee, [] { call.first(call.second); }, 0);
  swapcontext(&caller, &callee);
}

#endif

namespace polyexpr {
namespace {

constexpr std::size_t guardBytes = std::size_t{64} << 10U; // a multiple of every page size

struct Job {
  void (*work)(void*);
  void* context;
  std::exception_ptr thrown;
};

void runJob(void* argument) {
  const void* oldBottom = nullptr;
  std::size_t oldBytes = 0;
  if (__sanitizer_finish_switch_fiber != nullptr) {
    __sanitizer_finish_switch_fiber(nullptr, &oldBottom, &oldBytes);
  }
  Job& job = *static_cast<Job*>(argument);
  try {
    job.work(job.context);
  } catch (...) {
    job.thrown = std::current_exception();
  }
  if (__sanitizer_start_switch_fiber != nullptr) {
    __sanitizer_start_switch_fiber(nullptr, oldBottom, oldBytes);
  }
}

} // namespace

Stack::Stack(std::size_t bytes) : bytes_((bytes / guardBytes + 1) * guardBytes) {
  void* pages = mmap(nullptr, guardBytes + bytes_, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (pages == MAP_FAILED) { // NOLINT(performance-no-int-to-ptr): the system's own macro
    throw std::bad_alloc();
  }
  mprotect(pages, guardBytes, PROT_NONE);
  bottom_ = static_cast<char*>(pages) + guardBytes;
}

Stack::~Stack() { munmap(bottom_ - guardBytes, guardBytes + bytes_); }

void Stack::enter(void (*work)(void*), void* context) {
  Job job{work, context, nullptr};
  const std::uintptr_t outerBottom = std::exchange(currentBottom, reinterpret_cast<std::uintptr_t>(bottom_));
  void* saved = nullptr;
  if (__sanitizer_start_switch_fiber != nullptr) {
    __sanitizer_start_switch_fiber(&saved, bottom_, bytes_);
  }
  polyexpr_call_on_stack(&job, runJob, bottom_, bytes_);
  if (__sanitizer_finish_switch_fiber != nullptr) {
    __sanitizer_finish_switch_fiber(saved, nullptr, nullptr);
  }
  currentBottom = outerBottom;
  if (job.thrown) {
    std::rethrow_exception(job.thrown);
  }
}

void requireStack(Span span) {
  Budget::tick();
  if (Stack::remaining() < stackReserve) {
    fail(ErrorKind::Limit, span,
         "the nesting limit was reached: this is too deep for the stack, whatever --max-nesting says");
  }
}

} // namespace polyexpr
