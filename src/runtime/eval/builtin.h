#pragma once

#include "runtime/eval/value.h"
#include "syntax/ir/op.h"

#include <functional>
#include <string>
#include <vector>

namespace polyexpr::eval {

/// What the inner loop can do in place of a call. The comments list the arguments.
enum class FastPath : std::uint8_t {
  None,
  Element,         // list, position
  Store,           // list, position, value
  StoreValueFirst, // list, value, position
  Append,          // list, value
  Count,           // list
  Unshared,        // gives its one argument, unless that is shared
  Range,           // first, end
  ClosedRange,     // first, last; or only how many, from 0
  Floor,           // number
  FloorToInteger,  // number
};

/// What the machine needs to know of a library function. It fits the arguments to `parameters` by the dialect's
/// CallRules, so `run` gets one of the right kind for each. They stay alive while it runs.
struct Builtin {
  using Run = Value (*)(Machine&, Arguments);

  std::string_view name;
  Run run = nullptr; // null if the function is the host's, or the operator `op` with no hook
  ir::Op op = ir::Op::None;
  std::vector<ir::KindSet> parameters; // the receiver comes first
  bool hasReceiver = false;
  bool isVariadic = false; // any arguments may follow the parameters
  FastPath fastPath = FastPath::None;
  bool isPure = false;
  std::function<Value(Arguments)> runHost = {};
};

/// The facts of a runtime error in shared code, for a dialect whose handlers get it in other words.
struct Fault {
  enum class Cause : std::uint8_t { ArgumentCount, ArgumentKind, NoInitializer, NoOperator };

  Cause cause;
  Value subject = {}; // the argument, the class, or the receiver of the operator
  Value other = {};   // the operator's other operand
  ir::Op op = ir::Op::None;
  ir::KindSet wanted = {};
  int expected = 0, given = 0; // with the receiver
};

} // namespace polyexpr::eval
