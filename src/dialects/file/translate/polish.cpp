#include "dialects/file/translate/passes.h"

#include "translate/intrinsics.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

bool isNumberLiteral(const Node& node, std::int64_t value) {
  return bare(node).is(Tag::Number) && compare(bare(node).number, value) == 0;
}

class Polisher {
public:
  Polisher(Program& program, const Repertoire& repertoire)
      : program_(program), repertoire_(repertoire), rules_(repertoire.rules) {}

  Node* operator()(Node& node, const Where& where) {
    if (node.is(Tag::Primitive) || node.is(Tag::Intrinsic)) {
      dropConversions(node);
      joinCalls(node);
    }
    return node.is(Tag::Conditional) ? conditional(node, where) : nullptr;
  }

private:
  Node* apply(Op op, Nodes operands) { return program_.primitive(op, std::move(operands)); }

  /// Grouped to the left, which needs no brackets.
  Node* joined(Op op, Node* left, Node* right) {
    const Node& rest = bare(*right);
    return rest.isPrimitive(op) && !rest.has(Flag::Grouped)
               ? apply(op, {joined(op, left, rest.parts[0]), rest.parts[1]})
               : apply(op, {left, right});
  }

  static Node* conversionIn(Node* operand) {
    return operand->is(Intrinsic::ToReal) ? operand
           : operand->is(Tag::Assume)     ? conversionIn(operand->parts[0])
                                          : nullptr;
  }

  /// `max(a, b, c)` for `max(max(a, b), c)`.
  void joinCalls(Node& node) const {
    const Node& inner = node.parts.empty() ? node : bare(node[0]);
    const bool nests = node.isAny({Intrinsic::LesserOf, Intrinsic::GreaterOf})
                           ? inner.intrinsic == node.intrinsic
                           : node.isPrimitive(ir::logicalOps) && inner.op == node.op;
    if (nests && node.targetTemplate != nullptr && inner.targetTemplate != nullptr) {
      if (const Template* longer =
              repertoire_.withCount(*node.targetTemplate, static_cast<int>(inner.parts.size()) + 1);
          longer != nullptr &&
          repertoire_.withCount(*inner.targetTemplate, static_cast<int>(inner.parts.size()) + 1) == longer) {
        Nodes all = inner.parts;
        all.push_back(node.parts[1]);
        node.parts = std::move(all);
        node.targetTemplate = longer;
      }
    }
  }

  /// Where the target makes a real of an integer by itself.
  void dropConversions(Node& node) const {
    const bool isCall =
        node.targetTemplate != nullptr && !node.targetTemplate->pattern.empty() && node.targetTemplate->op == Op::None;
    const bool isPower = node.isPrimitive(Op::Power) || node.is(Intrinsic::Power);
    const bool losesNothing = rules_.power == Rules::Power::Natural && program_.source.semantics.operands.oneNumberType;
    const bool converts =
        isPower ? rules_.power == Rules::Power::Real || losesNothing || (isCall && node.is(Tag::Intrinsic))
        : node.isPrimitive(Op::Divide) ? rules_.division == Rules::Division::Real && !isCall
        : node.is(Tag::Intrinsic)
            ? isCall && traitsOf(node.intrinsic).result == Kind::Real
            : node.op == Op::Plus || (isCall && node.targetTemplate == repertoire_.call("fmod", 2));
    for (std::size_t side = node.parts.size(); side-- > 0;) {
      const Node& other = node[node.parts.size() - 1 - side];
      const bool standsBesideReal = node.parts.size() == 2 &&
                                    (isPower || node.isPrimitive(ir::arithmeticOps | ir::flooringOps)) &&
                                    other.type.is(Kind::Real) && !bare(other).has(Flag::Implicit);
      if (Node* conversion = conversionIn(node.parts[side]); conversion != nullptr && (converts || standsBesideReal)) {
        conversion->flags |= Flag::Implicit;
      }
    }
  }

  /// Whether the target takes a bool as 1 or 0 there.
  bool countsBoolIn(const Node& user) const {
    const bool compares = rules_.comparison == Rules::Comparison::Converted && user.isPrimitive(ir::comparisonOps) &&
                          user.targetTemplate == nullptr;
    return program_.target.semantics.operands.boolsAreIntegers ||
           (rules_.counted.has(Kind::Bool) &&
            (compares || user.isPrimitive(ir::arithmeticOps | ir::flooringOps | ir::shiftOps | Op::Negate)));
  }

  /// The value whose truth in the target is the condition.
  Node* testedBy(Node* condition) const {
    const Node& test = bare(*condition);
    const bool isTruth = rules_.truthiness == types::Truthiness::NonZero && test.isPrimitive(Op::NotEqual) &&
                         test[0].type.is(ir::numberKinds) && isNumberLiteral(test[1], 0);
    return isTruth ? test.parts[0] : condition;
  }

  Node* conditional(Node& node, const Where& where) {
    const Template* form = repertoire_.form(Op::Conditional);
    if (form != nullptr && !form->pattern.empty()) {
      node.targetTemplate = form;
      return nullptr;
    }
    if (node.type.is(Kind::Integer) && isNumberLiteral(node[1], 1) && isNumberLiteral(node[2], 0) &&
        countsBoolIn(*where.parent)) {
      return node.parts[0];
    }
    if (rules_.logicGivesOperand && hasOperator(program_, Op::And) && hasOperator(program_, Op::Or)) {
      Node* tested = testedBy(node.parts[0]);
      const auto isTested = [&](std::size_t side) {
        return areSame(*tested, node[side]) ||
               (tested == node.parts[0] && node[side].is(Tag::Bool) && (node[side].number.sign() != 0) == (side == 1));
      };
      if (isTested(1) || isTested(2)) {
        return isTested(1) ? joined(Op::Or, tested, node.parts[2]) : joined(Op::And, tested, node.parts[1]);
      }
    }
    return form == nullptr ? withLogic(node) : nullptr;
  }

  /// `c and a or b` gives `b` for an `a` that is false or null.
  Node* withLogic(Node& node) {
    const auto mayBeFalse = [](const Node& branch) { return branch.type.meets({Kind::Null, Kind::Bool}); };
    const auto both = [&](Node* condition, Node* value) { return apply(Op::And, {condition, value}); };
    Node* condition = node.parts[0];
    if (!mayBeFalse(node[1])) {
      return joined(Op::Or, both(condition, node.parts[1]), node.parts[2]);
    }
    Node* opposite = program_.negation(program_.copy(*condition));
    if (!mayBeFalse(node[2])) {
      return apply(Op::Or, {both(opposite, node.parts[2]), node.parts[1]});
    }
    if ((node[1].type.has(Kind::Null) && node[2].type.has(Kind::Null)) || effectOf(node) == Effect::Acts) {
      refuse(node.span, "{} has no way to choose between two values that may both be null", program_.target.title);
    }
    Node* first = both(condition, node.parts[1]);
    Node* second = both(opposite, node.parts[2]);
    return node[1].type.has(Kind::Null) ? apply(Op::Or, {second, first}) : apply(Op::Or, {first, second});
  }

  Program& program_;
  const Repertoire& repertoire_;
  const Rules& rules_;
};

} // namespace

void polishFormula(Program& program, const Repertoire& repertoire) { rewrite(program, Polisher(program, repertoire)); }

} // namespace polyexpr::dialects::file
