// Reads what only a dialect file has: chains of comparisons, operators that give an operand, and its functions.

#include "dialects/file/translate/passes.h"

#include "base/text/unicode.h"
#include "translate/read/reader.h"

#include <set>

namespace polyexpr::dialects::file {
namespace {

using namespace translate;
using ir::NodeKind;

/// Whether a number has a fraction with an odd denominator in it, for all that its text shows. A variable is taken to
/// hold a double, whose denominator is even.
bool mayBeOddFraction(const ir::Node& exponent, const ir::Tree& tree) {
  return ir::contains(exponent, [&](const ir::Node& part) {
    return (part.is(NodeKind::Real) && !isDouble(tree.numberOf(part))) ||
           ir::OpSet{Op::Divide, Op::Power, Op::Percent}.has(part.op);
  });
}

class TableReader final : public Reader {
public:
  TableReader(Program& program, const Original& original, const Description& description)
      : Reader(program, original), description_(description), rules_(description.rules) {
    findLoosePowers();
    comments_.drop(trimmed(description.program.open, " \t\n"));
    comments_.drop(trimmed(description.program.close, " \t\n"));
  }

private:
  /// An operand of `and` and `or`, or one of those with two or more of them.
  struct Logic {
    Op op = Op::None;
    std::vector<Logic> operands = {};
    Node* value = nullptr;
    bool isBool = false;
    bool isTrue = false; // whatever its value
  };

  bool givesOperand(const ir::Node& node) const { return ir::logicalOps.has(node.op) && rules_.logicGivesOperand; }

  bool isOwnLink(const ir::Node& link) const override {
    return link.has(ir::Flag::Chained) || givesOperand(link) || link.op == Op::Coalesce || link.op == Op::Power;
  }

  Node* ownExpression(const ir::Node& node) override {
    if (node.is(NodeKind::Binary) && isOwnLink(node)) {
      return node.has(ir::Flag::Chained) ? comparisons(node)
             : node.op == Op::Power      ? power(node[0], node[1], loosePowers_.contains(&node))
             : node.op == Op::Coalesce   ? coalesced(expression(node[0]), node[1])
                                         : logicValue(node);
    }
    if (node.is(NodeKind::Assign) && (ir::logicalOps | Op::Coalesce).has(node.op)) {
      Node* old = expression(node[0]);
      return program_.assignment(variableOf(node[0]), node.op == Op::Coalesce
                                                          ? coalesced(old, node[1])
                                                          : heldLogic(node.op, {old, lazily(node[1])}));
    }
    if (node.is(NodeKind::Conditional) && node[0].is(NodeKind::Binary) && givesOperand(node[0])) {
      Node* test = truthOf(logicOf(node[0], true), false);
      return program_.make(Tag::Conditional, {test, lazily(node[1]), lazily(node[2])});
    }
    if (node.is(NodeKind::Unary) && node.op == Op::Not && node[0].is(NodeKind::Binary) && givesOperand(node[0])) {
      return program_.primitive(Op::Not, {truthOf(logicOf(node[0], true), false)});
    }
    if (node.op == Op::Percent && (node[0].is(NodeKind::Integer) || node[0].is(NodeKind::Real))) {
      return program_.number(divide(original_.tree.numberOf(node[0]), 100, program_.settings.numbers), Kind::Real);
    }
    const bool isCall = node.is(NodeKind::Call);
    const Function* function = isCall || (node.is(NodeKind::Name) && rowOf(node) != nullptr)
                                   ? description_.function((isCall ? node[0] : node).text)
                                   : nullptr;
    if (function == nullptr || function->isCalled != isCall) {
      return nullptr;
    }
    if (function->meaning->word == "pow" || function->meaning->op == Op::Power) {
      return power(node[1], node[2], function->meaning->op != Op::Power);
    }
    return readCall(program_, *function, expressions(node.children.subspan(isCall ? 1 : 0)));
  }

  /// Without an assignment in it, an expression gives the same each time.
  static bool isRepeatable(Node& value) {
    return sizeOf(value) <= mostRepeatedNodes / 4 && !contains(value, {Tag::Assign, Tag::Sequence});
  }

  /// `a < b < c` is `a < b and b < c`, with `b` evaluated once.
  Node* comparisons(const ir::Node& top) {
    std::vector<const ir::Node*> links{&top};
    while (links.back()->has(ir::Flag::Chained)) {
      links.push_back(links.back()->children[0]);
    }
    if (links.size() > longestRow) {
      refuse(top.span, "a chain of more than {} comparisons is not translated", longestRow);
    }
    Node* left = expression((*links.back())[0]);
    Node* all = nullptr;
    for (auto link = links.rbegin(); link != links.rend(); ++link) {
      Node* right = all == nullptr ? expression((**link)[1]) : lazily((**link)[1]);
      if (*link != &top && top.has(ir::Flag::Assigns)) {
        refuse(top.span, "an assignment inside a chain of comparisons is not translated");
      }
      program_.place = (*link)->mark;
      Node* next = *link != &top ? program_.copy(*right) : nullptr;
      Node* one =
          all == nullptr ? operation((*link)->op, {left, right}) : program_.operation((*link)->op, {left, right});
      all = all == nullptr ? one : program_.primitive(Op::And, {all, one});
      left = next;
    }
    return all;
  }

  Node* coalesced(Node* left, const ir::Node& right) {
    if (ir::scalarNodes.has(right.kind) || right.is(NodeKind::Name)) { // so it does not show whether that is skipped
      return operation(Op::Coalesce, {left, expression(right)});
    }
    Nodes before;
    Node* held = isRepeatable(*left) ? left : plain(left, before, "left");
    return program_.sequence(
        before, program_.make(Tag::Conditional,
                              {program_.ofKinds(Tag::Test, held, Kind::Null), lazily(right),
                               program_.ofKinds(Tag::Assume, program_.copy(*held), ir::anyKind - Kind::Null)}));
  }

  // Operators that give an operand.

  Logic logicOf(const ir::Node& node, bool isFirst) {
    if (!node.is(NodeKind::Binary) || !givesOperand(node)) {
      const bool isBool = node.is(NodeKind::Bool) ||
                          (!node.is(NodeKind::Assign) &&
                           (ir::comparisonOps | ir::identityOps | ir::OpSet{Op::Not, Op::In, Op::NotIn}).has(node.op));
      const bool isNeverFalse =
          node.is(NodeKind::Integer) || node.is(NodeKind::Real) || node.is(NodeKind::String) ||
          (ir::arithmeticOps | ir::fileOps | ir::shiftOps | ir::OpSet{Op::Power, Op::Negate, Op::Concatenate})
              .has(node.op);
      return {.value = isFirst ? expression(node) : lazily(node),
              .isBool = isBool,
              .isTrue = isNeverFalse && rules_.truthiness == types::Truthiness::NullIsFalse};
    }
    std::vector<const ir::Node*> rights;
    const ir::Node* first = &node;
    for (; first->is(NodeKind::Binary) && first->op == node.op; first = first->children[0]) {
      rights.push_back(first->children[1]);
    }
    if (rights.size() > longestRow) {
      refuse(node.span, "a row of more than {} of this operator is not translated", longestRow);
    }
    Logic logic{node.op, {logicOf(*first, isFirst)}};
    std::for_each(rights.rbegin(), rights.rend(),
                  [&](const ir::Node* right) { logic.operands.push_back(logicOf(*right, false)); });
    logic.isBool = std::ranges::all_of(logic.operands, &Logic::isBool);
    return logic;
  }

  static bool isRepeatable(const Logic& logic, int depth = 0) {
    constexpr int deepest = 6;
    return logic.value != nullptr ? isRepeatable(*logic.value)
                                  : depth < deepest && std::ranges::all_of(logic.operands, [&](const Logic& one) {
                                      return isRepeatable(one, depth + 1);
                                    });
  }

  /// With `isReadIfTrue`, the operand that makes it true is evaluated again, so it can still fail then.
  Node* truthOf(const Logic& logic, bool isReadIfTrue) {
    if (logic.value != nullptr) {
      return logic.isTrue && isReadIfTrue ? program_.boolean(true)
                                          : program_.operation(Op::ToBool, {program_.copy(*logic.value)});
    }
    Node* all = nullptr;
    for (const Logic& operand : logic.operands) {
      Node* one = truthOf(operand, isReadIfTrue && (logic.op == Op::Or || &operand == &logic.operands.back()));
      all = all == nullptr ? one : program_.primitive(logic.op, {all, one});
    }
    return all;
  }

  /// Its value, perhaps where its truth is known.
  Node* valueOf(const Logic& logic, std::optional<bool> truth = {}) {
    if (logic.isBool) {
      return truth ? program_.boolean(*truth) : truthOf(logic, false);
    }
    if (logic.value != nullptr) {
      Node* value = program_.copy(*logic.value);
      return truth == true ? program_.ofKinds(Tag::Assume, value, ir::anyKind - Kind::Null) : value;
    }
    const bool settles = logic.op == Op::Or;
    Node* rest = valueOf(logic.operands.back(), truth);
    for (auto operand = logic.operands.rbegin() + 1; operand != logic.operands.rend() && truth != !settles; ++operand) {
      Node* settled = valueOf(*operand, settles);
      rest = program_.make(Tag::Conditional,
                           {truthOf(*operand, settles), settles ? settled : rest, settles ? rest : settled});
    }
    return rest;
  }

  /// With a variable, so that each operand is written once.
  Node* heldLogic(Op op, const Nodes& operands) {
    Node* rest = operands.back();
    for (auto operand = operands.rbegin() + 1; operand != operands.rend(); ++operand) {
      Nodes before;
      Node* held = plain(*operand, before, "left");
      Node* again = program_.copy(*held);
      rest = program_.sequence(
          before, program_.make(Tag::Conditional, {program_.operation(Op::ToBool, {held}), op == Op::Or ? again : rest,
                                                   op == Op::Or ? rest : again}));
    }
    return rest;
  }

  Node* heldLogic(const Logic& logic) {
    Nodes operands;
    std::ranges::transform(logic.operands, std::back_inserter(operands),
                           [&](const Logic& one) { return heldLogic(one); });
    return logic.value != nullptr ? logic.value : heldLogic(logic.op, operands);
  }

  Node* logicValue(const ir::Node& node) {
    const Logic logic = logicOf(node, true);
    return logic.isBool || isRepeatable(logic) ? valueOf(logic) : heldLogic(logic);
  }

  // Powers.

  /// A power of integers may be an integer or a real, as the exponent's sign has it. A target that has only the power
  /// of reals needs no such choice where nothing looks at the result's type.
  void findLoosePowers() {
    const Language& target = program_.target;
    if (rules_.power != Rules::Power::Natural || !target.notation.openFunction.empty() ||
        (target.syntax.operators.find(Op::Power, ir::Form::Binary) != nullptr &&
         target.semantics.operands.find(Op::Power, Kind::Integer, Kind::Integer) == types::Domain::Own)) {
      return;
    }
    constexpr ir::OpSet passingOn = ir::flooringOps | ir::signOps | ir::logicalOps |
                                    ir::OpSet{Op::Add, Op::Subtract, Op::Multiply, Op::Power, Op::Conditional};
    std::set<const ir::Node*> loose;
    ir::walk(*original_.tree.root, [&](const ir::Node& node, const ir::Node* parent) {
      const Function* called =
          parent != nullptr && parent->is(NodeKind::Call) ? description_.function((*parent)[0].text) : nullptr;
      const bool ignoresType = parent == nullptr || parent->is(NodeKind::Result) ||
                               (ir::comparisonOps | Op::Not).has(parent->op) ||
                               (parent->op == Op::Divide && rules_.division == Rules::Division::Real) ||
                               (called != nullptr && called->meaning->takesNumbers && called->most == 1 &&
                                called->meaning->gives != FunctionMeaning::Gives::Operand);
      if (ignoresType || (loose.contains(parent) && !parent->is(NodeKind::Assign) &&
                          (passingOn.has(parent->op) ||
                           (called != nullptr && called->meaning->gives == FunctionMeaning::Gives::Operand)))) {
        loose.insert(&node);
      }
      if (node.is(NodeKind::Binary) && node.op == Op::Power && loose.contains(&node) &&
          !node[1].is(NodeKind::Integer)) {
        loosePowers_.insert(&node);
      }
    });
  }

  Node* power(const ir::Node& base, const ir::Node& exponent, bool isOfReals) {
    const eval::NumberRules& theirs = program_.target.semantics.numbers;
    Nodes operands{expression(base), expression(exponent)};
    const bool lacksRoots = rules_.negativeBase != eval::NegativeBase::OddRoots &&
                            theirs.negativeBase == eval::NegativeBase::OddRoots &&
                            mayBeOddFraction(exponent, original_.tree);
    const bool lacksZeros = rules_.zeroPowerFails && !theirs.zeroPowerFails;
    if (!isOfReals && !lacksRoots && !lacksZeros) {
      return operation(Op::Power, std::move(operands));
    }
    std::ranges::transform(operands, operands.begin(), [&](Node* one) { return program_.helper("numberOf", {one}); });
    if (lacksRoots || lacksZeros) {
      return program_.helper(lacksRoots ? "power_withoutOddRoots" : "power_notOfZeros", std::move(operands));
    }
    return program_.primitive(Op::Power, {program_.intrinsic(Intrinsic::ToReal, {operands[0]}), operands[1]});
  }

  static constexpr std::size_t longestRow = 200; // the tree's walkers recurse

  const Description& description_;
  const Rules& rules_;
  std::set<const ir::Node*> loosePowers_;
};

} // namespace

std::unique_ptr<Reader> makeReader(Program& program, const Original& original, const Description& description) {
  return std::make_unique<TableReader>(program, original, description);
}

} // namespace polyexpr::dialects::file
