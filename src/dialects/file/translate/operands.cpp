#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

std::size_t sizeOf(Term& term) {
  std::size_t size = 0;
  visitBelow(term, [&](const Term&) { ++size; });
  return size;
}

/// Whether evaluating `term` always reads the variable, unless it fails before.
bool surelyReads(const Term& term, const Variable* variable) {
  if (term.is(Tag::Conditional) && surelyReads(term[1], variable) && surelyReads(term[2], variable)) {
    return true;
  }
  for (std::size_t position = 0; position < term.parts.size(); ++position) {
    if (!term.isLazy(position) && surelyReads(term[position], variable)) {
      return true;
    }
  }
  return term.is(Tag::Fail) || (term.is(Tag::Read) && term.variable == variable);
}

std::size_t readsOf(Term& term, const Variable* variable) {
  std::size_t count = 0;
  visitBelow(term, [&](const Term& one) { count += one.is(Tag::Read) && one.variable == variable ? 1 : 0; });
  return count;
}

void substitute(Term*& term, const Variable* variable, const Term& value, Program& program) {
  if (term->is(Tag::Read) && term->variable == variable) {
    term = program.copy(value);
    return;
  }
  for (Term*& part : term->parts) {
    substitute(part, variable, value, program);
  }
}

} // namespace

const ir::Operator* assignmentOf(const ir::OperatorTable& table) {
  const ir::Operator* entry = table.find(Op::Assign, ir::Form::Assignment);
  return entry != nullptr ? entry : table.find(Op::Assign, ir::Form::Statement);
}

bool hasOperator(const Program& program, Op op) {
  const ir::OperatorTable& table = program.target.syntax.operators;
  return table.find(op, ir::Form::Binary) != nullptr || table.find(op, ir::Form::Ternary) != nullptr ||
         table.findUnary(op) != nullptr;
}

// Without an assignment in it, a formula can do nothing but fail. Then neither order nor repetition shows, as long as
// each part that may fail is evaluated at least once.
Term* withOperands(Program& program, const Terms& operands, const std::function<Term*(const OperandAt&)>& build) {
  constexpr std::size_t mostRepeatedTerms = 60;
  constexpr std::size_t mostWithoutVariables = 5000;
  const bool hasVariables = !program.target.idioms.declare.empty();
  const bool acts = std::ranges::any_of(operands, [](const Term* one) { return effectOf(*one) == Effect::Acts; });
  Terms held;
  for (Term* operand : operands) {
    program.hold(operand, held);
  }
  Term* result = build([&](std::size_t position) { return program.read(held[position]->variable); });
  Terms kept;
  for (Term* declaration : held) {
    Term& value = declaration->value();
    const std::size_t reads = readsOf(*result, declaration->variable);
    const bool isShort =
        reads < 2 || sizeOf(value) * (reads - 1) <= (hasVariables ? mostRepeatedTerms : mostWithoutVariables);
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
