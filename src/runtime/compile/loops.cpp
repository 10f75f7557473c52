// A loop's test stands at the bottom, so that a turn costs one jump.

#include "runtime/compile/routine_compiler.h"

#include <algorithm>

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;

void RoutineCompiler::repeatIf(const Node& condition, std::size_t top) {
  Jumps jumps;
  jumpIf(condition, true, jumps);
  aimAll(jumps, top);
}

/// Whether it looks like a range of consecutive integers, which a loop need not make.
bool RoutineCompiler::mayCount(const Node& sequence) const {
  switch (request_.trace ? NodeKind::Null : sequence.kind) {
  case NodeKind::Binary: return sequence.op == request_.semantics.rangeOperator;
  case NodeKind::Builtin: return request_.library.withId(sequence.text).fastPath == eval::FastPath::Range;
  case NodeKind::Call:
    return sequence[0].is(NodeKind::Name) && (sequence.children.size() == 2 || sequence.children.size() == 3) &&
           std::ranges::count(request_.library.named(sequence[0].text), eval::FastPath::ClosedRange,
                              &library::Function::fastPath) != 0;
  default: return false;
  }
}

void RoutineCompiler::startIteration(const Node& sequence, Register iteration) {
  if (!mayCount(sequence)) {
    expression(sequence, iteration);
    emit(Opcode::Iterate, sequence.span, iteration);
    return;
  }
  if (sequence.is(NodeKind::Builtin)) {
    loadPlain(iteration, eval::Value::ofBuiltin(request_.library.withId(sequence.text)), sequence.mark);
  }
  Register next = sequence.is(NodeKind::Call) ? iteration : iteration + 1;
  for (const Node* part : sequence.children) {
    expression(*part, next++);
  }
  const std::int32_t count = next - iteration - 1;
  const bool isOperator = sequence.is(NodeKind::Binary);
  const std::size_t fastPath =
      emit(Opcode::TryCounting, sequence.mark, iteration, count, 0, false, isOperator ? sequence.op : ir::Op::None);
  if (isOperator) {
    emit(Opcode::Binary, sequence.mark, iteration, iteration + 1, iteration + 2, false, sequence.op);
  } else {
    emit(Opcode::Call, sequence.mark, iteration, count);
  }
  emit(Opcode::Iterate, sequence.span, iteration);
  setAside(fastPath);
}

void RoutineCompiler::loop(const Node& node) {
  const bool iterates = node.is(NodeKind::ForEach);
  const bool testsFirst = !node.is(NodeKind::DoWhile);
  enterScope(node.scope, node.span);
  const Register spare = take();
  const Register iteration = take(3);
  const bool isInRegister = iterates && variable(node.index).storage == lower::Storage::Register;
  const Register turn = isInRegister ? state_.registerOf[static_cast<std::size_t>(node.index)] : spare;
  if (iterates) {
    if (variable(node.index).readsItself) {
      loadPlain(iteration, {}, node.span);
      store(node, iteration, true);
    }
    startIteration(node[0], iteration);
  }
  const std::size_t entry = testsFirst ? emit(Opcode::Jump, node.span) : 0;
  const std::size_t top = routine_.code.size();
  if (iterates) {
    if (variable(node.index).storage == lower::Storage::Cell && !request_.scopes.oneVariablePerCall) {
      emit(Opcode::NewCell, node.mark, state_.registerOf[static_cast<std::size_t>(node.index)]);
    }
    store(node, turn, true);
  }
  loops_.emplace_back();
  statement(node[testsFirst ? 1 : 0]);
  if (testsFirst) {
    aimHere(entry);
  }
  aimAllHere(loops_.back().continues);
  if (iterates) {
    aim(emit(Opcode::Advance, node[0].span, 0, iteration, turn), top);
  } else {
    repeatIf(node[testsFirst ? 0 : 1], top);
  }
  aimAllHere(loops_.back().breaks);
  loops_.pop_back();
}

void RoutineCompiler::countingLoop(const Node& node) {
  enterScope(node.scope, node.span);
  if (node.child(0) != nullptr) {
    statement(node[0]);
  }
  const std::size_t entry = emit(Opcode::Jump, node.span);
  const std::size_t top = routine_.code.size();
  loops_.emplace_back();
  statement(node[3]);
  aimAllHere(loops_.back().continues);
  if (node.child(2) != nullptr) {
    const Temporaries temporaries(*this);
    discard(node[2]);
  }
  aimHere(entry);
  if (node.child(1) != nullptr) {
    repeatIf(node[1], top);
  } else {
    aim(emit(Opcode::Jump, node.span), top);
  }
  aimAllHere(loops_.back().breaks);
  loops_.pop_back();
}

// A register says where the body goes on if the test fails: after the statement of that number, or nowhere.
void RoutineCompiler::resumingLoop(const Node& node) {
  enterScope(node.scope, node.span);
  const Register resume = take();
  const std::size_t top = routine_.code.size();
  Jumps toTest;
  std::vector<std::size_t> resumptions;
  loops_.emplace_back();
  for (const Node* child : node[0].children) {
    statement(*child);
    if (!loops_.back().continues.empty()) {
      const std::size_t skip = emit(Opcode::Jump, child->span);
      aimAllHere(loops_.back().continues);
      loadPlain(resume, eval::Value::ofInt(std::ssize(resumptions)), child->span);
      toTest.push_back(emit(Opcode::Jump, child->span));
      aimHere(skip);
      resumptions.push_back(routine_.code.size());
    }
  }
  loadPlain(resume, eval::Value::ofInt(-1), node.span);
  aimAllHere(toTest);
  repeatIf(node[1], top);
  for (std::int64_t number = 0; const std::size_t resumption : resumptions) {
    const std::size_t jump = emit(Opcode::CompareJumpConstant, node.span, 0, resume,
                                  constants_.plain(eval::Value::ofInt(number++)), true, ir::Op::Equal);
    routine_.code[jump].detail = eval::orderEqual;
    aim(jump, resumption);
  }
  aimAllHere(loops_.back().breaks);
  loops_.pop_back();
}

} // namespace polyexpr::compile
