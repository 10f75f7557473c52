// The tree has one meaning for each operation on numbers, and the target's rules may give its operators another. Each
// form here is exact by default. With `--native` it also gives the same double, and keeps within the target's integers
// where the operands and the result do.

#include "dialects/file/translate/passes.h"

#include "translate/target/templates.h"

#include <cmath>

namespace polyexpr::dialects::file {
namespace {

using namespace translate;
using types::Domain;

bool isNonNegative(const Node& whole) {
  const Node& node = bare(whole);
  const auto areAll = [](std::span<Node* const> parts) {
    return std::ranges::all_of(parts, [](const Node* one) { return isNonNegative(*one); });
  };
  if (node.is(Tag::Number)) {
    return node.number.sign() >= 0;
  }
  if (node.is(Tag::Conditional)) {
    return areAll(std::span(node.parts).subspan(1));
  }
  if (node.isAny({Intrinsic::ToReal, Intrinsic::ToInteger, Intrinsic::FloorToInteger, Intrinsic::CeilingToInteger,
                  Intrinsic::Power})) {
    return isNonNegative(node[0]);
  }
  return node.isPrimitive(Op::Absolute) || node.isAny({Intrinsic::SquareRoot, Intrinsic::Exponential}) ||
         (node.isPrimitive(Op::Modulo) && isNonNegative(node[1])) ||
         (node.isPrimitive(ir::shiftOps | ir::OpSet{Op::Remainder, Op::Power}) && isNonNegative(node[0])) ||
         (node.isPrimitive(Op::BitAnd) && (isNonNegative(node[1]) || isNonNegative(node[0]))) ||
         (node.isPrimitive({Op::Add, Op::Multiply, Op::Divide, Op::FloorDivide, Op::BitOr, Op::BitXor}) &&
          areAll(node.parts));
}

/// A literal's value if it is an integer from 0 to `most`.
std::optional<std::int64_t> smallLiteral(const Node& node, std::int64_t most) {
  const Node& literal = bare(node);
  const bool isSmall = literal.is(Tag::Number) && literal.number.isSmall() && literal.number.small() >= 0 &&
                       literal.number.small() <= most;
  return isSmall ? std::optional(literal.number.small()) : std::nullopt;
}

/// How large it may well be. A variable is taken to leave room for a sum and a small factor in 32 bits.
double likelySize(const Node& whole) {
  const Node& node = bare(whole);
  if (node.is(Tag::Number) || node.is(Tag::Read)) {
    return node.is(Tag::Read) ? 0x1p24 : std::abs(toDouble(node.number));
  }
  if (node.type.is(Kind::Bool)) {
    return 1;
  }
  if (node.isPrimitive({Op::Remainder, Op::Modulo})) {
    return likelySize(node[1]);
  }
  std::vector<double> sizes;
  std::ranges::transform(node.parts, std::back_inserter(sizes), [](const Node* part) { return likelySize(*part); });
  const double largest = sizes.empty() ? 4 : std::ranges::max(sizes);
  if (node.isPrimitive({Op::Divide, Op::FloorDivide}) &&
      (node[1].type.is(Kind::Integer) || smallLiteral(node[1], INT64_MAX))) {
    return sizes[0];
  }
  return node.isPrimitive({Op::Add, Op::Subtract}) ? sizes[0] + sizes[1]
         : node.isPrimitive(Op::Multiply)          ? sizes[0] * sizes[1]
         : node.isPrimitive({Op::Divide, Op::FloorDivide, Op::Power, Op::ShiftLeft}) ||
                 node.isAny({Intrinsic::Power, Intrinsic::Exponential, Intrinsic::Tangent})
             ? HUGE_VAL
             : largest;
}

class ArithmeticAdapter {
public:
  ArithmeticAdapter(Program& program, const Repertoire& repertoire)
      : program_(program), target_(program.target), repertoire_(repertoire), rules_(repertoire.rules),
        hasFewBits_(target_.native && rules_.hasOneNumberType() && rules_.width != 0 && rules_.width < 53) {}

  Node* operator()(Node& node, const Where& where) {
    const auto isNumber = [](const Node* part) { return part->type.is(ir::numberKinds) || part->type.empty(); };
    if (where.inHelper || node.targetTemplate != nullptr || !std::ranges::all_of(node.parts, isNumber)) {
      return nullptr;
    }
    if (node.is(Tag::Intrinsic)) {
      return node.is(Intrinsic::Power) ? guardedPower(node) : node.is(Intrinsic::Angle) ? angle(node) : rounding(node);
    }
    const bool areIntegers =
        std::ranges::none_of(node.parts, [](const Node* part) { return part->type.has(Kind::Real); });
    switch (node.is(Tag::Primitive) ? node.op : Op::None) {
    case Op::Divide: return areIntegers ? quotient(node) : mixedQuotient(node);
    case Op::Remainder: return remainder(node, areIntegers);
    case Op::FloorDivide: return areIntegers ? floorQuotient(node) : realFloorQuotient(node);
    case Op::Modulo: return modulo(node, areIntegers);
    case Op::Power: return areIntegers ? integerPower(node) : guardedPower(node);
    case Op::ShiftLeft: return shiftLeft(node);
    case Op::ShiftRight: return shiftRight(node);
    case Op::BitAnd:
    case Op::BitOr:
    case Op::BitXor:
    case Op::BitNot: return hasFewBits_ && has(node.op) ? wideBits(node) : nullptr;
    default: return nullptr;
    }
  }

private:
  bool has(Op op) const { return repertoire_.form(op) != nullptr; }
  Domain domain(Op op, Kind kind) const {
    return has(op) ? target_.semantics.operands.find(op, kind, kind) : Domain::None;
  }
  bool takes(Op op, bool areIntegers) const {
    return areIntegers ? domain(op, Kind::Integer) == Domain::Integer : domain(op, Kind::Real) == Domain::Real;
  }

  Node* number(std::int64_t value) { return program_.number(value); }
  Node* apply(Op op, Nodes operands) { return program_.primitive(op, std::move(operands)); }
  Node* convert(Intrinsic intrinsic, Node* value) { return program_.intrinsic(intrinsic, {value}); }
  Node* choose(Node* condition, Node* then, Node* otherwise) {
    return program_.make(Tag::Conditional, {condition, then, otherwise});
  }
  Node* isNegative(Node* value) { return apply(Op::Less, {value, number(0)}); }
  Node* half() { return program_.number(number::Number(number::Decimal{5, 1}), Kind::Real); }
  static Node* grouped(Node* node) {
    node->flags |= Flag::Grouped;
    return node;
  }

  /// The operation `op`, written in a form that means the same for these operands.
  Node* written(Op op, Nodes operands, const Template* form) {
    Node* node = apply(op, std::move(operands));
    node->targetTemplate = form;
    return node;
  }
  Node* own(Op op, Nodes operands) { return written(op, std::move(operands), repertoire_.form(op)); }

  /// An operator stays without a template, so that it can become a compound assignment.
  Node* keep(Node& node, const Template* form) const {
    node.targetTemplate =
        form->pattern.empty() && form->op == node.op && hasOperator(program_, node.op) ? nullptr : form;
    return nullptr;
  }

  Node* with(const Node& node, const std::function<Node*(const OperandAt&)>& build) {
    return withOperands(program_, node.parts, build);
  }

  // Quotients and remainders.

  Node* quotient(Node& node) {
    if (takes(Op::Divide, true)) {
      return nullptr;
    }
    if (has(Op::Quotient)) {
      return keep(node, repertoire_.form(Op::Quotient));
    }
    if (!has(Op::FloorDivide) || !repertoire_.canChoose()) {
      return rules_.division == Rules::Division::Real
                 ? convert(Intrinsic::ToInteger,
                           apply(Op::Divide, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]}))
                 : nullptr;
    }
    if (isNonNegative(node[0]) && isNonNegative(node[1])) {
      return apply(Op::FloorDivide, node.parts);
    }
    return with(node, [&](const OperandAt& at) {
      Node* differ = isNonNegative(node[1])   ? isNegative(at(0))
                     : isNonNegative(node[0]) ? isNegative(at(1))
                                              : apply(Op::NotEqual, {grouped(isNegative(at(0))), isNegative(at(1))});
      return choose(differ, apply(Op::Negate, {apply(Op::FloorDivide, {apply(Op::Negate, {at(0)}), at(1)})}),
                    apply(Op::FloorDivide, {at(0), at(1)}));
    });
  }

  /// In a typed target, a value that may be an integer or a real is always a real.
  Node* mixedQuotient(Node& node) {
    if (!repertoire_.description.isTyped() || !node[0].type.has(Kind::Integer) || !node[1].type.has(Kind::Integer)) {
      return nullptr;
    }
    return with(node, [&](const OperandAt& at) {
      const auto integer = [&](Tag tag, std::size_t side) { return program_.ofKinds(tag, at(side), Kind::Integer); };
      return choose(apply(Op::And, {integer(Tag::Test, 0), integer(Tag::Test, 1)}),
                    apply(Op::Divide, {integer(Tag::Assume, 0), integer(Tag::Assume, 1)}),
                    apply(Op::Divide, {convert(Intrinsic::ToReal, at(0)), at(1)}));
    });
  }

  Node* remainder(Node& node, bool areIntegers) {
    if (takes(Op::Remainder, areIntegers)) {
      return keep(node, repertoire_.form(Op::Remainder));
    }
    if (const Template* fmod = repertoire_.call("fmod", 2); fmod != nullptr && !areIntegers) {
      return keep(node, fmod);
    }
    if (!takes(Op::Modulo, areIntegers) || !repertoire_.canChoose()) {
      return nullptr;
    }
    if (isNonNegative(node[0]) && isNonNegative(node[1])) {
      return apply(Op::Modulo, node.parts);
    }
    return with(node, [&](const OperandAt& at) {
      const auto size = [&] { return isNonNegative(node[1]) ? at(1) : apply(Op::Absolute, {at(1)}); };
      Node* usual = apply(Op::Modulo, {at(0), size()});
      return isNonNegative(node[0])
                 ? usual
                 : choose(isNegative(at(0)), apply(Op::Modulo, {at(0), apply(Op::Negate, {size()})}), usual);
    });
  }

  Node* floorQuotient(Node& node) {
    if (takes(Op::FloorDivide, true)) {
      return nullptr;
    }
    if (rules_.hasOneNumberType()) {
      return convert(Intrinsic::FloorToInteger,
                     apply(Op::Divide, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]}));
    }
    if (isNonNegative(node[0]) && isNonNegative(node[1])) {
      return apply(Op::Divide, node.parts);
    }
    return with(node, [&](const OperandAt& at) {
      return apply(Op::Divide, {apply(Op::Subtract, {at(0), apply(Op::Modulo, {at(0), at(1)})}), at(1)});
    });
  }

  /// In doubles 1 / 0.1 is 10, though the exact quotient is less.
  Node* realFloorQuotient(Node& node) {
    const bool isExact = program_.source.semantics.numbers.floorsExactly;
    if (takes(Op::FloorDivide, false) && (!target_.native || rules_.native.floorsExactly == isExact)) {
      return nullptr;
    }
    return with(node, [&](const OperandAt& at) {
      const bool isCareful = isExact && target_.native;
      Node* dividend = isCareful ? apply(Op::Subtract, {at(0), apply(Op::Modulo, {at(0), at(1)})}) : at(0);
      Node* quotient =
          apply(Op::Divide, {node[1].type.is(Kind::Real) ? dividend : convert(Intrinsic::ToReal, dividend), at(1)});

      return convert(Intrinsic::ToReal,
                     convert(Intrinsic::FloorToInteger, isCareful ? apply(Op::Add, {quotient, half()}) : quotient));
    });
  }

  Node* modulo(Node& node, bool areIntegers) {
    if (takes(Op::Modulo, areIntegers)) {
      return keep(node, repertoire_.form(Op::Modulo));
    }
    if (isNonNegative(node[0]) && isNonNegative(node[1])) {
      return apply(Op::Remainder, node.parts);
    }
    return with(node, [&](const OperandAt& at) {
      const auto rest = [&] { return apply(Op::Remainder, {at(0), at(1)}); };
      if (areIntegers || !target_.native || !repertoire_.canChoose()) { // in doubles, adding the divisor may round
        return apply(Op::Remainder, {apply(Op::Add, {rest(), at(1)}), at(1)});
      }
      Node* differ = isNegative(isNonNegative(node[1]) ? rest() : apply(Op::Multiply, {rest(), at(1)}));
      return choose(differ, apply(Op::Add, {rest(), at(1)}), rest());
    });
  }

  // Powers and rounding.

  Node* integerPower(Node& node) {
    const Domain own = domain(Op::Power, Kind::Integer);
    const bool isNatural = isNonNegative(node[1]);
    if (own == Domain::Integer || (own == Domain::Own && isNatural)) {
      node.targetTemplate =
          own == Domain::Own || !hasOperator(program_, Op::Power) ? repertoire_.form(Op::Power) : nullptr;
      return nullptr;
    }
    if (templateOf(target_, Intrinsic::Power, Kind::Real, true) == nullptr) {
      return nullptr;
    }
    const std::optional<std::int64_t> factors = smallLiteral(node[1], target_.native ? 8 : node[0].isPlain() ? 3 : 0);
    if (factors > 0 && !rules_.hasOneNumberType() && has(Op::Multiply)) { // a real has fewer bits than an integer
      return withOperands(program_, {node.parts[0]}, [&](const OperandAt& at) {
        Node* product = at(0);
        for (std::int64_t count = 1; count < *factors; ++count) {
          product = apply(Op::Multiply, {product, at(0)});
        }
        return product;
      });
    }
    if (target_.native && !rules_.native.isStated) {
      return nullptr;
    }
    Node* power = program_.intrinsic(Intrinsic::Power, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]});
    return convert(isNatural ? Intrinsic::WholeToInteger : Intrinsic::ToInteger, power);
  }

  /// Where the source has a power that the target lacks.
  Node* guardedPower(Node& node) {
    const eval::NumberRules& theirs = program_.source.semantics.numbers;
    const bool mayBeOddRoot =
        !node[1].type.is(Kind::Integer) && !isNonNegative(node[0]) && contains(node[1], [](const Node& part) {
          return (part.is(Tag::Number) && !isDouble(part.number)) || part.isPrimitive({Op::Divide, Op::Power}) ||
                 part.is(Intrinsic::Power);
        });
    if (mayBeOddRoot && theirs.negativeBase == eval::NegativeBase::OddRoots &&
        rules_.negativeBase != theirs.negativeBase) {
      refuse(node.span, "{} has no odd root of a negative number, and this may be one", target_.title);
    }
    const auto isNoZero = [](const Node* part) {
      return bare(*part).is(Tag::Number) && bare(*part).number.sign() != 0;
    };
    if (!rules_.zeroPowerFails || theirs.zeroPowerFails || std::ranges::any_of(node.parts, isNoZero)) {
      const bool needsCall = node.is(Tag::Primitive) && !hasOperator(program_, Op::Power) && rules_.native.isStated;
      return needsCall
                 ? program_.intrinsic(Intrinsic::Power, {convert(Intrinsic::ToReal, node.parts[0]), node.parts[1]})
                 : nullptr;
    }
    return with(node, [&](const OperandAt& at) {
      Node* areZeros = apply(Op::And, {apply(Op::Equal, {at(0), number(0)}), apply(Op::Equal, {at(1), number(0)})});
      const Template* form = templateOf(target_, Intrinsic::Power, Kind::Real, true);
      return choose(areZeros, program_.number(1, Kind::Real),
                    written(Op::Power, {convert(Intrinsic::ToReal, at(0)), at(1)}, form));
    });
  }

  /// An integer that is a double in the target may be -0, which has another angle. Adding 0 makes that 0.
  Node* angle(Node& node) {
    for (Node* part : node.parts) {
      if (target_.native && rules_.hasOneNumberType() && part->is(Intrinsic::ToReal) && !part->operand().isPlain() &&
          !part->operand().has(Flag::Unchecked) && !program_.source.semantics.operands.oneNumberType) {
        part->parts[0] = apply(Op::Add, {part->parts[0], number(0)});
        part->operand().flags = Flag::Unchecked;
        return &node;
      }
    }
    return nullptr;
  }

  /// For functions that round a real and give a real.
  Node* rounding(Node& node) {
    if (node.is(Intrinsic::ToReal) && node[0].is(Intrinsic::ToInteger) && node[0][0].isPrimitive(Op::Plus)) {
      return node[0].parts[0];
    }
    const Template* call = repertoire_.call(node.is(Intrinsic::FloorToInteger)     ? "real-floor"
                                            : node.is(Intrinsic::CeilingToInteger) ? "real-ceil"
                                            : node.is(Intrinsic::RoundToInteger)   ? "real-round"
                                                                                   : "",
                                            1);
    if (call != nullptr && templateOf(target_, node.intrinsic, Kind::Real, true) == nullptr) {
      return convert(Intrinsic::ToInteger, written(Op::Plus, {convert(Intrinsic::ToReal, node.parts[0])}, call));
    }
    if (node.is(Intrinsic::ToReal) && node[0].is(Intrinsic::ToInteger) &&
        repertoire_.call("real-trunc", 1) != nullptr) {
      return written(Op::Plus, {convert(Intrinsic::ToReal, node[0].parts[0])}, repertoire_.call("real-trunc", 1));
    }
    const bool onlyFloors = templateOf(target_, Intrinsic::ToInteger, Kind::Real, true) == nullptr &&
                            templateOf(target_, Intrinsic::FloorToInteger, Kind::Real, true) != nullptr;
    const bool isWhole = node.is(Intrinsic::WholeToInteger) && !rules_.hasOneNumberType();
    if (onlyFloors && (isWhole || (node.is(Intrinsic::ToInteger) && isNonNegative(node[0])))) {
      return convert(Intrinsic::FloorToInteger, node.parts[0]);
    }
    if (!onlyFloors || !repertoire_.canChoose() || !node.isAny({Intrinsic::ToInteger, Intrinsic::RoundToInteger}) ||
        templateOf(target_, node.intrinsic, Kind::Real, true) != nullptr) {
      return nullptr;
    }
    return with(node, [&](const OperandAt& at) {
      const auto moved = [&](Op op) { return node.is(Intrinsic::ToInteger) ? at(0) : apply(op, {at(0), half()}); };
      return choose(isNegative(at(0)), convert(Intrinsic::CeilingToInteger, moved(Op::Subtract)),
                    convert(Intrinsic::FloorToInteger, moved(Op::Add)));
    });
  }

  // Bits.

  /// For a way to shift that takes a negative count.
  Node* countChecked(const Node& shift, const OperandAt& at, Node* shifted) {
    return isNonNegative(shift[1]) || hasFewBits_
               ? shifted
               : choose(isNegative(at(1)), program_.failure("negative shift"), shifted);
  }

  Node* powerOfTwo(const Node& shift, const OperandAt& at) {
    if (const std::optional<std::int64_t> count = smallLiteral(shift[1], rules_.hasOneNumberType() ? 16 : 62)) {
      return number(std::int64_t{1} << *count);
    }
    return rules_.hasOneNumberType()
               ? written(Op::Power, {number(2), at(1)}, templateOf(target_, Intrinsic::Power, Kind::Real, true))
               : own(Op::ShiftLeft, {number(1), at(1)});
  }

  /// Whether `powerOfTwo` serves in place of a shift.
  bool prefersPowers(Op shift) const {
    return rules_.hasOneNumberType() && (hasFewBits_ || !has(shift)) && repertoire_.canChoose() &&
           templateOf(target_, Intrinsic::Power, Kind::Real, true) != nullptr;
  }

  Node* shiftLeft(Node& node) {
    const bool isUndefined =
        target_.native && rules_.native.overflow == NativeRules::Overflow::Undefined && !isNonNegative(node[0]);
    if (prefersPowers(Op::ShiftLeft) || (isUndefined && has(Op::ShiftLeft))) {
      return with(node, [&](const OperandAt& at) {
        Node* product = apply(Op::Multiply, {at(0), powerOfTwo(node, at)});
        return isUndefined ? product : countChecked(node, at, product);
      });
    }
    if (!rules_.shiftsBack || !has(Op::ShiftLeft)) {
      return nullptr;
    }
    return with(node, [&](const OperandAt& at) { return countChecked(node, at, own(Op::ShiftLeft, {at(0), at(1)})); });
  }

  Node* shiftRight(Node& node) {
    if (node.has(Flag::Derived) && node[0].is(Tag::Number) && smallLiteral(node[1], INT64_MAX)) {
      return program_.number(number::shiftRight(node[0].number, bare(node[1]).number));
    }
    if (prefersPowers(Op::ShiftRight)) {
      return with(node, [&](const OperandAt& at) {
        return countChecked(node, at, apply(Op::FloorDivide, {at(0), powerOfTwo(node, at)}));
      });
    }
    const std::int64_t longest = rules_.width - 1;
    if (has(Op::ShiftRight) && target_.native && rules_.native.overflow == NativeRules::Overflow::Undefined &&
        !smallLiteral(node[1], longest)) {
      return with(node, [&](const OperandAt& at) {
        Node* count = bare(node[1]).is(Tag::Number) && isNonNegative(node[1])
                          ? number(longest)
                          : choose(apply(Op::Less, {at(1), number(longest)}), at(1), number(longest));
        return own(Op::ShiftRight, {at(0), count});
      });
    }
    if (has(Op::ShiftRight) ? !rules_.shiftsBack : !has(Op::LogicalShift)) {
      return nullptr;
    }
    return with(node, [&](const OperandAt& at) {
      const auto shifted = [&](Node* value) {
        return written(Op::ShiftRight, {value, at(1)},
                       repertoire_.form(has(Op::ShiftRight) ? Op::ShiftRight : Op::LogicalShift));
      };
      return countChecked(
          node, at,
          has(Op::ShiftRight) || isNonNegative(node[0]) ? shifted(at(0))
          : smallLiteral(node[1], longest - 1)
              ? apply(Op::FloorDivide, {at(0), powerOfTwo(node, at)})
              : choose(isNegative(at(0)), apply(Op::BitNot, {shifted(apply(Op::BitNot, {at(0)}))}), shifted(at(0))));
    });
  }

  /// Where bit operators see fewer bits than a number has, the high ones are done apart.
  Node* wideBits(Node& node) {
    const std::int64_t unit = std::int64_t{1} << rules_.width;
    const auto isNarrow = [&](const Node* part) { return likelySize(*part) < static_cast<double>(unit) / 2; };
    const auto masks = [&](const Node* part) {
      return node.op == Op::BitAnd && isNarrow(part) && isNonNegative(*part);
    };
    if (std::ranges::all_of(node.parts, isNarrow) || std::ranges::any_of(node.parts, masks)) {
      return nullptr;
    }
    if (node.op == Op::BitNot) {
      return apply(Op::Subtract, {number(-1), node.parts[0]});
    }
    return with(node, [&](const OperandAt& at) {
      const auto high = [&](std::size_t side) { return apply(Op::FloorDivide, {at(side), number(unit)}); };
      Node* low = own(node.op, {at(0), at(1)});
      return apply(Op::Add, {apply(Op::Multiply, {own(node.op, {high(0), high(1)}), number(unit)}),
                             has(Op::LogicalShift) ? own(Op::LogicalShift, {low, number(0)})
                                                   : apply(Op::Modulo, {low, number(unit)})});
    });
  }

  Program& program_;
  const Language& target_;
  const Repertoire& repertoire_;
  const Rules& rules_;
  bool hasFewBits_;
};

} // namespace

bool adaptArithmetic(Program& program, const Repertoire& repertoire) {
  return rewrite(program, ArithmeticAdapter(program, repertoire));
}

} // namespace polyexpr::dialects::file
