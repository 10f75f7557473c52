// The helper functions that need statements. Each is written once, in terms of meanings, and the rewriter and the
// printer turn it into the target as they do any program.

#include "translate/rewriter.h"

namespace polyexpr::translate {

using ir::Kind;
using ir::Op;

/// Short words for writing a helper's body.
class Rewriter::Algorithms {
public:
  /// Code, a variable's value, or an integer.
  struct Term {
    // NOLINTBEGIN(google-explicit-constructor)
    Term(Code value) : code(std::move(value)) {}
    Term(const Slot& slot) : code{.text = slot.name, .kinds = slot.kinds, .isPlain = true} {}
    Term(int value) : code{.number = value} {}
    // NOLINTEND(google-explicit-constructor)

    Code code;
  };

  explicit Algorithms(Rewriter& rewriter) : rewriter_(rewriter), out_(rewriter.out_) {}

  Code operator()(const Term& left, Op op, const Term& right) const {
    const Kind domain = (left.code.kinds | right.code.kinds).has(Kind::Real) ? Kind::Real : Kind::Integer;
    return ir::logicalOps.has(op) ? rewriter_.logic(op, left.code, right.code)
                                  : rewriter_.binary(op, domain, codeOf(left, domain), codeOf(right, domain));
  }

  Code isOdd(const Term& value) const { return (*this)((*this)(value, Op::Remainder, 2), Op::NotEqual, 0); }
  /// Whether bits other than copies of the sign are left.
  Code hasBits(const Term& value) const {
    return (*this)((*this)(value, Op::Greater, 0), Op::Or, (*this)(value, Op::Less, -1));
  }

  Slot variable(std::string name, const Term& value, Kind kind = Kind::Integer) const {
    const Code first = codeOf(value, kind);
    Slot slot{std::move(name), first.kinds};
    out_.declare(slot, first);
    return slot;
  }

  void update(const Slot& slot, Op op, const Term& operand) const {
    out_.assign(slot, (*this)(slot, op, operand), Printer::Update{op, codeOf(operand, slot.kinds.first())});
  }

  void failIf(const Code& condition) const {
    out_.when(condition, [&] { out_.failAtRunTime(); });
  }

private:
  Code codeOf(const Term& term, Kind kind) const {
    return term.code.text.empty() ? out_.number(term.code.number.value_or(0), kind) : term.code;
  }

  Rewriter& rewriter_;
  Printer& out_;
};

// By squaring. An integer's reciprocal is cut toward zero, which is just what its negative powers need.
Code Rewriter::power(Code base, Code exponent) {
  if (exponent.is(Kind::Real) && !(exponent.number && exponent.number->isInteger())) {
    refuse("{} has no power, and a helper can be exact only for an exponent that is known to be whole",
           out_.target.title);
  }
  const Kind kind = base.kinds.first();
  const auto body = [&](Operands given) {
    const Algorithms is(*this);
    const Slot factor = is.variable("factor", given[0]);
    const Slot rest = is.variable("rest", given[1]);
    out_.when(is(rest, Op::Less, 0), [&] {
      out_.assign(factor, is(1, Op::Divide, factor));
      out_.assign(rest, unary(Op::Negate, out_.read(rest)));
    });
    const Slot result = is.variable("result", 1, kind);
    out_.loop(is(rest, Op::Greater, 0), [&] {
      out_.when(is.isOdd(rest), [&] { is.update(result, Op::Multiply, factor); });
      is.update(rest, Op::Divide, 2);
      out_.when(is(rest, Op::Greater, 0), [&] { is.update(factor, Op::Multiply, factor); });
    });
    out_.give(out_.read(result));
  };
  return helper(kind == Kind::Real ? "realPower" : "power", std::array<std::string_view, 2>{"base", "exponent"},
                std::array{std::move(base), wholeToInteger(std::move(exponent))}, kind, body);
}

Code Rewriter::shift(Op op, Code value, Code count) {
  const Algorithms is(*this);
  const auto left = [&](Operands given) {
    is.failIf(is(given[1], Op::Less, 0));
    out_.when(is(given[0], Op::Equal, 0), [&] { out_.give(given[0]); });
    out_.give(is(given[0], Op::Multiply, is(2, Op::Power, given[1])));
  };
  const auto right = [&](Operands given) {
    is.failIf(is(given[1], Op::Less, 0));
    const Slot result = is.variable("result", given[0]);
    const Slot rest = is.variable("rest", given[1]);
    out_.loop(is(is(rest, Op::Greater, 0), Op::And, is.hasBits(result)), [&] {
      out_.when(is.isOdd(result), [&] { is.update(result, Op::Subtract, 1); });
      is.update(result, Op::Divide, 2);
      is.update(rest, Op::Subtract, 1);
    });
    out_.give(out_.read(result));
  };
  const std::array<std::string_view, 2> parameters{"value", "count"};
  const std::array arguments{std::move(value), std::move(count)};
  return op == Op::ShiftLeft ? helper("shiftLeft", parameters, arguments, Kind::Integer, left)
                             : helper("shiftRight", parameters, arguments, Kind::Integer, right);
}

// Bit by bit, until one side is all zeros or all ones.
Code Rewriter::bitAnd(Code left, Code right) {
  const auto body = [&](Operands given) {
    const Algorithms is(*this);
    const Slot one = is.variable("left", given[0]);
    const Slot other = is.variable("right", given[1]);
    const Slot result = is.variable("result", 0);
    const Slot bit = is.variable("bit", 1);
    out_.loop(is.hasBits(one), [&] {
      out_.when(is(is.isOdd(one), Op::And, is.isOdd(other)), [&] { is.update(result, Op::Add, bit); });
      for (const Slot* side : {&one, &other}) {
        out_.when(is.isOdd(*side), [&] { is.update(*side, Op::Subtract, 1); });
        is.update(*side, Op::Divide, 2);
      }
      is.update(bit, Op::Multiply, 2);
    });
    out_.when(is(one, Op::Less, 0), [&] { is.update(result, Op::Add, is(other, Op::Multiply, bit)); });
    out_.give(out_.read(result));
  };
  return helper("bitAnd", std::array<std::string_view, 2>{"a", "b"}, std::array{std::move(left), std::move(right)},
                Kind::Integer, body);
}

// Builds the integer from its highest bit down, with nothing but comparisons of reals.
Code Rewriter::truncate(Code operand) {
  const auto body = [&](Operands given) {
    const Algorithms is(*this);
    const Slot size = is.variable("size", given[0]);
    out_.when(is(size, Op::Less, 0), [&] { out_.assign(size, unary(Op::Negate, out_.read(size))); });
    const Slot step = is.variable("step", 1);
    out_.loop(is(step, Op::LessEqual, is(size, Op::Divide, 2)), [&] { is.update(step, Op::Multiply, 2); });
    const Slot result = is.variable("result", 0);
    out_.loop(is(step, Op::Greater, 0), [&] {
      out_.when(is(is(result, Op::Add, step), Op::LessEqual, size), [&] { is.update(result, Op::Add, step); });
      is.update(step, Op::Divide, 2);
    });
    out_.give(out_.conditional(is(given[0], Op::Less, 0), unary(Op::Negate, out_.read(result)), out_.read(result)));
  };
  return helper("truncate", std::array<std::string_view, 1>{"value"}, std::array{std::move(operand)}, Kind::Integer,
                body);
}

Code Rewriter::checkedDivide(Code left, Code right) {
  const auto body = [&](Operands given) {
    const Algorithms is(*this);
    is.failIf(is(given[1], Op::Equal, 0));
    out_.give(own(Op::Divide, Kind::Real, given[0], given[1]));
  };
  if (right.number && right.number->sign() != 0) {
    return own(Op::Divide, Kind::Real, std::move(left), std::move(right));
  }
  return helper("divide", std::array<std::string_view, 2>{"a", "b"}, std::array{std::move(left), std::move(right)},
                Kind::Real, body);
}

} // namespace polyexpr::translate
