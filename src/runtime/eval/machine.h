#pragma once

// The one evaluator. Its parts: interpreter.cpp has the inner loop, fast_paths/ the cases that must be fast,
// instructions.cpp the full meaning of every instruction, operators.cpp dispatch and hooks, calls.cpp frames and
// library calls, handlers.cpp the catching of errors, printing.cpp text, and machine.cpp loading, collecting and
// reporting.

#include "base/limits/budget.h"
#include "polyexpr/limits.h"
#include "runtime/eval/chunk.h"
#include "runtime/eval/frames.h"
#include "runtime/eval/heap.h"
#include "runtime/eval/input.h"
#include "runtime/eval/register_stack.h"
#include "runtime/eval/semantics.h"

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
  std::vector<Builtin> hostFunctions = {};        // globals, before those of the dialect

  /// Text that an operator converts to a number has to spell that in decimal, or else is unequal or an error. Otherwise
  /// "n/a" may be 0, "1,234" be 1, and "01234" be 668.
  bool requiresNumerals = false;
  bool auditsUpstream = false; // keep `Observations::undefinedUpstream`
  bool takesFastPaths = true;  // tests turn this off, to compare them with the full meanings
};

/// What a run noticed besides its result.
struct Observations {
  bool inexact = false;
  bool printedInexact = false; // there was output after that
  bool undefinedUpstream = false;
  bool leftRange = false; // a width or a zero's sign has changed a result that the dialect computes itself
  bool hadEffect = false; // a library function that is not pure has run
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
  /// Calls a function that a run has left, as a run of its own.
  Value run(Value callee, Arguments arguments);
  /// The text of the value that `run` gave. That may run a hook, and so fail as a run does. With `opensAll` it shows
  /// what is in a list or an instance, whether or not the dialect would.
  std::string resultText(bool opensAll = false);
  /// For a run that has been done without the machine.
  void setResult(Value value) { result_ = value; }

  /// From now on so many jumps and calls may run, and then a limit is reached. Unlike a time limit, that is repeatable.
  void allowSteps(std::int64_t steps) {
    spareSteps_ = steps;
    fuel_ = 0;
  }
  std::int64_t stepsLeft() const { return spareSteps_ + std::max(fuel_, 0); }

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
  [[noreturn]] void raise(const Fault& fault, Error error) const;
  bool truthy(Value value) const;
  /// May collect garbage, as may everything that can reach a hook.
  Value call(Value callee, Arguments arguments) { return call(callee, Value::unset(), arguments); }
  /// A `receiver` that is not unset goes before the arguments.
  Value call(Value callee, Value receiver, Arguments arguments);

  /// Fits the arguments where they are. If there are too few, they have to be on the register stack.
  Value callBuiltin(const Builtin& function, Value* arguments, std::int32_t count);

  /// The member of `object` or of its nearest ancestor that has one.
  Value* lookUp(Object* object, Value key) const;
  /// The key of the hook for `op`; unset if the dialect has none.
  Value hookKey(ir::Op op) {
    const Value& key = hookKeys_[static_cast<std::size_t>(op)];
    return key.is(Tag::Null) ? makeHookKey(op) : key;
  }
  const Value* findHook(ir::Op op, Value receiver);
  /// A quick look, which raises no error. False means that it surely has none.
  bool mayHaveHook(ir::Op op, const Value& receiver) {
    return hookedOps_.has(op) && hookedKinds_.has(receiver.kind()) && mayHaveOwnHook(op, receiver);
  }
  /// Calls the receiver's hook for `op`. Gives nothing if it has none, or the hook asks for the built-in behaviour.
  std::optional<Value> tryHook(ir::Op op, Value receiver, Arguments arguments = {});
  /// The sign that an Op::Compare hook gives, if there is one.
  std::optional<int> compareByHook(Value left, Value right);
  /// From now on values of every kind inherit the members of this class.
  void shareMembersOf(Object& root) {
    sharedMembers_ = &root;
    hookedKinds_ = ir::anyKind;
    hasUnusualMembers_ = true;
  }
  /// Null unless there are any.
  Object* sharedMembers() const { return sharedMembers_; }
  /// From now on every member access asks the dialect.
  void interceptMembers() {
    plainHolder_ = Tag::Unset;
    hasUnusualMembers_ = true;
  }
  /// Whether either of those has happened.
  bool hasUnusualMembers() const { return hasUnusualMembers_; }
  /// Tag::Object, or no value's tag once members are intercepted. So one comparison tests both.
  Tag plainHolder() const { return plainHolder_; }
  /// Whether numbers are exact, and under limits that every decimal keeps.
  bool computesDecimals() const { return computesDecimals_; }

  /// An integer of fewer limbs than this needs no look at the limits. It is 0 with machine numbers.
  std::uint32_t wideLimbs() const { return wideLimbs_; }
  /// Null unless inexact reals are compact at this precision.
  number::Rounding* rounding() { return rounding_ ? &*rounding_ : nullptr; }

  Value integer(number::Number value) {
    return value.isSmall() ? Value::ofInt(value.small()) : bigInteger(std::move(value));
  }
  Value real(number::Number value);
  /// Makes a compact real, whose value `compute` sets. Returns false, and leaves `target` alone, if that does.
  template <class Compute>
  [[gnu::always_inline]] bool makeRounded(Value& target, Compute compute) {
    auto* made = heap.make<RoundedReal>();
    if (!compute(made->value)) {
      return false;
    }
    observations.inexact = true;
    target.set(Value::ofObject(Tag::Real, made));
    return true;
  }
  /// Only where the dialect `hasLongReals`.
  Value longReal(long double value);
  /// A count or a position, in the type that the dialect has for whole numbers.
  Value whole(std::int64_t value) { return semantics.operands.oneNumberType ? real(value) : Value::ofInt(value); }
  /// A run that uses an inexact real is inexact, also if it has not computed that itself.
  void notice(const Value& value) {
    if (value.is(Tag::Real) && !observations.inexact) [[unlikely]] {
      observations.inexact = value.object->isCompact || !value.as<BoxedNumber>().value.isExact();
    }
  }

  /// As the dialect prints it.
  std::string text(Value value, bool opensAll = false);
  /// The same, on its way to the output.
  std::string printed(Value value) { return settings.printAs ? settings.printAs(value) : text(value); }
  /// For an explanation or a message: strings in quotes, no hook runs, and no more is worked out than the `length`
  /// characters that are shown.
  std::string inspect(Value value, std::size_t length, bool opensAll = false);

  bool inspecting() const { return shownBytes_.has_value(); }
  void print(std::string_view text) const;
  /// Collects if that is due, and checks the time. For after an instruction that may have allocated much or taken long,
  /// and for a library function whose values are all pinned.
  void checkpoint();
  /// Keeps values alive while C++ code that holds them calls into the program.
  class Pins {
  public:
    explicit Pins(Machine& machine) : pins_(machine.pins_), size_(pins_.size()) {}
    Pins(const Pins&) = delete;
    Pins& operator=(const Pins&) = delete;
    ~Pins() { pins_.erase(pins_.begin() + static_cast<std::ptrdiff_t>(size_), pins_.end()); }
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
  /// Runs the newest frame until it returns.
  Value execute() { return hasHandlers_ ? executeCatching() : interpret(frames_.size()); }
  Value executeCatching();
  /// Runs until the frame at that depth returns.
  Value interpret(std::size_t depthAtEntry);
  /// Makes the newest frame from `depth` on that has a handler for the error go on there. Returns false if none has.
  bool resumeAtHandler(const Error& error, std::size_t depth);
  /// Runs one instruction in full. Returns whether it jumps.
  bool perform(const Instruction& instruction, Slots registers, const Closure& closure);
  void access(const Instruction& instruction, Slots registers, const Closure& closure);
  void build(const Instruction& instruction, Slots registers, const Closure& closure);
  Value lastOperand(const Instruction& instruction, Slots registers, const Closure& closure);
  bool truthAs(ir::Op op, Value operand);
  void getMethod(Value* slots, Value holder, MemberCache& cache, bool alwaysPassesHolder);
  Value declareClass(Cell& home, String& name, Object* parent);
  Value makeClosure(const Routine& routine, const Value* registers, const Closure& outer);
  bool shortCircuits(ir::Op op, Value& left);
  Value readUnsetGlobal(const Chunk& chunk, std::int32_t constant, bool assigning);
  Value follow(const Recipe& recipe);
  Value bigInteger(number::Number value);
  Value makeHookKey(ir::Op op);
  bool mayHaveOwnHook(ir::Op op, Value receiver);

  /// Calls `slot[0]` with the `count` values above it. Either pushes a frame, or leaves the result in `slot[0]`.
  bool beginCall(Value* slot, std::int32_t count);
  void fitArguments(const Routine& routine, Value* arguments, std::int32_t count);
  void pushFrame(const Closure& closure, Value* registers);
  /// Calls the library function in `slot`, if the arguments after it need no fitting. Leaves the result there.
  bool callBuiltinAsIs(Value* slot, std::int32_t count);
  Value fitArgument(const Builtin& function, std::size_t position, Value argument);
  [[noreturn]] void rejectCount(std::string_view name, int implicit, int expected, int given) const;
  Value construct(Value type, Arguments arguments);
  Value* firstFreeRegister() const;

  /// For jumps and calls, once they have used up the fuel.
  void safepoint();
  void collect();
  void locate(Error& error) const;
  void unwind();
  void writeLeaf(Value value, bool nested, std::string& text);
  /// With `opensAll`, also what the dialect prints by its type alone; and a cycle or a great length is cut short.
  void writeNested(Value value, std::string& text, bool opensAll = false);
  bool opens(Value value, bool opensAll);

  RegisterStack stack_;
  Value* reserved_ = nullptr; // the end of the arguments that C++ code has put on the stack
  Frames frames_;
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
  Tag plainHolder_ = Tag::Object;
  bool hasUnusualMembers_ = false;
  bool computesDecimals_;
  std::uint32_t wideLimbs_;
  std::optional<number::Rounding> rounding_;
  bool hasHandlers_ = false;                // in any chunk that has been loaded
  std::size_t unsearchedFrames_ = SIZE_MAX; // while an error travels: those above have no handler for it
  std::optional<std::size_t> shownBytes_;   // while inspecting: more than can be shown
  struct {
    const Recipe* global = nullptr;
    Span span;
  } lastUnset_;                         // the likely cause of an error on the same line
  std::int64_t spareSteps_ = INT64_MAX; // besides the fuel
};

inline void Machine::pushFrame(const Closure& closure, Value* registers) {
  if (Value* end = registers + closure.frameSize; !stack_.isClaimed(end)) [[unlikely]] {
    stack_.claim(end);
  }
  frames_.push(closure, registers);
}

inline bool Machine::callBuiltinAsIs(Value* slot, std::int32_t count) {
  const Builtin& function = *slot->builtin;
  if (function.run == nullptr || count != std::ssize(function.parameters)) {
    return false;
  }
  for (const Value* argument = slot; const ir::KindSet wanted : function.parameters) {
    if (notice(*++argument); !wanted.has(argument->kind())) {
      return false;
    }
  }
  observations.hadEffect = observations.hadEffect || !function.isPure;
  *slot = function.run(*this, {slot + 1, static_cast<std::size_t>(count)});
  return true;
}

inline void Machine::checkpoint() {
  if (heap.wantsCollection()) {
    collect();
  }
  Budget::check();
}

} // namespace polyexpr::eval
