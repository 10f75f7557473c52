// Each rule leads to operators that the table has, or that an earlier rule gives, so no rewrite undoes another.

#include "dialects/file/translate/passes.h"

#include "base/text/lasting.h"
#include "base/text/suggest.h"
#include "translate/target/templates.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

/// With the operands exchanged.
Op mirrored(Op op) {
  switch (op) {
  case Op::Less: return Op::Greater;
  case Op::LessEqual: return Op::GreaterEqual;
  case Op::Greater: return Op::Less;
  case Op::GreaterEqual: return Op::LessEqual;
  default: return op;
  }
}

Op opposite(Op op) {
  switch (op) {
  case Op::Less: return Op::GreaterEqual;
  case Op::LessEqual: return Op::Greater;
  case Op::Greater: return Op::LessEqual;
  case Op::GreaterEqual: return Op::Less;
  default: return op == Op::Equal ? Op::NotEqual : Op::Equal;
  }
}

class Deriver {
public:
  explicit Deriver(Program& program) : program_(program), target_(program.target) {}

  Term* operator()(Term& term, const Where& where) {
    if (where.inHelper || term.spelling != nullptr) {
      return nullptr;
    }
    switch (term.tag) {
    case Tag::Fail: return failure(term);
    case Tag::Intrinsic: return intrinsic(term);
    case Tag::Conditional: return has(Op::Conditional) ? nullptr : reject(term, "choose between two values");
    case Tag::Primitive: return has(term.op) ? roundedQuotient(term) : derived(term);
    default: return nullptr;
    }
  }

private:
  bool has(Op op) const { return hasOperator(program_, op); }
  bool compares(Op op) const { return has(op) || has(mirrored(op)); }
  bool spells(Intrinsic intrinsic) const { return spellingOf(target_, intrinsic, {}, true) != nullptr; }
  Term* apply(Op op, Terms operands) { return program_.primitive(op, std::move(operands)); }

  Term* reject(const Term& term, std::string_view what) const {
    refuse(term.span, "{} has no way to {}", target_.title, what);
  }
  Term* lacking(const Term& term) const {
    refuse(term.span, "{} has no {} operator, and no others that can stand for it", target_.title, ir::opName(term.op));
  }

  /// Any runtime error will do.
  Term* failure(const Term& term) {
    static const auto& division = lasting<Spelling>(Spelling{.op = Op::Divide});
    static const auto& remainder = lasting<Spelling>(Spelling{.op = Op::Remainder});
    if (!has(Op::Divide) && !has(Op::Remainder)) {
      return reject(term, "end in an error, as this may");
    }
    Term* failing = apply(Op::Divide, {program_.number(1), program_.number(0)});
    failing->spelling = has(Op::Divide) ? &division : &remainder;
    return program_.ofKinds(Tag::Assume, failing, {});
  }

  Term* intrinsic(Term& term) {
    if (term.is(Intrinsic::ToInteger) && bare(term[0]).is(Tag::Number)) {
      return program_.number(number::truncate(bare(term[0]).number));
    }
    if (spells(term.intrinsic)) {
      return nullptr;
    }
    if (term.is(Intrinsic::ToInteger) && target_.semantics.operands.oneNumberType && has(Op::Remainder)) {
      return withOperands(program_, term.parts, [&](const OperandAt& operand) {
        Term* fraction = apply(Op::Remainder, {operand(0), program_.number(1)});
        return program_.intrinsic(Intrinsic::WholeToInteger, {apply(Op::Subtract, {operand(0), fraction})});
      });
    }
    if (term.is(Intrinsic::CeilingToInteger) && spells(Intrinsic::FloorToInteger)) {
      return apply(Op::Negate, {program_.intrinsic(Intrinsic::FloorToInteger, {apply(Op::Negate, term.parts)})});
    }
    if (term.is(Intrinsic::FloorToInteger) && spells(Intrinsic::CeilingToInteger)) {
      return apply(Op::Negate, {program_.intrinsic(Intrinsic::CeilingToInteger, {apply(Op::Negate, term.parts)})});
    }
    if (term.isAny({Intrinsic::FloorToInteger, Intrinsic::CeilingToInteger})) {
      return reject(term, "round a real to an integer");
    }
    if (term.is(Intrinsic::ToReal) && !target_.semantics.operands.oneNumberType) {
      return reject(term, "make a real of an integer");
    }
    return term.is(Intrinsic::NumberText)  ? reject(term, "make a string of a number")
           : term.is(Intrinsic::Power)     ? reject(term, "raise a number to a power")
           : term.is(Intrinsic::ByteCount) ? reject(term, "measure a string")
                                           : nullptr;
  }

  Term* cutQuotient(Term* dividend, Term* divisor) {
    return program_.intrinsic(Intrinsic::ToInteger,
                              {apply(Op::Divide, {program_.intrinsic(Intrinsic::ToReal, {dividend}), divisor})});
  }

  /// The usual way to a quotient of integers needs a remainder.
  Term* roundedQuotient(Term& term) {
    const bool needsCutting = term.op == Op::Divide && target_.semantics.operands.oneNumberType &&
                              term.type.is(Kind::Integer) && !term.type.empty();
    if (!needsCutting || (has(Op::Remainder) && !spells(Intrinsic::ToInteger))) {
      return nullptr;
    }
    return spells(Intrinsic::ToInteger) ||
                   (has(Op::Conditional) && (spells(Intrinsic::FloorToInteger) || spells(Intrinsic::CeilingToInteger)))
               ? cutQuotient(term.parts[0], term.parts[1])
               : reject(term, "cut a quotient of integers toward zero");
  }

  /// Null where the shared passes have a way.
  Term* derived(Term& term) {
    switch (term.op) {
    case Op::Negate:
      return has(Op::Subtract) ? apply(Op::Subtract, {program_.number(0), term.parts[0]}) : lacking(term);
    case Op::Add:
      return has(Op::Subtract) ? apply(Op::Subtract, {term.parts[0], apply(Op::Negate, {term.parts[1]})})
                               : lacking(term);
    case Op::Subtract:
      return has(Op::Add) && has(Op::Negate) ? apply(Op::Add, {term.parts[0], apply(Op::Negate, {term.parts[1]})})
                                             : lacking(term);
    case Op::Multiply:
    case Op::Divide: return lacking(term);
    case Op::Concatenate: return has(Op::Add) ? nullptr : lacking(term);
    case Op::Remainder: return remainder(term);
    case Op::Power: return power(term);
    case Op::Not: return negation(term);
    case Op::And:
    case Op::Or: return logic(term);
    default: return ir::comparisonOps.has(term.op) ? comparison(term) : nullptr;
    }
  }

  Term* remainder(Term& term) {
    const bool areIntegers = term.type.is(Kind::Integer);
    if (!has(Op::Divide) || !has(Op::Multiply)) {
      return lacking(term);
    }
    return withOperands(program_, term.parts, [&](const OperandAt& operand) {
      Term* quotient = areIntegers ? apply(Op::Divide, {operand(0), operand(1)}) : cutQuotient(operand(0), operand(1));
      return apply(Op::Subtract, {operand(0), apply(Op::Multiply, {quotient, operand(1)})});
    });
  }

  Term* power(Term& term) {
    constexpr std::int64_t mostFactors = 8;
    const Term& exponent = bare(term[1]);
    const bool isSmall = exponent.is(Tag::Number) && exponent.number.isSmall() && exponent.number.small() >= 1 &&
                         exponent.number.small() <= mostFactors;
    if (!isSmall || !has(Op::Multiply)) {
      return spells(Intrinsic::Power) ? nullptr : lacking(term);
    }
    Term* base =
        term[1].type.is(Kind::Integer) ? term.parts[0] : program_.intrinsic(Intrinsic::ToReal, {term.parts[0]});
    return withOperands(program_, {base}, [&](const OperandAt& operand) {
      Term* product = operand(0);
      for (std::int64_t factors = 1; factors < exponent.number.small(); ++factors) {
        product = apply(Op::Multiply, {product, operand(0)});
      }
      return product;
    });
  }

  Term* comparison(Term& term) {
    if (has(mirrored(term.op))) {
      return withOperands(program_, term.parts, [&](const OperandAt& operand) {
        return apply(mirrored(term.op), {operand(1), operand(0)});
      });
    }
    if (compares(opposite(term.op))) {
      return apply(Op::Not, {apply(opposite(term.op), term.parts)});
    }
    const KindSet kinds = term[0].type.kinds | term[1].type.kinds;
    const bool areOrdered = (kinds - ir::numberKinds).empty() || kinds == Kind::String;
    if (!ir::equalityOps.has(term.op) || !areOrdered || !(compares(Op::Less) || compares(Op::LessEqual))) {
      return lacking(term);
    }
    const Op order = term.op == Op::Equal ? Op::LessEqual : Op::Less;
    return withOperands(program_, term.parts, [&](const OperandAt& operand) {
      return apply(term.op == Op::Equal ? Op::And : Op::Or,
                   {apply(order, {operand(0), operand(1)}), apply(order, {operand(1), operand(0)})});
    });
  }

  Term* negation(Term& term) {
    const Term& operand = bare(term[0]);
    if (operand.isPrimitive(ir::comparisonOps) && compares(opposite(operand.op))) {
      return apply(opposite(operand.op), operand.parts);
    }
    if (has(Op::Equal) || has(Op::NotEqual)) {
      return apply(has(Op::Equal) ? Op::Equal : Op::NotEqual, {term.parts[0], program_.boolean(!has(Op::Equal))});
    }
    return has(Op::Conditional)
               ? program_.make(Tag::Conditional, {term.parts[0], program_.boolean(false), program_.boolean(true)})
               : lacking(term);
  }

  Term* logic(Term& term) {
    const bool isAnd = term.op == Op::And;
    if (has(Op::Conditional)) {
      Term* settled = program_.boolean(!isAnd);
      return program_.make(Tag::Conditional,
                           {term.parts[0], isAnd ? term.parts[1] : settled, isAnd ? settled : term.parts[1]});
    }
    const Op other = isAnd ? Op::Or : Op::And;
    return has(other)
               ? apply(Op::Not, {apply(other, {apply(Op::Not, {term.parts[0]}), apply(Op::Not, {term.parts[1]})})})
               : lacking(term);
  }

  Program& program_;
  const Language& target_;
};

} // namespace

bool deriveOperators(Program& program) { return rewrite(program, Deriver(program)); }

} // namespace polyexpr::dialects::file
