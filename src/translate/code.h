#pragma once

#include "ir/kind.h"
#include "ir/operator_table.h"
#include "number/number.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace polyexpr::translate {

struct Code;

/// Writes the statement that uses a value.
using Sink = std::function<void(const Code&)>;

/// An expression in the target, and what its users have to know about it.
struct Code {
  /// Writes statements that compute the value and hand it to the sink. The flag says that the sink leaves the function.
  using Unfolding = std::function<void(const Sink&, bool)>;

  std::string text;
  ir::KindSet kinds;
  const ir::Operator* outermost = nullptr; // null for what never needs brackets
  std::size_t depth = 0;                   // of brackets and calls

  bool isPlain = false; // a name or literal, which may be repeated
  bool isPure = true;   // has no effect and cannot fail, so it may be dropped
  bool isCall = false;
  bool hasCall = false;
  bool isQuoted = false;                      // a string literal or interpolation
  std::optional<number::Number> number;       // the value of a number literal, with its sign
  std::shared_ptr<const Unfolding> unfolding; // for what reads better as statements

  bool is(ir::Kind kind) const { return kinds == kind; }
};

/// A variable in the target.
struct Slot {
  std::string name;
  ir::KindSet kinds; // all that it ever holds
  bool isMutable = true;
};

} // namespace polyexpr::translate
