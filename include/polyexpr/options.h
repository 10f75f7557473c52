#pragma once

#include "polyexpr/diagnostic.h"
#include "polyexpr/limits.h"
#include "polyexpr/schema.h"

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace polyexpr {

struct Options {
  /// "emojicode", "objecttalk", "melon" or "bleach", in any letter case; or the path of a dialect file, which is read
  /// at each use of these options. A host that takes this from a stranger should allow only `dialectNames()`.
  std::string dialect;
  /// Behave as the language's own implementation does, with its numbers and defects.
  bool native = false;
  /// Accept only a complete program, not a snippet.
  bool program = false;

  /// Decimals of a real whose expansion does not end.
  std::size_t digits = 15;
  /// Significant digits that an inexact real carries.
  std::size_t precision = 50;
  /// A fraction turns inexact when its denominator has more digits than this.
  std::size_t fractionDigits = 1000;
  Limits limits = {};

  /// Receives what a program prints. Without it, that is captured in `Outcome::output`.
  std::function<void(std::string_view)> output = {};
  /// Setting it, from any thread or a signal handler, stops an evaluation with a diagnostic of kind `Cancelled`.
  const std::atomic<bool>* cancel = nullptr;

  /// Supplies a program's standard input: appends the next bytes to its argument, and returns false once no more will
  /// follow. If none have arrived it may append nothing; the limits are then checked, and it is called again.
  /// Without it, the input is empty.
  std::function<bool(std::string&)> input = {};
  /// Receives what a program writes to standard error. Without it, that is captured in `Outcome::errorOutput`.
  std::function<void(std::string_view)> errorOutput = {};

  /// For examples as manuals show them: a line break ends a statement that has no terminator of its own, and a bare
  /// expression's value is printed. With `native` or `program`, and in `check`, it only shapes the cure.
  bool endsAtLineBreaks = false;
  /// If not empty, `Session::evaluate` keeps the last value under this name, until an input takes the name for itself.
  std::string resultName = {};

  /// For every input. A name that the dialect's library has is a usage error.
  std::vector<HostFunction> functions = {};
  /// Whether to fill in `Outcome::value`, which for a large value takes time and memory.
  bool givesData = true;
  /// `Outcome::text` shows what is in a list or an instance, also where the dialect itself would not print that.
  bool showsContents = false;
};

/// UTF-8 text, and what diagnostics call it. The text is copied where it has to last.
struct Input {
  std::string_view text;
  std::string_view name = "<expression>";
  std::size_t firstLine = 1;
};

/// A value, or the reason why there is none.
template <class T>
struct Result {
  std::optional<T> value;
  std::optional<Diagnostic> error;

  explicit operator bool() const { return value.has_value(); }
  T& operator*() { return *value; }
  const T& operator*() const { return *value; }
  T* operator->() { return &*value; }
  const T* operator->() const { return &*value; }
};

/// A name, and an expression in the dialect that gives its value; or else that value, as data.
struct Binding {
  std::string name;
  std::string expression = {};
  std::optional<Data> value = {};
};

} // namespace polyexpr
