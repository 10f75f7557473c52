#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

std::size_t readsOf(Node& node, const Variable* variable) {
  std::size_t count = 0;
  visitBelow(node, [&](const Node& one) { count += one.is(Tag::Read) && one.variable == variable ? 1 : 0; });
  return count;
}

void replaceReads(Node*& node, const Node& declaration, Program& program) {
  if (node->is(Tag::Read) && node->variable == declaration.variable) {
    node = program.copy(declaration.value());
    return;
  }
  for (Node*& part : node->parts) {
    replaceReads(part, declaration, program);
  }
}

} // namespace

bool hasOperator(const Program& program, Op op) {
  const ir::OperatorTable& table = program.target.syntax.operators;
  return op == Op::Conditional ? program.target.canChoose()
                               : table.find(op, ir::Form::Binary) != nullptr || table.findUnary(op) != nullptr;
}

std::size_t sizeOf(Node& node) {
  std::size_t size = 0;
  visitBelow(node, [&](const Node&) { ++size; });
  return size;
}

bool areSame(const Node& one, const Node& other) {
  const Node& first = bare(one);
  const Node& second = bare(other);
  const auto arePartsSame = [](const Node* left, const Node* right) { return areSame(*left, *right); };
  return first.tag == second.tag && first.op == second.op && first.intrinsic == second.intrinsic &&
         first.variable == second.variable && first.kinds == second.kinds && first.name == second.name &&
         first.targetTemplate == second.targetTemplate && compare(first.number, second.number) == 0 &&
         !first.is(Tag::Assign) && std::ranges::equal(first.parts, second.parts, arePartsSame);
}

bool surelyReads(const Node& node, const Variable* variable) {
  if (node.is(Tag::Conditional) && surelyReads(node[1], variable) && surelyReads(node[2], variable)) {
    return true;
  }
  for (std::size_t position = 0; position < node.parts.size(); ++position) {
    if ((!node.isLazy(position) || node.is(Tag::Sequence)) && surelyReads(node[position], variable)) {
      return true;
    }
  }
  return node.is(Tag::Fail) || (node.is(Tag::Read) && node.variable == variable);
}

bool substitute(Node*& result, const Node& declaration, Program& program) {
  const std::size_t reads = readsOf(*result, declaration.variable);
  const bool isShort =
      reads < 2 || declaration.value().isLiteral() || sizeOf(declaration.value()) * (reads - 1) <= mostRepeatedNodes;
  if (isShort) {
    replaceReads(result, declaration, program);
  }
  return isShort;
}

// Without an assignment in it, a formula can do nothing but fail. Then neither order nor repetition shows, as long as
// each part that may fail is evaluated at least once.
Node* withOperands(Program& program, const Nodes& operands, const std::function<Node*(const OperandAt&)>& build) {
  const bool acts = std::ranges::any_of(operands, [](const Node* one) { return effectOf(*one) == Effect::Acts; });
  Nodes held;
  for (Node* operand : operands) {
    program.hold(operand, held);
  }
  Node* result = build([&](std::size_t position) { return program.read(held[position]->variable); });
  std::erase_if(held, [&](const Node* declaration) {
    const Node& value = declaration->value();
    const bool mayMove = value.isLiteral() ||
                         (!acts && (effectOf(value) < Effect::MayFail || surelyReads(*result, declaration->variable)));
    return mayMove && substitute(result, *declaration, program);
  });
  return program.sequence(std::move(held), result);
}

} // namespace polyexpr::dialects::file
