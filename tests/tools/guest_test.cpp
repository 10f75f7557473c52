// The library in a host that has its own threads, stacks, globals and number settings.

#include "support/support.h"

#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

#include <mpfr.h>
#include <pthread.h>
#include <ucontext.h>

#include <thread>

namespace polyexpr::test {
namespace {

/// Evaluates before main, and after the library's own globals would be gone.
struct Global {
  Global() : early(run("melon", "6 * 7") + run("emojicode", "2 ➕ 3")) {}
  ~Global() {
    if (run("objecttalk", "2 ** 70 >> 69") + run("bleach", "1 / 4") != "20.25") {
      std::abort();
    }
  }
  std::string early;
};
const Global global;

constexpr std::size_t smallStack = std::size_t{64} << 10U;

std::string demandingWork() {
  const std::string deep = repeated("(", 900) + "1" + repeated(")", 900);
  return fmt::format("{} {} {} {}", run("melon", "3 ^ 2000000").size(), run("bleach", deep),
                     translateSource({deep}, {"melon", "bleach"})->text,
                     check({deep}, {.dialect = "objecttalk"}).error.has_value());
}
constexpr std::string_view demandingResult = "954243 1 1\n false";

void onSmallThread(std::function<void()> work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, smallStack);
  pthread_t thread{};
  const auto start = [](void* context) -> void* {
    (*static_cast<std::function<void()>*>(context))();
    return nullptr;
  };
  REQUIRE(pthread_create(&thread, &attributes, start, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

} // namespace

TEST_CASE("a global's constructor and destructor may evaluate", "[library]") { CHECK(global.early == "425"); }

TEST_CASE("a small thread can do anything, and its callback stays on it", "[library]") {
  std::string result;
  std::thread::id caller;
  std::thread::id called;
  onSmallThread([&] {
    result = demandingWork();
    caller = std::this_thread::get_id();
    evaluate({"print " + repeated("(", 900) + "1" + repeated(")", 900) + ";"},
             {.dialect = "bleach", .output = [&](std::string_view) { called = std::this_thread::get_id(); }});
  });
  CHECK(result == demandingResult);
  CHECK(called == caller);
}

#ifndef POLYEXPR_ADDRESS_SANITIZER // which cannot follow swapcontext
TEST_CASE("a coroutine can do anything", "[library]") {
  static std::string result;
  std::vector<char> stack(smallStack);
  ucontext_t host{};
  ucontext_t coroutine{};
  getcontext(&coroutine);
  coroutine.uc_stack = {.ss_sp = stack.data(), .ss_flags = 0, .ss_size = stack.size()};
  coroutine.uc_link = &host;
  makecontext(
      &coroutine, [] { result = demandingWork(); }, 0);
  swapcontext(&host, &coroutine);
  CHECK(result == demandingResult);
}
#endif

TEST_CASE("a callback may evaluate, but not in the session that called it", "[library]") {
  Result<Session> session;
  std::string seen;
  const auto callback = [&](std::string_view) {
    const Outcome inner = session->evaluate({"let a = 100; a"});
    seen += fmt::format("{} {}", kindName(inner.error.value_or(Diagnostic{}).kind), run("melon", "2 ^ 10"));
  };
  session = Session::open({.dialect = "bleach", .output = callback});
  CHECK(session->evaluate({"function f(n) { let m = n * 2; print m; return m + n; } f(7)"}).text == "21");
  CHECK(seen == "usage 1024");
  CHECK(session->evaluate({"f"}));
}

TEST_CASE("what a callback throws passes through, and the session goes on", "[library]") {
  Result<Session> session =
      Session::open({.dialect = "bleach", .output = [](std::string_view) { throw std::domain_error("host"); }});
  CHECK_THROWS_AS(session->evaluate({"let a = 4; print a;"}), std::domain_error);
  CHECK(session->evaluate({"a + 1"}).text == "5");
}

TEST_CASE("a callback runs on the host's own stack", "[library]") {
  std::vector<bool> isOnIt;
  onSmallThread([&] {
    const auto top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    const auto note = [&] {
      isOnIt.push_back(top - reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < smallStack);
    };
    const Options options{.dialect = "melon",
                          .output = [&](std::string_view) { note(); },
                          .input = [&](std::string&) { return note(), false; }};
    evaluate({"io.read(io.stdin, 1);"}, options);
    evaluate({"io.print(" + repeated("(", 900) + "1" + repeated(")", 900) + ");"},
             options); // from a second stack of ours
  });
  CHECK(isOnIt.size() >= 2);
  CHECK(std::ranges::count(isOnIt, false) == 0);
}

#ifndef POLYEXPR_ADDRESS_SANITIZER // which does not see that unwinding, and takes its frames for live
TEST_CASE("a thread can be cancelled in a callback, and the session goes on", "[library]") {
  const auto cancel = [](std::string_view) {
    pthread_cancel(pthread_self());
    pthread_testcancel();
  };
  Result<Session> session = Session::open({.dialect = "bleach", .output = cancel});
  bool hasReturned = false;
  onSmallThread([&] {
    session->evaluate({"let a = 4; print " + repeated("(", 900) + "a" + repeated(")", 900) + ";"});
    hasReturned = true;
  });
  CHECK_FALSE(hasReturned);
  CHECK(session->evaluate({"a + 1"}).text == "5");
}
#endif

TEST_CASE("the host's MPFR settings neither matter nor change", "[library]") {
  const Options options{.dialect = "melon", .digits = 40};
  const std::string source = "io.print((2.0 ^ 0.5) * 1e30); (3.0 ^ 0.5) / 1e30";
  const std::string usual = show(source, options);
  std::jthread([&] { // the settings belong to a thread
    mpfr_set_emin(-20);
    mpfr_set_emax(20);
    mpfr_set_default_prec(8);
    mpfr_set_default_rounding_mode(MPFR_RNDU);
    mpfr_clear_flags();
    CHECK(show(source, options) == usual);
    CHECK(std::tuple(mpfr_get_emin(), mpfr_get_emax(), mpfr_get_default_prec()) == std::tuple(-20, 20, 8));
    CHECK(mpfr_flags_save() == 0);
    mpfr_free_cache();
  })
      .join();
}

TEST_CASE("an outcome can be asked for after the time limit has passed", "[library]") {
  const auto compiled =
      Expression::compile({"[n, n << 70]"}, {.dialect = "objecttalk", .limits = {.timeoutSeconds = 0.5}}, {{"n"}});
  REQUIRE(compiled);
  Evaluator evaluator(*compiled);
  REQUIRE(evaluator.run(std::array<Argument, 1>{std::int64_t{1}}));
  std::this_thread::sleep_for(std::chrono::milliseconds(600));
  CHECK(evaluator.outcome().text == "[1,1180591620717411303424]");
}

TEST_CASE("a parameter cannot be named twice", "[library]") {
  const auto compiled = Expression::compile({"a"}, {.dialect = GENERATE(from_range(allDialects))}, {{"a"}, {"a"}});
  CHECK_THAT(compiled.error.value_or(Diagnostic{}).message, Contains("'a'") && Contains("twice"));
}

} // namespace polyexpr::test
