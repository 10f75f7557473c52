#include "runtime/eval/formula.h"

#include <cmath>

namespace polyexpr::eval {

Value Formula::perform(const Call& call) {
  try {
    if (call.isDirect) {
      return call.function->run(machine_, {&values_[call.arguments[0]], 1});
    }
    std::array<Value, Call::mostArguments> arguments;
    for (std::size_t position = 0; position < call.count; ++position) {
      arguments[position].set(values_[call.arguments[position]]);
    }
    if (call.function != nullptr) {
      return machine_.callBuiltin(*call.function, arguments.data(), call.count);
    }
    return call.op == ir::Op::None ? Value::ofBool(machine_.truthy(arguments[0]))
           : call.isOwn      ? machine_.semantics.applyOwn(machine_, call.op, arguments[0], arguments[1], call.isNarrow)
           : call.count == 1 ? machine_.unary(call.op, arguments[0])
                             : machine_.binary(call.op, arguments[0], arguments[1]);
  } catch (...) { // the machine will meet it again, and report it
    return Value::unset();
  }
}

// A formula with many branches has far more paths than are worth keeping.
bool Formula::mayRecord() const {
  constexpr int mostRecordings = 256;
  constexpr std::size_t mostSteps = 1 << 16;
  return recordings_ < mostRecordings && steps_.size() < mostSteps;
}

Formula::Ending Formula::run(std::span<const double> inputs, Value& result) {
  if (inputs.size() != inputCount_) {
    return Ending::Declined;
  }
  Value* const values = values_.data();
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    values[input].real = inputs[input];
  }
  const double smallestDivisor = machine_.semantics.numbers.smallestDivisor;
  for (const Step* step = &steps_[first_];;) {
    const Value& left = values[step->left];
    const Value& right = values[step->right];
    // The commonest come first. Tests in a row are predicted better than the one jump of a switch.
    if (step->action == Action::Multiply) {
      values[step++->target].real = left.real * right.real;
    } else if (step->action == Action::Add) {
      values[step++->target].real = left.real + right.real;
    } else if (step->action == Action::Subtract) {
      values[step++->target].real = left.real - right.real;
    } else if (step->action == Action::Divide && std::abs(right.real) >= smallestDivisor) {
      values[step++->target].real = left.real / right.real;
    } else if (step->action == Action::Compare && !std::isunordered(left.real, right.real)) {
      step = isAmong(step->orders, left.real, right.real) == step->expected ? step + 1 : &steps_[step->target];
    } else if (step->action == Action::Return) {
      result.set(left);
      return Ending::Done;
    } else if (step->action == Action::Call && !machine_.heap.wantsCollection()) {
      const Value given = perform(calls_[step->call]);
      if (given.tag != values[step->target].tag) {
        return Ending::Declined;
      }
      values[step++->target].integer = given.integer;
    } else if (step->action == Action::Negate) {
      values[step++->target].real = -left.real;
    } else if (step->action == Action::Test) {
      step = (left.integer != 0) == step->expected ? step + 1 : &steps_[step->target];
    } else {
      return step->action == Action::Unrecorded && mayRecord() ? Ending::Unrecorded : Ending::Declined;
    }
  }
}

} // namespace polyexpr::eval
