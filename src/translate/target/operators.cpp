// Gives each Primitive its form in the target: the target's own operator if that agrees on all the operands that can
// come, else a rewrite in place, else a helper. Every choice is keyed by what the target lacks.

#include "translate/passes.h"

#include "translate/print/names.h"
#include "translate/target/templates.h"
#include "translate/walk.h"

#include <cmath>

namespace polyexpr::translate {
namespace {

using ir::Form;
using types::Domain;

/// A literal's value if it is a small whole number, and otherwise -1.
std::int64_t smallValue(const Term& term) {
  const Term& literal = bare(term);
  return literal.is(Tag::Number) && literal.number.isSmall() && literal.number.small() >= 0 ? literal.number.small()
                                                                                            : -1;
}

class Operators {
public:
  explicit Operators(Program& program)
      : program_(program), target_(program.target), rules_(target_.semantics.operands) {}

  Term* operator()(Term& term, const Where& /*where*/) {
    if (term.is(Tag::Number)) {
      return target_.native ? literal(term) : nullptr;
    }
    if (!term.is(Tag::Primitive) || term.spelling != nullptr || ir::logicalOps.has(term.op)) {
      return nullptr;
    }
    if (term.op == Op::NotEqual && !has(Op::NotEqual)) {
      return program_.negation(program_.primitive(Op::Equal, term.parts));
    }
    if (term.op == Op::Concatenate) {
      dropConversions(term);
      return nullptr;
    }
    if (term.op == Op::Coalesce) {
      return has(Op::Coalesce) ? nullptr : helper("coalesce", term);
    }
    return term.parts.size() == 1 ? unary(term) : binary(term);
  }

private:
  bool has(Op op) const { return target_.syntax.operators.find(op, Form::Binary) != nullptr; }
  Term* helper(std::string_view name, const Term& term) { return callHelper(program_, name, term.parts); }
  /// Code that no value reaches is written as if for integers.
  static KindSet kindsOf(const Term& term) { return term.type.empty() ? KindSet(Kind::Integer) : term.type.kinds; }

  Term* literal(const Term& term) {
    constexpr std::int64_t billion = 1'000'000'000;
    const std::int64_t largest = target_.idioms.upstream.largestLiteral;
    if (target_.native && term.kinds == Kind::Integer && !rules_.oneNumberType && !term.number.isSmall()) {
      refuse(term.span, "this does not fit the 64 bits of an integer in upstream {}", target_.title);
    }
    const bool isInteger = term.kinds == Kind::Integer && !program_.source.semantics.operands.oneNumberType;
    if (const double nearest = toDouble(term.number);
        isInteger && rules_.oneNumberType &&
        (!std::isfinite(nearest) || compare(number::fromDouble(nearest), term.number) != 0)) {
      refuse(term.span, "this integer does not fit the 53 bits of a number in upstream {}", target_.title);
    }
    if (term.kinds != Kind::Integer || rules_.oneNumberType || !term.number.isSmall() ||
        (term.number.small() <= largest && term.number.small() >= -largest)) {
      return nullptr;
    }
    const std::int64_t value = term.number.small();
    Term* high = program_.primitive(Op::Multiply, {program_.number(value / billion), program_.number(billion)});
    return program_.primitive(value < 0 ? Op::Subtract : Op::Add, {high, program_.number(std::abs(value % billion))});
  }

  /// An operator that joins a string and a number needs no call to make the number's text.
  void dropConversions(Term& term) {
    for (std::size_t side = 2; side-- > 0;) {
      if (!term[side].is(Intrinsic::NumberText) || (side == 0 && term[1].has(Flag::Implicit))) {
        continue;
      }
      bool isImplicit = true;
      for (const Kind kind : term[side][0].type.kinds) {
        isImplicit =
            isImplicit && rules_.find(has(Op::Concatenate) ? Op::Concatenate : Op::Add, side == 0 ? kind : Kind::String,
                                      side == 0 ? Kind::String : kind) == Domain::String;
      }
      term[side].flags = isImplicit ? term[side].flags | Flag::Implicit : term[side].flags - Flag::Implicit;
    }
  }

  Term* unary(Term& term) {
    const KindSet kinds = kindsOf(term[0]);
    if (term.op == Op::Not) {
      const bool flips = term[0].isPrimitive(Op::Equal) && has(Op::NotEqual) && !term[0].has(Flag::Grouped);
      return flips ? program_.primitive(Op::NotEqual, term[0].parts) : nullptr;
    }
    if (kinds.size() > 1 && target_.idioms.hasStaticTypes) {
      return splitNumbers(term);
    }
    if (target_.syntax.operators.findUnary(term.op) != nullptr) {
      return nullptr;
    }
    term.spelling = term.op == Op::Absolute ? spellingOf(target_, Intrinsic::Absolute, kinds, true) : nullptr;
    return term.spelling != nullptr ? nullptr : helper(camelCase(ir::opName(term.op)), term);
  }

  /// Null if upstream does it right.
  const UpstreamFaults::Operation* faultOf(const Term& term, Kind domain) const {
    const Term& right = bare(term[1]);
    const bool divides = term.op == Op::Divide || term.op == Op::Remainder;
    const bool isSafe = divides ? (right.is(Tag::Number) && std::abs(toDouble(right.number)) > 1e-6) ||
                                      (rules_.oneNumberType && term[1].type.is(Kind::Integer))
                                : smallValue(right) >= 0 && smallValue(right) < 64;
    for (const UpstreamFaults::Operation& fault : target_.idioms.upstream.operations) {
      if (target_.native && !term.has(Flag::Unchecked) && fault.ops.has(term.op) && fault.kinds.has(domain) &&
          (fault.trust == Trust::Never || !isSafe)) {
        return &fault;
      }
    }
    return nullptr;
  }

  bool agrees(Op op, Kind left, Kind right) const {
    const auto own = [&](Kind kind) {
      return kind == Kind::Map && target_.idioms.dictionary.empty() ? Kind::Object
             : kind == Kind::Map                                    ? target_.semantics.mapKind
                                                                    : kind;
    };
    const Domain domain = has(op) ? rules_.find(op, own(left), own(right)) : Domain::None;
    if (ir::numberKinds.has(left) && ir::numberKinds.has(right)) {
      const bool widensBadly = target_.native && target_.idioms.upstream.widensThroughText && left != right;
      return domain == (left == Kind::Real || right == Kind::Real ? Domain::Real : Domain::Integer) && !widensBadly;
    }
    if (left == right && (left == Kind::Bool || left == Kind::String)) {
      return domain == types::domainOf(left) || (domain == Domain::Own && ir::comparisonOps.has(op));
    }
    const bool isIdentity = domain == Domain::Own && !target_.idioms.rootClass.empty() &&
                            KindSet{Kind::Object, Kind::Function, Kind::Null}.has(left) &&
                            !(left == Kind::Function && right == left);
    return (domain == Domain::Any && !target_.idioms.hasStaticTypes) || isIdentity;
  }

  bool agrees(Op op, KindSet left, KindSet right) const {
    bool all = !target_.idioms.hasStaticTypes || (left.size() == 1 && right.size() == 1);
    for (const Kind first : left) {
      for (const Kind second : right) {
        all = all && agrees(op, first, second);
      }
    }
    return all;
  }

  Term* binary(Term& term) {
    const KindSet left = kindsOf(term[0].type.empty() ? term[1] : term[0]);
    const KindSet right = kindsOf(term[1].type.empty() ? term[0] : term[1]);
    const KindSet both = left | right;
    const Kind domain = both.has(Kind::Real)          ? Kind::Real
                        : (both - Kind::Null).empty() ? Kind::Null
                                                      : (both - Kind::Null).first();
    const UpstreamFaults::Operation* fault = term.op == Op::Identical ? nullptr : faultOf(term, domain);
    if (term.op == Op::Identical || (agrees(term.op, left, right) && fault == nullptr)) {
      return nullptr;
    }
    if (!(both - ir::numberKinds).empty()) {
      return onOthers(term, left, right);
    }
    if (both.size() > 1 && (!agrees(term.op, left, right) || (left != Kind::Real && right != Kind::Real))) {
      return left == Kind::Real || right == Kind::Real || ir::comparisonOps.has(term.op) ? onReals(term, left, right)
                                                                                         : splitNumbers(term);
    }
    if (fault != nullptr && fault->trust == Trust::WithSafeLiteral) {
      return helper(camelCase(fmt::format("safe {}", ir::opName(term.op))), term);
    }
    return domain == Kind::Real ? substituteOnReals(term) : substituteOnIntegers(term);
  }

  /// With no more conversions than the target needs, and those on literals first.
  Term* onReals(Term& term, KindSet left, KindSet right) {
    Terms sides = term.parts;
    if (term.op == Op::Power && right == Kind::Integer && (!has(Op::Power) || target_.native)) {
      return substituteOnReals(term);
    }
    if (left != Kind::Real) {
      sides[0] = program_.intrinsic(Intrinsic::ToReal, {sides[0]});
    }
    if (right != Kind::Real && !agrees(term.op, Kind::Real, right)) {
      sides[1] = program_.intrinsic(Intrinsic::ToReal, {sides[1]});
    }
    Term* converted = program_.primitive(term.op, sides);
    converted->flags = term.flags;
    return converted;
  }

  /// For operands that are integers at one time and reals at another.
  Term* splitNumbers(Term& term) {
    Function* split = program_.function(camelCase(ir::opName(term.op)));
    split->isHelper = true;
    split->key = split->name;
    Term* areIntegers = nullptr;
    Terms integers;
    Terms reals;
    for (char letter = 'a'; integers.size() < term.parts.size(); ++letter) {
      Variable* parameter = split->parameters.emplace_back(program_.variable(std::string(1, letter)));
      Term* test = program_.ofKinds(Tag::Test, program_.read(parameter), Kind::Integer);
      areIntegers = areIntegers != nullptr ? program_.primitive(Op::And, {areIntegers, test}) : test;
      integers.push_back(program_.read(parameter));
      reals.push_back(program_.intrinsic(Intrinsic::ToReal, {program_.read(parameter)}));
    }
    split->body = program_.block({program_.when(areIntegers, {program_.give(program_.primitive(term.op, integers))}),
                                  program_.give(program_.primitive(term.op, reals))});
    Term* call = program_.make(Tag::Helper, term.parts, split->name);
    call->function = split;
    return call;
  }

  Term* onOthers(Term& term, KindSet left, KindSet right) {
    if (left == right && left == Kind::Bool) {
      return term.op == Op::BitXor ? program_.primitive(Op::NotEqual, term.parts)
                                   : helper(term.op == Op::BitAnd ? "both" : "either", term);
    }
    if (!ir::equalityOps.has(term.op) && (!ir::comparisonOps.has(term.op) || (left | right) != Kind::String)) {
      refuse(term.span, "{} has no way to do this with {}", target_.title, types::kindsText(left | right));
    }
    if (!ir::equalityOps.has(term.op)) {
      return program_.primitive(term.op, {helper("compareTexts", term), program_.number(0)});
    }
    Term* same = nullptr;
    if (left == right && left.size() == 1 && left != Kind::Null) {
      if (left != Kind::Object || !has(Op::Identical)) {
        refuse(term.span, "{}{} cannot ask whether two values of the kind {} are the same one",
               target_.native ? "upstream " : "", target_.title, types::kindsText(left));
      }
      same = program_.primitive(Op::Identical, term.parts);
    } else {
      same = helper("isEqual", term);
    }
    return term.op == Op::Equal ? same : program_.negation(same);
  }

  /// `a * a` for `a ** 2`. Null unless the base is a name and the exponent small.
  Term* product(const Term& term) {
    const std::int64_t exponent = smallValue(term[1]);
    Term* result = term[0].isPlain() && exponent >= 2 && exponent <= 3 ? term.parts[0] : nullptr;
    for (std::int64_t factors = 1; result != nullptr && factors < exponent; ++factors) {
      result = program_.primitive(Op::Multiply, {result, program_.copy(term[0])});
    }
    return result;
  }

  Term* substituteOnReals(Term& term) {
    if (term.op != Op::Power) {
      return helper("remainder", term);
    }
    if (Term* multiplied = term[0].type.is(Kind::Real) ? product(term) : nullptr) {
      return multiplied;
    }
    return program_.intrinsic(Intrinsic::Power, {program_.intrinsic(Intrinsic::ToReal, {term.parts[0]}),
                                                 program_.intrinsic(Intrinsic::ToReal, {term.parts[1]})});
  }

  Term* substituteOnIntegers(Term& term) {
    constexpr std::int64_t longestShift = 30;
    const std::int64_t right = smallValue(term[1]);
    const bool shiftsLittle = right >= 0 && right <= longestShift;
    const auto withLeft = [&](std::string_view name, std::int64_t value) {
      return callHelper(program_, name, {term.parts[0], program_.number(value)});
    };
    switch (term.op) {
    case Op::Divide: return helper("quotient", term);
    case Op::Power:
      if (Term* multiplied = has(Op::Power) && !target_.native ? nullptr : product(term)) {
        return multiplied;
      }
      return helper(target_.native ? "power_bySquaring" : right >= 0 ? "power_natural" : "power", term);
    case Op::ShiftLeft:
      return shiftsLittle ? program_.primitive(Op::Multiply, {term.parts[0], program_.number(std::int64_t{1} << right)})
                          : helper("shiftLeft", term);
    case Op::ShiftRight:
      return shiftsLittle && rules_.oneNumberType ? withLeft("floorQuotient", std::int64_t{1} << right)
                                                  : helper("shiftRight", term);
    case Op::BitAnd:
      return right > 0 && right < INT32_MAX && std::has_single_bit(static_cast<std::uint64_t>(right + 1))
                 ? withLeft("modulo", right + 1)
                 : helper("bitAnd", term);
    default: return helper(camelCase(ir::opName(term.op)), term);
    }
  }

  Program& program_;
  const Language& target_;
  const types::OperandRules& rules_;
};

} // namespace

bool lowerOperators(Program& program) { return rewrite(program, Operators(program)); }

} // namespace polyexpr::translate
