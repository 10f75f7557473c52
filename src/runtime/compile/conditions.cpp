// A condition becomes jumps, with no value in between wherever no hook could see one.

#include "runtime/compile/routine_compiler.h"

#include "base/limits/stack.h"

#include <algorithm>

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;
using ir::Op;

bool RoutineCompiler::hasHook(Op op) const {
  return std::ranges::count(request_.semantics.hooks.hooks, op, &eval::Hook::op) != 0;
}

/// Whether the operator's result is the truth of the operand that settles it, or else an error.
bool RoutineCompiler::isPlainLogic(Op op) const {
  return ir::logicalOps.has(op) && !request_.trace && !hasHook(op) &&
         request_.semantics.operands.truthiness != types::Truthiness::ByConversion;
}

bool RoutineCompiler::givesBool(const Node& node) const {
  const bool isTest = (node.is(NodeKind::Binary) && (ir::comparisonOps | ir::identityOps).has(node.op)) ||
                      (node.is(NodeKind::Unary) && node.op == Op::Not);
  const bool isLogic = node.is(NodeKind::Binary) && isPlainLogic(node.op) &&
                       request_.semantics.operands.find(node.op, ir::Kind::Bool, ir::Kind::Bool) == types::Domain::Bool;
  return node.is(NodeKind::Bool) || (isTest && !hasHook(node.op)) || isLogic;
}

/// Whether `!`, `&&` and `||` take the value just as a condition does.
bool RoutineCompiler::isAlwaysTruth(const Node& node) const {
  const types::Truthiness rule = request_.semantics.operands.truthiness;
  return rule == types::Truthiness::NullIsFalse || rule == types::Truthiness::NonZero || givesBool(node);
}

bool RoutineCompiler::comparesInLine(Op op, const Node& right) const {
  return ir::comparisonOps.has(op) && !isOwn(op) &&
         (right.is(NodeKind::Null) || (isPlainOn(op, ir::Kind::Integer) && isPlainOn(op, ir::Kind::Real)));
}

void RoutineCompiler::jumpIf(const Node& condition, bool truth, Jumps& jumps) {
  requireStack(condition.span);
  const Temporaries temporaries(*this);
  const bool isBinary = condition.is(NodeKind::Binary) && !condition.has(ir::Flag::Chained) && !request_.trace;
  if (isBinary && isPlainLogic(condition.op)) {
    jumpOnLogic(condition, truth, jumps);
  } else if (isBinary && comparesInLine(condition.op, condition[1])) {
    const Register left = operand(condition[0], &condition[1]);
    const std::size_t jump = withLast(Opcode::CompareJump, condition.mark, 0, left, condition[1], truth, condition.op);
    const std::uint8_t orders = eval::ordersOf(condition.op);
    routine_.code[jump].detail = truth ? orders : static_cast<std::uint8_t>(~orders);
    jumps.push_back(jump);
  } else if (!condition.is(NodeKind::Unary) || condition.op != Op::Not || request_.trace) {
    jumps.push_back(emit(Opcode::JumpIf, condition.span, 0, operand(condition), 0, truth));
  } else if (isAlwaysTruth(condition[0])) {
    jumpIf(condition[0], !truth, jumps);
  } else {
    jumps.push_back(emit(Opcode::JumpIf, condition.mark, 0, operand(condition[0]), 0, !truth, Op::Not));
  }
}

void RoutineCompiler::jumpOnLogic(const Node& top, bool truth, Jumps& jumps) {
  std::vector<const Node*> links; // outermost first
  for (const Node* link = &top; link->is(NodeKind::Binary) && isPlainLogic(link->op); link = &(*link)[0]) {
    links.push_back(link);
  }
  std::array<Jumps, 2> settled; // by the truth of the chain so far
  const auto test = [&](const Node& link, std::size_t side, bool taken, Opcode checking) {
    const Temporaries temporaries(*this);
    Jumps& list = settled.at(taken ? 1 : 0);
    if (isAlwaysTruth(link[side])) {
      jumpIf(link[side], taken, list);
    } else {
      list.push_back(emit(checking, link.mark, 0, operand(link[side]), 0, taken, link.op));
    }
    aimAllHere(settled.at(taken ? 0 : 1));
  };
  // Each operand jumps if it settles the next operator, and the last one as the caller asks.
  test(*links.back(), 0, links.back()->op == Op::Or, Opcode::ShortCircuit);
  for (std::size_t position = links.size(); position-- > 0;) {
    test(*links[position], 1, position > 0 ? links[position - 1]->op == Op::Or : truth, Opcode::JumpIf);
  }
  const Jumps& taken = settled.at(truth ? 1 : 0);
  jumps.insert(jumps.end(), taken.begin(), taken.end());
}

} // namespace polyexpr::compile
