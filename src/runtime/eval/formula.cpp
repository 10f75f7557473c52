#include "runtime/eval/formula.h"

#include <cmath>

namespace polyexpr::eval {

using ir::Kind;
using ir::Op;

/// Follows the code once, and notes which value each register would hold.
class Formula::Reader {
public:
  Reader(const Chunk& chunk, const Semantics& semantics)
      : routine_(chunk.routines.front()), rules_(semantics.operands),
        registers_(static_cast<std::size_t>(routine_.frameSize)) {
    formula_.inputCount_ = static_cast<std::size_t>(routine_.parameters);
    formula_.smallestDivisor_ = semantics.numbers.smallestDivisor;
    formula_.smallestModulus_ = semantics.numbers.smallestModulus;
    for (std::size_t input = 0; input < formula_.inputCount_; ++input) {
      registers_[input] = add(Kind::Real, 0);
    }
    for (const Value constant : chunk.constants) {
      constants_.push_back(constant.is(Tag::Float) ? add(Kind::Real, constant.real)
                           : constant.is(Tag::Int) ? add(Kind::Integer, semantics.numbers.toDouble(constant.integer))
                                                   : Known{});
    }
  }

  std::optional<Formula> read() {
    for (const Instruction& instruction : routine_.code) {
      if (instruction.code == Opcode::Return && operand(Operand::R, instruction.a).kind == Kind::Real) {
        formula_.result_ = operand(Operand::R, instruction.a).position;
        return std::move(formula_);
      }
      const std::optional<Known> result = resultOf(instruction);
      if (!result) {
        break;
      }
      operand(Operand::R, instruction.a) = *result;
    }
    return std::nullopt;
  }

private:
  struct Known {
    Kind kind = Kind::Null;
    std::uint32_t position = 0;
  };

  Known add(Kind kind, double value) {
    formula_.values_.push_back(value);
    return {kind, static_cast<std::uint32_t>(formula_.values_.size() - 1)};
  }

  Known& operand(Operand kind, std::int32_t offset) {
    return (kind == Operand::K ? constants_ : registers_)[static_cast<std::size_t>(offset / valueBytes)];
  }

  std::optional<Known> resultOf(const Instruction& instruction) {
    const Operands kinds = operandsOf(instruction.code);
    if (instruction.code == Opcode::Move || instruction.code == Opcode::Constant) {
      return operand(kinds.b, instruction.b);
    }
    const bool isBinary = (ir::arithmeticOps | Op::Power).has(instruction.op);
    if (instruction.code == Opcode::Own ||
        (!isBinary && instruction.op != Op::Negate && instruction.op != Op::Absolute)) {
      return std::nullopt;
    }
    const Known left = operand(kinds.b, instruction.b);
    const Known right = isBinary ? operand(kinds.c, instruction.c) : Known{Kind::Null, left.position};
    if (!ir::numberKinds.has(left.kind) || (isBinary && !ir::numberKinds.has(right.kind)) ||
        rules_.find(instruction.op, left.kind, right.kind) != types::Domain::Real) {
      return std::nullopt;
    }
    formula_.steps_.push_back({instruction.op, left.position, right.position});
    return add(Kind::Real, 0);
  }

  const Routine& routine_;
  const types::OperandRules& rules_;
  std::vector<Known> registers_, constants_;
  Formula formula_;
};

std::optional<Formula> Formula::of(const Chunk& chunk, const Semantics& semantics) {
  return semantics.numbers.machineNumbers ? Reader(chunk, semantics).read() : std::nullopt;
}

bool Formula::run(std::span<const double> inputs, double& result) {
  if (inputs.size() != inputCount_) {
    return false;
  }
  double* const values = values_.data();
  for (std::size_t input = 0; input < inputs.size(); ++input) {
    values[input] = inputs[input];
  }
  double* next = values + values_.size() - steps_.size();
  for (const Step& step : steps_) {
    const double left = values[step.left];
    const double right = values[step.right];
    if (step.op == Op::Multiply) {
      *next++ = left * right;
    } else if (step.op == Op::Add) {
      *next++ = left + right;
    } else if (step.op == Op::Subtract) {
      *next++ = left - right;
    } else if (step.op == Op::Divide && std::abs(right) >= smallestDivisor_) {
      *next++ = left / right;
    } else if (step.op == Op::Negate || step.op == Op::Absolute) {
      *next++ = step.op == Op::Negate ? -left : std::abs(left);
    } else if (step.op == Op::Power) {
      *next++ = std::pow(left, right);
    } else if (step.op == Op::Remainder && std::abs(right) >= smallestModulus_) {
      *next++ = std::fmod(left, right);
    } else {
      return false;
    }
  }
  result = values[result_];
  return true;
}

} // namespace polyexpr::eval
