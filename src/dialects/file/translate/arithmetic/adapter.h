#pragma once

// The tree has one meaning for each operation on numbers, and the target's rules may give its operators another. Each
// form here is exact by default. With `--native` it also gives the same double, and keeps within the target's integers
// where the operands and the result do.

#include "dialects/file/translate/arithmetic/estimates.h"
#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file::arithmetic {

using namespace translate;
using types::Domain;

class Adapter {
public:
  Adapter(Program& program, const Repertoire& repertoire)
      : program_(program), target_(program.target), repertoire_(repertoire), rules_(repertoire.rules),
        hasFewBits_(target_.native && rules_.hasOneNumberType() && rules_.width != 0 && rules_.width < 53) {}

  Node* operator()(Node& node, const Where& where);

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

  // quotients.cpp
  Node* quotient(Node& node);
  Node* mixedQuotient(Node& node);
  Node* remainder(Node& node, bool areIntegers);
  Node* floorQuotient(Node& node);
  Node* realFloorQuotient(Node& node);
  Node* modulo(Node& node, bool areIntegers);

  // powers.cpp
  Node* integerPower(Node& node);
  Node* guardedPower(Node& node);
  Node* angle(Node& node);
  Node* rounding(Node& node);

  // bits.cpp
  Node* countChecked(const Node& shift, const OperandAt& at, Node* shifted);
  Node* powerOfTwo(const Node& shift, const OperandAt& at);
  bool prefersPowers(Op shift) const;
  Node* shiftLeft(Node& node);
  Node* shiftRight(Node& node);
  Node* wideBits(Node& node);

  Program& program_;
  const Language& target_;
  const Repertoire& repertoire_;
  const Rules& rules_;
  bool hasFewBits_;
};

} // namespace polyexpr::dialects::file::arithmetic
