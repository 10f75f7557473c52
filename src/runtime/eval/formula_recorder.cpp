#include "runtime/eval/formula.h"

#include "runtime/eval/fusion.h"

#include <cmath>

namespace polyexpr::eval {

using ir::Op;

/// Runs the code once, and notes where each value comes from. As far as the path has been recorded, it meets the same
/// steps again. A value that depends on no input is a constant of the path, and so is a bool after its guard.
class Formula::Recorder {
public:
  Recorder(Formula& formula, const Closure& program)
      : formula_(formula), machine_(formula.machine_), program_(program),
        registers_(static_cast<std::size_t>(program.frameSize)), next_(formula.first_) {
    for (std::uint32_t input = 0; input < formula.inputCount_; ++input) {
      registers_[input] = {formula.values_[input], input};
    }
  }

  void record() {
    const std::size_t stepsBefore = formula_.steps_.size();
    for (const Instruction* in = program_.code; in != nullptr && !hasFailed_;) {
      in = follow(*in);
    }
    if (hasFailed_) { // that says nothing about other inputs on this path
      formula_.steps_.resize(stepsBefore);
    } else if (formula_.steps_.size() > stepsBefore) {
      (lastGuard_ == 0 ? formula_.first_ : formula_.steps_[lastGuard_].target) =
          static_cast<std::uint32_t>(stepsBefore);
    }
  }

private:
  static constexpr std::uint32_t constant = UINT32_MAX;

  struct Known {
    Value value;                       // in this run
    std::uint32_t position = constant; // in the formula's values
  };

  /// Gives the next instruction, or null at the path's end.
  const Instruction* follow(const Instruction& in) {
    using enum Opcode;
    const Opcode code = plainOf(in.code);
    const Operands kinds = operandsOf(code);
    const Known b = operand(kinds.b, in.b);
    const Known c = operand(kinds.c, in.c);
    if (code == Return && isScalar(at(in.a))) {
      add({.action = Action::Return, .left = positionOf(at(in.a))});
      return nullptr;
    }
    if (kinds.a == Operand::J) {
      const std::optional<bool> jumps = in.target() > &in ? isTaken(code, in, b, c) : std::nullopt;
      return !jumps ? decline() : *jumps ? in.target() : &in + 1;
    }
    std::optional<Known> result;
    if (code == Move || code == Constant) {
      result = b;
    } else if (code == GetGlobal && !b.value.as<Cell>().value.is(Tag::Unset)) {
      result = {b.value.as<Cell>().value};
    } else if (code == GetMember || code == GetMethod) {
      result = member(code, in, b);
    } else if (code == Opcode::Call || code == CallMethod) {
      result = libraryCall(in);
    } else if (code >= Add && code <= Own) {
      result = operation(in, code == Own, b, ir::unaryOps.has(in.op) || kinds.c == Operand::N ? nullptr : &c);
    }
    if (!result) {
      return decline();
    }
    at(in.a) = *result;
    return &in + 1;
  }

  std::optional<bool> isTaken(Opcode code, const Instruction& in, const Known& b, const Known& c) {
    if (code == Opcode::Jump) {
      return true;
    }
    std::optional<Known> condition = b;
    if (isOfPair(code, Opcode::CompareJump)) {
      condition = operation(in, false, b, &c);
    } else if (code == Opcode::JumpIf && in.op == Op::None && !b.value.is(Tag::Bool)) {
      condition = call({}, {&b, 1});
    } else if (code != Opcode::JumpIf && code != Opcode::ShortCircuit) {
      return std::nullopt;
    }
    return condition && condition->value.is(Tag::Bool) ? std::optional((condition->value.integer != 0) == in.flag)
                                                       : std::nullopt;
  }

  /// A member of a module, or a method of a number. No step can change those.
  std::optional<Known> member(Opcode code, const Instruction& in, const Known& holder) {
    const Value found = machine_.semantics.getMember(machine_, holder.value, program_.cacheAt(in.c).name);
    if (code == Opcode::GetMember) {
      return found.is(Tag::Bound) ? std::nullopt : std::optional(Known{found});
    }
    if (in.flag || !found.is(Tag::Bound)) {
      return std::nullopt;
    }
    at(in.a + valueBytes) = holder;
    return Known{found.as<Bound>().function};
  }

  std::optional<Known> libraryCall(const Instruction& in) {
    const Value callee = at(in.a).value;
    if (!callee.is(Tag::Builtin) || !callee.builtin->isPure || callee.builtin->runHost ||
        in.b < std::ssize(callee.builtin->parameters)) {
      return std::nullopt;
    }
    const Builtin& function = *callee.builtin;
    const std::span<const Known> arguments(&at(in.a) + 1, static_cast<std::size_t>(in.b));
    const bool isDirect = function.run != nullptr && arguments.size() == 1 && function.parameters.size() == 1 &&
                          function.parameters[0].has(arguments[0].value.kind());
    return call({.function = &function, .isDirect = isDirect}, arguments);
  }

  /// `right` is null for a unary operator.
  std::optional<Known> operation(const Instruction& in, bool isOwn, const Known& left, const Known* right) {
    const Op op = in.op;
    const std::array operands{left, right != nullptr ? *right : Known{}};
    const std::span given(operands.data(), right != nullptr ? 2 : 1);
    const bool isPlain =
        !isOwn || (machine_.semantics.numbers.plainOnDoubles.has(op) &&
                   std::ranges::all_of(given, [](const Known& one) { return one.value.is(Tag::Float); }));
    const bool isOnDoubles =
        isPlain &&
        machine_.semantics.operands.find(op, left.value.kind(), operands[1].value.kind()) == types::Domain::Real &&
        std::ranges::all_of(given, [](const Known& one) {
          return one.value.is(Tag::Float) || (one.value.is(Tag::Int) && one.position == constant);
        });
    const bool hasStep =
        (ir::comparisonOps | ir::OpSet{Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Negate}).has(op);
    const Call meaning{.op = op, .isOwn = isOwn, .isNarrow = in.flag};
    if (!isOnDoubles || !hasStep || std::ranges::all_of(given, isConstant)) {
      return call(meaning, given);
    }
    const Value result = evaluate(meaning, given);
    hasFailed_ = hasFailed_ || (ir::comparisonOps.has(op) &&
                                std::isunordered(asDouble(left).value.real, asDouble(given.back()).value.real));
    Step step{.left = positionOf(asDouble(left)), .right = positionOf(asDouble(given.back()))};
    if (ir::comparisonOps.has(op)) {
      step.action = Action::Compare;
      step.orders = ordersOf(op);
      return guard(step, result);
    }
    step.action = op == Op::Add        ? Action::Add
                  : op == Op::Subtract ? Action::Subtract
                  : op == Op::Multiply ? Action::Multiply
                  : op == Op::Divide   ? Action::Divide
                                       : Action::Negate;
    return produce(step, result);
  }

  std::optional<Known> call(Call meaning, std::span<const Known> arguments) {
    if (arguments.size() > Call::mostArguments || !std::ranges::all_of(arguments, isScalar)) {
      return std::nullopt;
    }
    const Known result{evaluate(meaning, arguments)};
    if (!isScalar(result) || std::ranges::all_of(arguments, isConstant)) {
      return isScalar(result) ? std::optional(result) : std::nullopt;
    }
    if (next_ == 0) {
      formula_.calls_.push_back(withArguments(meaning, arguments));
    }
    const Known made =
        produce({.action = Action::Call, .call = static_cast<std::uint32_t>(formula_.calls_.size() - 1)}, result.value);
    return made.value.is(Tag::Bool) ? guard({.action = Action::Test, .left = made.position}, made.value) : made;
  }

  Call withArguments(Call meaning, std::span<const Known> arguments) {
    for (const Known& argument : arguments) {
      meaning.arguments.at(meaning.count++) = positionOf(argument);
    }
    return meaning;
  }

  Value evaluate(const Call& meaning, std::span<const Known> arguments) {
    const Value result = formula_.perform(withArguments(meaning, arguments));
    hasFailed_ = hasFailed_ || result.is(Tag::Unset);
    return result;
  }

  /// Gives the step's position: where it has been recorded before, or else at the end.
  std::uint32_t add(const Step& step) {
    if (next_ != 0) {
      return next_++;
    }
    formula_.steps_.push_back(step);
    return static_cast<std::uint32_t>(formula_.steps_.size() - 1);
  }

  Known produce(Step step, Value result) {
    if (next_ == 0) {
      step.target = newValue(result);
    }
    const std::uint32_t position = formula_.steps_[add(step)].target;
    formula_.values_[position].integer = result.integer;
    return {result, position};
  }

  Known guard(Step step, Value truth) {
    const bool isOld = next_ != 0;
    step.expected = truth.integer != 0;
    if (const std::uint32_t position = add(step); isOld && formula_.steps_[position].expected != step.expected) {
      next_ = formula_.steps_[position].target;
      lastGuard_ = position;
    }
    return {truth};
  }

  const Instruction* decline() {
    add({Action::Decline});
    return nullptr;
  }

  Known asDouble(const Known& number) const {
    return number.value.is(Tag::Int) ? Known{Value::ofFloat(machine_.semantics.numbers.toDouble(number.value.integer))}
                                     : number;
  }

  std::uint32_t newValue(Value value) {
    formula_.values_.push_back(value);
    return static_cast<std::uint32_t>(formula_.values_.size() - 1);
  }

  std::uint32_t positionOf(const Known& known) {
    if (!isConstant(known)) {
      return known.position;
    }
    const auto [entry, isNew] = formula_.constants_.try_emplace({known.value.tag, known.value.integer});
    return isNew ? entry->second = newValue(known.value) : entry->second;
  }

  static bool isConstant(const Known& known) { return known.position == constant; }
  static bool isScalar(const Known& known) {
    return known.value.is(Tag::Float) || known.value.is(Tag::Int) || known.value.is(Tag::Bool);
  }

  Known& at(std::int32_t offset) { return registers_[static_cast<std::size_t>(offset / valueBytes)]; }
  Known operand(Operand kind, std::int32_t offset) {
    return kind == Operand::R ? at(offset) : Known{kind == Operand::K ? Slots(program_.constants)[offset] : Value{}};
  }

  Formula& formula_;
  Machine& machine_;
  const Closure& program_;
  std::vector<Known> registers_;
  std::uint32_t next_;          // the step that the path has next; 0 where it is new
  std::uint32_t lastGuard_ = 0; // that it has left another path at
  bool hasFailed_ = false;
};

void Formula::record(const Closure& program) {
  ++recordings_;
  Recorder(*this, program).record();
}

} // namespace polyexpr::eval
