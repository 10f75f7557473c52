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
std::int64_t smallValue(const Node& node) {
  const Node& literal = bare(node);
  return literal.is(Tag::Number) && literal.number.isSmall() && literal.number.small() >= 0 ? literal.number.small()
                                                                                            : -1;
}

class Operators {
public:
  explicit Operators(Program& program)
      : program_(program), target_(program.target), rules_(target_.semantics.operands) {}

  Node* operator()(Node& node, const Where& /*where*/) {
    if (node.is(Tag::Number)) {
      return target_.native ? literal(node) : nullptr;
    }
    if (!node.is(Tag::Primitive) || node.targetTemplate != nullptr || ir::logicalOps.has(node.op)) {
      return nullptr;
    }
    if (node.op == Op::NotEqual && !has(Op::NotEqual)) {
      return program_.negation(program_.primitive(Op::Equal, node.parts));
    }
    if (node.op == Op::Concatenate) {
      dropConversions(node);
      return nullptr;
    }
    if (node.op == Op::Coalesce) {
      const bool mustRun = rules_.coalesceSkips && effectOf(node[1]) > Effect::Reads;
      return has(Op::Coalesce) && !mustRun ? nullptr : helper("coalesce", node);
    }
    return node.parts.size() == 1 ? unary(node) : binary(node);
  }

private:
  bool has(Op op) const { return target_.syntax.operators.find(op, Form::Binary) != nullptr; }
  Node* helper(std::string_view name, const Node& node) { return callHelper(program_, name, node.parts); }
  /// Code that no value reaches is written as if for integers.
  static KindSet kindsOf(const Node& node) { return node.type.empty() ? KindSet(Kind::Integer) : node.type.kinds; }

  Node* literal(const Node& node) {
    constexpr std::int64_t billion = 1'000'000'000;
    const std::int64_t largest = target_.idioms.upstream.largestLiteral;
    if (target_.semantics.numbers.width == 0 && !rules_.oneNumberType) {
      return nullptr;
    }
    if (target_.native && node.kinds == Kind::Integer && !rules_.oneNumberType && !node.number.isSmall()) {
      refuse(node.span, "this does not fit the 64 bits of an integer in upstream {}", target_.title);
    }
    const bool isInteger = node.kinds == Kind::Integer && !program_.source.semantics.operands.oneNumberType;
    if (isInteger && rules_.oneNumberType && !isDouble(node.number)) {
      refuse(node.span, "this integer does not fit the 53 bits of a number in upstream {}", target_.title);
    }
    if (node.kinds != Kind::Integer || rules_.oneNumberType || !node.number.isSmall() ||
        (node.number.small() <= largest && node.number.small() >= -largest)) {
      return nullptr;
    }
    const std::int64_t value = node.number.small();
    Node* high = program_.primitive(Op::Multiply, {program_.number(value / billion), program_.number(billion)});
    return program_.primitive(value < 0 ? Op::Subtract : Op::Add, {high, program_.number(std::abs(value % billion))});
  }

  /// An operator that joins a string and a number needs no call to make the number's text.
  void dropConversions(Node& node) {
    for (std::size_t side = 2; side-- > 0;) {
      if (!node[side].is(Intrinsic::NumberText) || (side == 0 && node[1].has(Flag::Implicit))) {
        continue;
      }
      bool isImplicit = true;
      for (const Kind kind : node[side][0].type.kinds) {
        isImplicit =
            isImplicit && rules_.find(has(Op::Concatenate) ? Op::Concatenate : Op::Add, side == 0 ? kind : Kind::String,
                                      side == 0 ? Kind::String : kind) == Domain::String;
      }
      node[side].flags = isImplicit ? node[side].flags | Flag::Implicit : node[side].flags - Flag::Implicit;
    }
  }

  Node* unary(Node& node) {
    const KindSet kinds = kindsOf(node[0]);
    if (node.op == Op::Not) {
      const bool flips = node[0].isPrimitive(Op::Equal) && has(Op::NotEqual) && !node[0].has(Flag::Grouped);
      return flips ? program_.primitive(Op::NotEqual, node[0].parts) : nullptr;
    }
    if (kinds.size() > 1 && target_.notation.hasStaticTypes) {
      return splitNumbers(node);
    }
    if (target_.syntax.operators.findUnary(node.op) != nullptr) {
      return nullptr;
    }
    node.targetTemplate = node.op == Op::Absolute ? templateOf(target_, Intrinsic::Absolute, kinds, true) : nullptr;
    return node.targetTemplate != nullptr ? nullptr : helper(camelCase(ir::opName(node.op)), node);
  }

  /// Null if upstream does it right.
  const UpstreamFaults::Operation* faultOf(const Node& node, Kind domain) const {
    const Node& right = bare(node[1]);
    const bool divides = node.op == Op::Divide || node.op == Op::Remainder;
    const bool isSafe = divides ? node.has(Flag::Proven) ||
                                      (right.is(Tag::Number) && std::abs(toDouble(right.number)) > 1e-6) ||
                                      (rules_.oneNumberType && node[1].type.is(Kind::Integer))
                                : smallValue(right) >= 0 && smallValue(right) < 64;
    for (const UpstreamFaults::Operation& fault : target_.idioms.upstream.operations) {
      if (target_.native && !node.has(Flag::Unchecked) && fault.ops.has(node.op) && fault.kinds.has(domain) &&
          (fault.trust == Trust::Never || !isSafe)) {
        return &fault;
      }
    }
    return nullptr;
  }

  bool agrees(Op op, Kind left, Kind right) const {
    const auto own = [&](Kind kind) {
      return kind == Kind::Map && target_.notation.dictionary.empty() ? Kind::Object
             : kind == Kind::Map                                      ? target_.semantics.mapKind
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
    const bool isIdentity = domain == Domain::Own && !target_.notation.rootClass.empty() &&
                            KindSet{Kind::Object, Kind::Function, Kind::Null}.has(left) &&
                            !(left == Kind::Function && right == left);
    return (domain == Domain::Any && !target_.notation.hasStaticTypes) || isIdentity;
  }

  bool agrees(Op op, KindSet left, KindSet right) const {
    bool all = !target_.notation.hasStaticTypes || (left.size() == 1 && right.size() == 1);
    for (const Kind first : left) {
      for (const Kind second : right) {
        all = all && agrees(op, first, second);
      }
    }
    return all;
  }

  Node* binary(Node& node) {
    const KindSet left = kindsOf(node[0].type.empty() ? node[1] : node[0]);
    const KindSet right = kindsOf(node[1].type.empty() ? node[0] : node[1]);
    const KindSet both = left | right;
    const Kind domain = both.has(Kind::Real)          ? Kind::Real
                        : (both - Kind::Null).empty() ? Kind::Null
                                                      : (both - Kind::Null).first();
    const UpstreamFaults::Operation* fault = node.op == Op::Identical ? nullptr : faultOf(node, domain);
    if (node.op == Op::Identical || (agrees(node.op, left, right) && fault == nullptr)) {
      return nullptr;
    }
    if (!(both - ir::numberKinds).empty()) {
      return onOthers(node, left, right);
    }
    if (ir::flooringOps.has(node.op) && !target_.notation.hasStaticTypes) { // whose helpers take any numbers
      return helper(camelCase(ir::opName(node.op)), node);
    }
    if (both.size() > 1 && (!agrees(node.op, left, right) || (left != Kind::Real && right != Kind::Real))) {
      return left == Kind::Real || right == Kind::Real || ir::comparisonOps.has(node.op) ? onReals(node, left, right)
                                                                                         : splitNumbers(node);
    }
    if (fault != nullptr && fault->trust == Trust::WithSafeLiteral) {
      return helper(camelCase(fmt::format("safe {}", ir::opName(node.op))), node);
    }
    return domain == Kind::Real ? substituteOnReals(node) : substituteOnIntegers(node);
  }

  /// With no more conversions than the target needs, and those on literals first.
  Node* onReals(Node& node, KindSet left, KindSet right) {
    Nodes sides = node.parts;
    if (node.op == Op::Power && right == Kind::Integer && (!has(Op::Power) || target_.native)) {
      return substituteOnReals(node);
    }
    if (left != Kind::Real) {
      sides[0] = program_.intrinsic(Intrinsic::ToReal, {sides[0]});
    }
    if (right != Kind::Real && !agrees(node.op, Kind::Real, right)) {
      sides[1] = program_.intrinsic(Intrinsic::ToReal, {sides[1]});
    }
    Node* converted = program_.primitive(node.op, sides);
    converted->flags = node.flags;
    return converted;
  }

  /// For operands that are integers at one time and reals at another.
  Node* splitNumbers(Node& node) {
    Function* split = program_.function(camelCase(ir::opName(node.op)));
    split->isHelper = true;
    split->key = split->name;
    Node* areIntegers = nullptr;
    Nodes integers;
    Nodes reals;
    for (char letter = 'a'; integers.size() < node.parts.size(); ++letter) {
      Variable* parameter = split->parameters.emplace_back(program_.variable(std::string(1, letter)));
      Node* test = program_.ofKinds(Tag::Test, program_.read(parameter), Kind::Integer);
      areIntegers = areIntegers != nullptr ? program_.primitive(Op::And, {areIntegers, test}) : test;
      integers.push_back(program_.read(parameter));
      reals.push_back(program_.intrinsic(Intrinsic::ToReal, {program_.read(parameter)}));
    }
    split->body = program_.block({program_.when(areIntegers, {program_.give(program_.primitive(node.op, integers))}),
                                  program_.give(program_.primitive(node.op, reals))});
    Node* call = program_.make(Tag::Helper, node.parts, split->name);
    call->function = split;
    return call;
  }

  Node* onOthers(Node& node, KindSet left, KindSet right) {
    if (left == right && left == Kind::Bool) {
      return node.op == Op::BitXor ? program_.primitive(Op::NotEqual, node.parts)
                                   : helper(node.op == Op::BitAnd ? "both" : "either", node);
    }
    if (!ir::equalityOps.has(node.op) && (!ir::comparisonOps.has(node.op) || (left | right) != Kind::String)) {
      refuse(node.span, "{} has no way to do this with {}", target_.title, types::kindsText(left | right));
    }
    if (!ir::equalityOps.has(node.op)) {
      return program_.primitive(node.op, {helper("compareTexts", node), program_.number(0)});
    }
    Node* same = nullptr;
    if (left == right && left.size() == 1 && left != Kind::Null) {
      if (left != Kind::Object || !has(Op::Identical)) {
        refuse(node.span, "{}{} cannot ask whether two values of the kind {} are the same one",
               target_.native ? "upstream " : "", target_.title, types::kindsText(left));
      }
      same = program_.primitive(Op::Identical, node.parts);
    } else {
      same = helper("isEqual", node);
    }
    return node.op == Op::Equal ? same : program_.negation(same);
  }

  /// `a * a` for `a ** 2`. Null unless the base is a name and the exponent small.
  Node* product(const Node& node) {
    const std::int64_t exponent = smallValue(node[1]);
    Node* result = node[0].isPlain() && exponent >= 2 && exponent <= 3 ? node.parts[0] : nullptr;
    for (std::int64_t factors = 1; result != nullptr && factors < exponent; ++factors) {
      result = program_.primitive(Op::Multiply, {result, program_.copy(node[0])});
    }
    return result;
  }

  Node* substituteOnReals(Node& node) {
    if (node.op != Op::Power) {
      return helper(camelCase(ir::opName(node.op)), node);
    }
    if (Node* multiplied = node[0].type.is(Kind::Real) ? product(node) : nullptr) {
      return multiplied;
    }
    return program_.intrinsic(Intrinsic::Power, {program_.intrinsic(Intrinsic::ToReal, {node.parts[0]}),
                                                 program_.intrinsic(Intrinsic::ToReal, {node.parts[1]})});
  }

  Node* substituteOnIntegers(Node& node) {
    constexpr std::int64_t longestShift = 30;
    const std::int64_t right = smallValue(node[1]);
    const bool shiftsLittle = right >= 0 && right <= longestShift;
    const auto withLeft = [&](std::string_view name, std::int64_t value) {
      return callHelper(program_, name, {node.parts[0], program_.number(value)});
    };
    switch (node.op) {
    case Op::Divide: return helper("quotient", node);
    case Op::Power:
      if (Node* multiplied = has(Op::Power) && !target_.native ? nullptr : product(node)) {
        return multiplied;
      }
      return helper(target_.native ? "power_bySquaring" : right >= 0 ? "power_natural" : "power", node);
    case Op::ShiftLeft:
      return shiftsLittle ? program_.primitive(Op::Multiply, {node.parts[0], program_.number(std::int64_t{1} << right)})
                          : helper("shiftLeft", node);
    case Op::ShiftRight:
      return shiftsLittle && rules_.oneNumberType ? withLeft("floorQuotient", std::int64_t{1} << right)
                                                  : helper("shiftRight", node);
    case Op::BitAnd:
      return right > 0 && right <= UINT32_MAX && std::has_single_bit(static_cast<std::uint64_t>(right + 1))
                 ? withLeft("modulo", right + 1)
                 : helper("bitAnd", node);
    default: return helper(camelCase(ir::opName(node.op)), node);
    }
  }

  Program& program_;
  const Language& target_;
  const types::OperandRules& rules_;
};

} // namespace

bool lowerOperators(Program& program) { return rewrite(program, Operators(program)); }

} // namespace polyexpr::translate
