#pragma once

// The one evaluator. Its parts: interpreter.cpp has the inner loop with the cases that must be fast, instructions.cpp
// the full meaning of every instruction, operators.cpp dispatch and hooks, calls.cpp frames and library
// calls, handlers.cpp the catching of errors, printing.cpp text, and machine.cpp loading, collecting and reporting.

#include "eval/chunk.h"
#include "eval/heap.h"
#include "eval/input.h"
#include "eval/register_stack.h"
#include "eval/semantics.h"
#include "limits/budget.h"
#include "polyexpr/limits.h"

#include <functional>
#include <map>

namespace polyexpr::eval {

struct Settings {
  number::Context numbers;
  std::size_t places = 15; // decimals of a real whose expansion does not end
  Limits limits;
  std::function<void(std::string_view)> output = {};
  std::function<void(std::string_view)> errorOutput = {};
  std::function<void(Span, Value)> trace = {};
  std::function<std::string(Value)> printAs = {}; // replaces the text of a value that is printed

  bool auditsUpstream = false; // keep `Observations::undefinedUpstream`
};

/// What a run noticed besides its result.
struct Observations {
  bool inexact = false;
  bool undefinedUpstream = false;
  int exitStatus = 0;
};

/// Thrown to end a run at once, and with no error.
struct Exit {};

class Machine {
public:
  Machine(const Semantics& description, Settings options);

  // Running chunks.

  /// The top level of `chunk` as a function. It stays alive until the next `load`. Not during a run.
  Closure& load(std::shared_ptr<const Chunk> chunk);
  /// Gives the snippet's value, or an unset one. It stays alive until the next `run`.
  Value run(Closure& program, Arguments inputs = {});
  /// The text of the value that `run` gave. That may run a hook, and so fail as a run does.
  std::string resultText();

  void forgetGlobals();
  Cell& global(std::string_view name);

  // For primitives and the dialects' folders.

  Value unary(ir::Op op, Value operand);
  Value binary(ir::Op op, Value left, Value right);
  /// The built-in meaning alone, with no hook.
  Value builtinOperation(ir::Op op, Value left, Value right);
  [[noreturn]] void rejectOperands(ir::Op op, Value left, Value right) const;
  /// A runtime error, which a handler gets in the dialect's own words.
  [[noreturn]] void raise(const Fault& fault, const std::string& message) const;
  bool truthy(Value value) const;
  /// May collect garbage, as may everything that can reach a hook.
  Value call(Value callee, Arguments arguments) { return call(callee, Value::unset(), arguments); }
  /// A `receiver` that is not unset goes before the arguments.
  Value call(Value callee, Value receiver, Arguments arguments);

  /// The member of `object` or of its nearest ancestor that has one.
  Value* lookUp(Object* object, Value key) const;
  /// The key of the hook for `op`; unset if the dialect has none.
  Value hookKey(ir::Op op);
  const Value* findHook(ir::Op op, Value receiver);
  /// Calls the receiver's hook for `op`. Gives nothing if it has none, or the hook asks for the built-in behaviour.
  std::optional<Value> tryHook(ir::Op op, Value receiver, Arguments arguments = {});
  /// The sign that an Op::Compare hook gives, if there is one.
  std::optional<int> compareByHook(Value left, Value right);
  /// From now on values of every kind inherit the members of this class.
  void shareMembersOf(Object& root) {
    sharedMembers_ = &root;
    hookedKinds_ = ir::anyKind;
  }
  /// Null unless there are any.
  Object* sharedMembers() const { return sharedMembers_; }
  /// From now on every member access asks the dialect.
  void interceptMembers() { membersIntercepted_ = true; }

  Value integer(number::Number value) {
    return value.isSmall() ? Value::ofInt(value.small())
                           : Value::ofObject(Tag::BigInt, heap.make<BoxedNumber>(std::move(value)));
  }
  Value real(number::Number value);
  /// A count or a position, in the type that the dialect has for whole numbers.
  Value whole(std::int64_t value) { return semantics.operands.oneNumberType ? real(value) : Value::ofInt(value); }
  /// A run that uses an inexact real is inexact, also if it has not computed that itself.
  void notice(Value value) { observations.inexact |= value.is(Tag::Real) && !value.as<BoxedNumber>().value.isExact(); }

  /// As the dialect prints it.
  std::string text(Value value);
  /// The same, on its way to the output.
  std::string printed(Value value) { return settings.printAs ? settings.printAs(value) : text(value); }
  /// For an explanation or a message: strings in quotes, no hook runs, and no more is worked out than the `length`
  /// characters that are shown.
  std::string inspect(Value value, std::size_t length);
  bool inspecting() const { return shownBytes_.has_value(); }
  void print(std::string_view text) const;
  /// Keeps values alive while C++ code that holds them calls into the program.
  class Pins {
  public:
    explicit Pins(Machine& machine) : pins_(machine.pins_), size_(pins_.size()) {}
    Pins(const Pins&) = delete;
    Pins& operator=(const Pins&) = delete;
    ~Pins() { pins_.resize(size_); }
    Value operator()(Value value) { return pins_.emplace_back(value); }

  private:
    std::vector<Value>& pins_;
    std::size_t size_;
  };

  const Semantics& semantics;
  Settings settings;
  Heap heap;
  StandardInput input;
  Observations observations;

private:
  struct Frame {
    // A frame is made in place: copying it straight after writing it would stall.
    Frame(const Closure* running, Value* first, const Instruction* start)
        : closure(running), registers(first), next(start) {}

    const Closure* closure;
    Value* registers;
    const Instruction* next; // valid unless this is the frame that the inner loop is running
  };

  /// Runs the newest frame until it returns.
  Value execute() { return hasHandlers_ ? executeCatching() : interpret(frames_.size()); }
  Value executeCatching();
  /// Runs until the frame at that depth returns.
  Value interpret(std::size_t depthAtEntry);
  /// Makes the newest frame from `depth` on that has a handler for the error go on there. Returns false if none has.
  bool resumeAtHandler(const Error& error, std::size_t depth);
  /// Runs one instruction in full. Returns whether it jumps.
  bool perform(const Instruction& instruction, Value* registers, const Closure& closure);
  void build(const Instruction& instruction, Value* registers, const Closure& closure);
  Value declareClass(Cell& home, String& name, Object* parent);
  Value makeClosure(const Routine& routine, const Value* registers, const Closure& outer);
  bool shortCircuits(ir::Op op, Value& left);
  Value readUnsetGlobal(const Constant& global, bool assigning);

  /// Calls `slot[0]` with the `count` values above it. Either pushes a frame, or leaves the result in `slot[0]`.
  bool beginCall(Value* slot, std::int32_t count);
  void fitArguments(const Routine& routine, Value* arguments, std::int32_t count);
  void pushFrame(const Closure& closure, Value* registers);
  Value callBuiltin(const Builtin& function, Value* arguments, std::int32_t count);
  Value fitArgument(const Builtin& function, std::size_t position, Value argument);
  [[noreturn]] void rejectCount(std::string_view name, int implicit, int expected, int given) const;
  Value construct(Value type, Arguments arguments);
  Value* firstFreeRegister() const;

  void safepoint();
  void collect();
  void locate(Error& error) const;
  void unwind();
  void writeLeaf(Value value, bool nested, std::string& text);
  void writeNested(Value value, std::string& text);

  RegisterStack stack_;
  Value* reserved_ = nullptr; // the end of the arguments that C++ code has put on the stack
  std::vector<Frame> frames_;
  std::vector<Value> pins_;
  std::map<std::string, Cell*, std::less<>> globals_;
  std::array<Value, ir::opCount> hookKeys_{}; // null until first used
  ir::OpSet hookedOps_;
  ir::KindSet hookedKinds_;
  Object* sharedMembers_ = nullptr;
  Closure* program_ = nullptr;
  Value result_;

  std::size_t reentries_ = 0;
  std::int32_t fuel_ = 0; // jumps and calls until the next safepoint
  bool membersIntercepted_ = false;
  bool hasHandlers_ = false;                // in any chunk that has been loaded
  std::size_t unsearchedFrames_ = SIZE_MAX; // while an error travels: those above have no handler for it
  std::optional<std::size_t> shownBytes_;   // while inspecting: more than can be shown
  struct {
    const Constant* global = nullptr;
    Span span;
  } lastUnset_; // the likely cause of an error on the same line
};

inline void Machine::pushFrame(const Closure& closure, Value* registers) {
  if (frames_.size() > settings.limits.callDepth) {
    limitReached(Limit::CallDepth, static_cast<double>(settings.limits.callDepth));
  }
  if (Value* end = registers + closure.routine.frameSize; !stack_.isClaimed(end)) {
    stack_.claim(end);
  }
  frames_.emplace_back(&closure, registers, closure.routine.code.data());
}

inline void Machine::safepoint() {
  constexpr std::int32_t fullTank = 1 << 14;
  fuel_ = heap.collectsAlways() ? 0 : fullTank;
  if (heap.wantsCollection()) {
    collect();
  }
  Budget::check();
}

} // namespace polyexpr::eval
