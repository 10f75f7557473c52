#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

std::size_t sizeOf(Node& node) {
  std::size_t size = 0;
  visitBelow(node, [&](const Node&) { ++size; });
  return size;
}

/// Whether evaluating `node` always reads the variable, unless it fails before.
bool surelyReads(const Node& node, const Variable* variable) {
  if (node.is(Tag::Conditional) && surelyReads(node[1], variable) && surelyReads(node[2], variable)) {
    return true;
  }
  for (std::size_t position = 0; position < node.parts.size(); ++position) {
    if (!node.isLazy(position) && surelyReads(node[position], variable)) {
      return true;
    }
  }
  return node.is(Tag::Fail) || (node.is(Tag::Read) && node.variable == variable);
}

std::size_t readsOf(Node& node, const Variable* variable) {
  std::size_t count = 0;
  visitBelow(node, [&](const Node& one) { count += one.is(Tag::Read) && one.variable == variable ? 1 : 0; });
  return count;
}

void substitute(Node*& node, const Variable* variable, const Node& value, Program& program) {
  if (node->is(Tag::Read) && node->variable == variable) {
    node = program.copy(value);
    return;
  }
  for (Node*& part : node->parts) {
    substitute(part, variable, value, program);
  }
}

} // namespace

bool hasOperator(const Program& program, Op op) {
  const ir::OperatorTable& table = program.target.syntax.operators;
  return table.find(op, ir::Form::Binary) != nullptr || table.find(op, ir::Form::Ternary) != nullptr ||
         table.findUnary(op) != nullptr;
}

// Without an assignment in it, a formula can do nothing but fail. Then neither order nor repetition shows, as long as
// each part that may fail is evaluated at least once.
Node* withOperands(Program& program, const Nodes& operands, const std::function<Node*(const OperandAt&)>& build) {
  constexpr std::size_t mostRepeatedNodes = 60;
  constexpr std::size_t mostWithoutVariables = 5000;
  const bool hasVariables = !program.target.notation.declare.empty();
  const bool acts = std::ranges::any_of(operands, [](const Node* one) { return effectOf(*one) == Effect::Acts; });
  Nodes held;
  for (Node* operand : operands) {
    program.hold(operand, held);
  }
  Node* result = build([&](std::size_t position) { return program.read(held[position]->variable); });
  Nodes kept;
  for (Node* declaration : held) {
    Node& value = declaration->value();
    const std::size_t reads = readsOf(*result, declaration->variable);
    const bool isShort =
        reads < 2 || sizeOf(value) * (reads - 1) <= (hasVariables ? mostRepeatedNodes : mostWithoutVariables);
    if (value.isLiteral() ||
        (!acts && isShort && (effectOf(value) < Effect::MayFail || surelyReads(*result, declaration->variable)))) {
      substitute(result, declaration->variable, value, program);
    } else {
      kept.push_back(declaration);
    }
  }
  return program.sequence(std::move(kept), result);
}

} // namespace polyexpr::dialects::file
