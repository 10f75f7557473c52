// Each rule leads to operators that the table has, or that an earlier rule gives, so no rewrite undoes another.

#include "dialects/file/translate/passes.h"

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
  Deriver(Program& program, const Repertoire& repertoire)
      : program_(program), target_(program.target), repertoire_(repertoire) {}

  Node* operator()(Node& node, const Where& where) {
    if (where.inHelper || node.targetTemplate != nullptr) {
      return nullptr;
    }
    switch (node.tag) {
    case Tag::Fail: return failure(node);
    case Tag::Intrinsic: return intrinsic(node);
    case Tag::Conditional: return has(Op::Conditional) ? nullptr : reject(node, "choose between two values");
    case Tag::Primitive: return chooseForm(node) ? nullptr : has(node.op) ? roundedQuotient(node) : derived(node);
    default: return nullptr;
    }
  }

private:
  bool has(Op op) const { return hasOperator(program_, op); }
  bool compares(Op op) const { return has(op) || has(mirrored(op)); }
  bool hasTemplate(Intrinsic intrinsic) const { return templateOf(target_, intrinsic, {}, true) != nullptr; }
  Node* apply(Op op, Nodes operands) { return program_.primitive(op, std::move(operands)); }

  Node* reject(const Node& node, std::string_view what) const {
    refuse(node.span, "{} has no way to {}", target_.title, what);
  }
  Node* lacking(const Node& node) const {
    refuse(node.span, "{} has no {} operator, and no others that can stand for it", target_.title, ir::opName(node.op));
  }

  /// Returns whether the node is now written as a call, or as the operator that converts nothing.
  bool chooseForm(Node& node) const {
    const Rules& rules = repertoire_.rules;
    if (ir::equalityOps.has(node.op) && rules.identifiesValues && rules.hasOneNumberType() &&
        rules.counted.has(Kind::String)) {
      node.targetTemplate = repertoire_.form(node.op == Op::Equal ? Op::Identical : Op::NotIdentical);
    } else if (node.op == Op::Not && !has(Op::Not) && !bare(node[0]).isPrimitive(ir::comparisonOps)) {
      node.targetTemplate = repertoire_.form(Op::Not);
    } else if (ir::logicalOps.has(node.op) && !has(node.op) && effectOf(node[1]) <= Effect::Reads) {
      node.targetTemplate = repertoire_.call(ir::opName(node.op), 2);
    }
    return node.targetTemplate != nullptr;
  }

  /// Any runtime error will do.
  Node* failure(const Node& node) {
    const bool givesInfinity =
        repertoire_.rules.native.dividesByZero && repertoire_.rules.division != Rules::Division::Integer;
    const std::array ways = givesInfinity ? std::array{Op::FloorDivide, Op::Divide, Op::Remainder}
                                          : std::array{Op::Divide, Op::Remainder, Op::FloorDivide};
    const auto* way = std::ranges::find_if(ways, [&](Op op) { return has(op); });
    if (way == ways.end()) {
      return reject(node, "end in an error, as this may");
    }
    Node* failing = apply(Op::Divide, {program_.number(1), program_.number(0)});
    failing->targetTemplate = repertoire_.form(*way);
    return program_.ofKinds(Tag::Assume, failing, {});
  }

  Node* intrinsic(Node& node) {
    if (node.is(Intrinsic::ToInteger) && bare(node[0]).is(Tag::Number)) {
      return program_.number(number::truncate(bare(node[0]).number));
    }
    if (hasTemplate(node.intrinsic)) {
      return nullptr;
    }
    if (node.is(Intrinsic::ToInteger) && target_.semantics.operands.oneNumberType && has(Op::Remainder)) {
      return withOperands(program_, node.parts, [&](const OperandAt& operand) {
        Node* fraction = apply(Op::Remainder, {operand(0), program_.number(1)});
        return program_.intrinsic(Intrinsic::WholeToInteger, {apply(Op::Subtract, {operand(0), fraction})});
      });
    }
    if (node.is(Intrinsic::CeilingToInteger) && hasTemplate(Intrinsic::FloorToInteger)) {
      return apply(Op::Negate, {program_.intrinsic(Intrinsic::FloorToInteger, {apply(Op::Negate, node.parts)})});
    }
    if (node.is(Intrinsic::FloorToInteger) && hasTemplate(Intrinsic::CeilingToInteger)) {
      return apply(Op::Negate, {program_.intrinsic(Intrinsic::CeilingToInteger, {apply(Op::Negate, node.parts)})});
    }
    if (node.isAny({Intrinsic::FloorToInteger, Intrinsic::CeilingToInteger})) {
      return reject(node, "round a real to an integer");
    }
    if (node.is(Intrinsic::ToReal) && !target_.semantics.operands.oneNumberType) {
      return reject(node, "make a real of an integer");
    }
    return node.is(Intrinsic::NumberText)  ? reject(node, "make a string of a number")
           : node.is(Intrinsic::Power)     ? reject(node, "raise a number to a power")
           : node.is(Intrinsic::ByteCount) ? reject(node, "measure a string")
                                           : nullptr;
  }

  Node* cutQuotient(Node* dividend, Node* divisor) {
    return program_.intrinsic(Intrinsic::ToInteger,
                              {apply(Op::Divide, {program_.intrinsic(Intrinsic::ToReal, {dividend}), divisor})});
  }

  /// The usual way to a quotient of integers needs a remainder.
  Node* roundedQuotient(Node& node) {
    const bool needsCutting = node.op == Op::Divide && target_.semantics.operands.oneNumberType &&
                              node.type.is(Kind::Integer) && !node.type.empty();
    if (!needsCutting || (has(Op::Remainder) && !hasTemplate(Intrinsic::ToInteger))) {
      return nullptr;
    }
    return hasTemplate(Intrinsic::ToInteger) || (has(Op::Conditional) && (hasTemplate(Intrinsic::FloorToInteger) ||
                                                                          hasTemplate(Intrinsic::CeilingToInteger)))
               ? cutQuotient(node.parts[0], node.parts[1])
               : reject(node, "cut a quotient of integers toward zero");
  }

  /// Null where the shared passes have a way.
  Node* derived(Node& node) {
    switch (node.op) {
    case Op::Negate:
      return has(Op::Subtract) ? apply(Op::Subtract, {program_.number(0), node.parts[0]}) : lacking(node);
    case Op::Add:
      return has(Op::Subtract) ? apply(Op::Subtract, {node.parts[0], apply(Op::Negate, {node.parts[1]})})
                               : lacking(node);
    case Op::Subtract:
      return has(Op::Add) && has(Op::Negate) ? apply(Op::Add, {node.parts[0], apply(Op::Negate, {node.parts[1]})})
                                             : lacking(node);
    case Op::Multiply:
    case Op::Divide: return lacking(node);
    case Op::Concatenate: return has(Op::Add) ? nullptr : lacking(node);
    case Op::Remainder: return remainder(node);
    case Op::Power: return power(node);
    case Op::Not: return negation(node);
    case Op::And:
    case Op::Or: return logic(node);
    default: return ir::comparisonOps.has(node.op) ? comparison(node) : nullptr;
    }
  }

  Node* remainder(Node& node) {
    const bool areIntegers = node.type.is(Kind::Integer);
    if (!has(Op::Divide) || !has(Op::Multiply)) {
      return lacking(node);
    }
    return withOperands(program_, node.parts, [&](const OperandAt& operand) {
      Node* quotient = areIntegers ? apply(Op::Divide, {operand(0), operand(1)}) : cutQuotient(operand(0), operand(1));
      return apply(Op::Subtract, {operand(0), apply(Op::Multiply, {quotient, operand(1)})});
    });
  }

  Node* power(Node& node) {
    constexpr std::int64_t mostFactors = 8;
    const Node& exponent = bare(node[1]);
    const bool isSmall = exponent.is(Tag::Number) && exponent.number.isSmall() && exponent.number.small() >= 1 &&
                         exponent.number.small() <= mostFactors;
    if (!isSmall || !has(Op::Multiply)) {
      return hasTemplate(Intrinsic::Power) ? nullptr : lacking(node);
    }
    Node* base =
        node[1].type.is(Kind::Integer) ? node.parts[0] : program_.intrinsic(Intrinsic::ToReal, {node.parts[0]});
    return withOperands(program_, {base}, [&](const OperandAt& operand) {
      Node* product = operand(0);
      for (std::int64_t factors = 1; factors < exponent.number.small(); ++factors) {
        product = apply(Op::Multiply, {product, operand(0)});
      }
      return product;
    });
  }

  Node* comparison(Node& node) {
    if (has(mirrored(node.op))) {
      return withOperands(program_, node.parts, [&](const OperandAt& operand) {
        return apply(mirrored(node.op), {operand(1), operand(0)});
      });
    }
    if (compares(opposite(node.op))) {
      return apply(Op::Not, {apply(opposite(node.op), node.parts)});
    }
    const KindSet kinds = node[0].type.kinds | node[1].type.kinds;
    const bool areOrdered = (kinds - ir::numberKinds).empty() || kinds == Kind::String;
    if (!ir::equalityOps.has(node.op) || !areOrdered || !(compares(Op::Less) || compares(Op::LessEqual))) {
      return lacking(node);
    }
    const Op order = node.op == Op::Equal ? Op::LessEqual : Op::Less;
    return withOperands(program_, node.parts, [&](const OperandAt& operand) {
      return apply(node.op == Op::Equal ? Op::And : Op::Or,
                   {apply(order, {operand(0), operand(1)}), apply(order, {operand(1), operand(0)})});
    });
  }

  Node* negation(Node& node) {
    const Node& operand = bare(node[0]);
    if (operand.isPrimitive(ir::comparisonOps) && compares(opposite(operand.op))) {
      return apply(opposite(operand.op), operand.parts);
    }
    if (has(Op::Equal) || has(Op::NotEqual)) {
      return apply(has(Op::Equal) ? Op::Equal : Op::NotEqual, {node.parts[0], program_.boolean(!has(Op::Equal))});
    }
    return has(Op::Conditional)
               ? program_.make(Tag::Conditional, {node.parts[0], program_.boolean(false), program_.boolean(true)})
               : lacking(node);
  }

  Node* logic(Node& node) {
    const bool isAnd = node.op == Op::And;
    if (has(Op::Conditional)) {
      Node* settled = program_.boolean(!isAnd);
      return program_.make(Tag::Conditional,
                           {node.parts[0], isAnd ? node.parts[1] : settled, isAnd ? settled : node.parts[1]});
    }
    const Op other = isAnd ? Op::Or : Op::And;
    return has(other)
               ? apply(Op::Not, {apply(other, {apply(Op::Not, {node.parts[0]}), apply(Op::Not, {node.parts[1]})})})
               : lacking(node);
  }

  Program& program_;
  const Language& target_;
  const Repertoire& repertoire_;
};

} // namespace

bool deriveOperators(Program& program, const Repertoire& repertoire) {
  return rewrite(program, Deriver(program, repertoire));
}

} // namespace polyexpr::dialects::file
