#include "compile/routine_compiler.h"

#include "limits/stack.h"

#include <algorithm>
#include <stdexcept>

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;
using ir::Op;

namespace {

/// The opcode with a register on the right. The one with a constant comes straight after it.
eval::Opcode opcodeFor(Op op) {
  switch (op) {
  case Op::Add: return eval::Opcode::Add;
  case Op::Subtract: return eval::Opcode::Subtract;
  case Op::Multiply: return eval::Opcode::Multiply;
  case Op::Divide: return eval::Opcode::Divide;
  case Op::Remainder: return eval::Opcode::Remainder;
  default: return eval::Opcode::Binary;
  }
}

} // namespace

void RoutineCompiler::expression(const Node& node, Register target) {
  if (!node.children.empty()) {
    requireStack(node.span);
  }
  const Temporaries temporaries(*this);
  value(node, target);
  trace(node, target);
}

void RoutineCompiler::trace(const Node& node, Register source) {
  // A static check may wrap a node in others of the same span. The innermost is the one that was written.
  if (request_.trace && std::ranges::none_of(node.children, [&](const Node* child) {
        return child != nullptr && child->span == node.span;
      })) {
    emit(Opcode::Trace, node.span, source);
  }
}

void RoutineCompiler::value(const Node& node, Register target) {
  if (const auto constant = constants_.literal(node)) {
    emit(Opcode::Constant, node.span, target, *constant);
    return;
  }
  switch (node.kind) {
  case NodeKind::Name:
  case NodeKind::Super: return load(node, target);
  case NodeKind::Binary: return chain(node, target);
  case NodeKind::Assign: return assignment(node, target);
  case NodeKind::Step: return step(node, target);
  case NodeKind::Function: return closure(node, target);
  case NodeKind::Call:
  case NodeKind::Send:
  case NodeKind::Builtin: return call(node, target);
  case NodeKind::Interpolation:
  case NodeKind::Array:
  case NodeKind::Map: return collection(node, target);
  case NodeKind::String: emit(Opcode::NewString, node.span, target, constants_.name(node.text)); return;
  case NodeKind::Symbol:
    emit(Opcode::NewSymbol, node.span, target, constants_.name(node.child(0) != nullptr ? node[0].text : ""));
    return;
  case NodeKind::Unary:
    if (node.op == Op::Reraise) {
      expression(node[0], target);
      emit(Opcode::ReturnIfRaised, node.mark, target);
    } else {
      emit(Opcode::Unary, node.mark, target, operand(node[0]), 0, false, node.op);
    }
    return;
  case NodeKind::Conditional: {
    const std::size_t toElse = jumpIf(node[0], false);
    expression(node[1], target);
    const std::size_t toEnd = emit(Opcode::Jump, node.mark);
    aimHere(toElse);
    expression(node[2], target);
    return aimHere(toEnd);
  }
  case NodeKind::Member:
    emit(node[0].is(NodeKind::Super) ? Opcode::GetInherited : Opcode::GetMember, node.mark, target, operand(node[0]),
         constants_.name(node.text));
    if (node.child(1) != nullptr) {
      emit(Opcode::Bind, node.mark, target, operand(node[1]));
    }
    return;
  case NodeKind::Index: {
    const Register container = operand(node[0], &node[1]);
    emit(Opcode::GetIndex, node.mark, target, container, operand(node[1]));
    return;
  }
  case NodeKind::Slice: {
    const Register parts = take(3);
    for (std::int32_t position = 0; position < 3; ++position) {
      if (const Node* part = node.child(static_cast<std::size_t>(position))) {
        expression(*part, parts + position);
      } else {
        loadPlain(parts + position, eval::Value::unset(), node.mark);
      }
    }
    emit(Opcode::Slice, node.mark, parts);
    return move(target, parts, node.mark);
  }
  default: throw std::logic_error(fmt::format("a {} node reached the compiler", ir::nodeKindName(node.kind)));
  }
}

bool RoutineCompiler::writesOnce(const Node& node) {
  const bool isOperator = (node.is(NodeKind::Binary) && !ir::logicalOps.has(node.op)) ||
                          (node.is(NodeKind::Unary) && node.op != Op::Reraise);
  return isOperator || node.kind <= NodeKind::String || node.is(NodeKind::Name) ||
         (node.is(NodeKind::Member) && node.child(1) == nullptr) || node.is(NodeKind::Index);
}

RoutineCompiler::Register RoutineCompiler::operand(const Node& node, const Node* later) {
  // Calls and hooks cannot reach a variable in a register. Only an assignment within `later` can change it.
  if (const Register home = registerOf(node); home != nowhere && (later == nullptr || !later->has(ir::Flag::Assigns))) {
    trace(node, home);
    return home;
  }
  const Register temporary = take();
  expression(node, temporary);
  return temporary;
}

bool RoutineCompiler::isPlainOnNumbers(Op op, ir::Kind kind) const {
  return request_.semantics.operands.find(op, kind, kind) == types::domainOf(kind);
}

void RoutineCompiler::binary(Op op, Span span, Register target, Register left, const Node& right) {
  const Temporaries temporaries(*this);
  const bool integers = isPlainOnNumbers(op, ir::Kind::Integer);
  const bool inLine = isPlainOnNumbers(op, ir::Kind::Real) && (integers || op == Op::Divide);
  const Opcode code = inLine ? opcodeFor(op) : Opcode::Binary;
  if (const auto constant = request_.trace ? std::nullopt : constants_.literal(right)) {
    emit(static_cast<Opcode>(static_cast<int>(code) + 1), span, target, left, *constant, integers, op);
  } else {
    emit(code, span, target, left, operand(right), integers, op);
  }
}

void RoutineCompiler::chain(const Node& top, Register target) {
  if (!top[0].is(NodeKind::Binary) && !ir::logicalOps.has(top.op)) {
    return binary(top.op, top.mark, target, operand(top[0], &top[1]), top[1]);
  }
  const std::vector<const Node*> spine = ir::leftSpine(top);
  const Register running = take();
  Register left = registerOf((*spine.front())[0]);
  if (left == nowhere || (*spine.front())[1].has(ir::Flag::Assigns) || request_.trace) {
    expression((*spine.front())[0], left = running);
  }
  for (const Node* link : spine) {
    const Register result = link == &top ? target : running;
    if (ir::logicalOps.has(link->op)) {
      move(result, left, link->mark);
      const std::size_t skip = emit(Opcode::ShortCircuit, link->mark, 0, result, 0, link->op == Op::Or, link->op);
      binary(link->op, link->mark, result, result, (*link)[1]);
      aimHere(skip);
    } else {
      binary(link->op, link->mark, result, left, (*link)[1]);
    }
    if (link != &top) {
      trace(*link, result);
    }
    left = result;
  }
}

/// An element that is read last is still found by the indexes as they are before the other arguments run.
void RoutineCompiler::evaluateEarly(const Node& late) {
  if (late.is(NodeKind::Builtin) && !early_.contains(late.children.back())) {
    requireStack(late.span);
    evaluateEarly(late[0]);
    const Register index = take();
    expression(*late.children.back(), index);
    early_[late.children.back()] = index;
  }
}

void RoutineCompiler::call(const Node& node, Register target) {
  const Node* late =
      node.is(NodeKind::Builtin) && !node.children.empty() && node[0].has(ir::Flag::ReadLast) ? &node[0] : nullptr;
  if (late != nullptr) {
    evaluateEarly(*late);
  }
  const Register callee = target == free_ - 1 ? target : take();
  std::span<Node* const> arguments = node.children;
  if (node.is(NodeKind::Builtin)) {
    loadPlain(callee, eval::Value::ofBuiltin(request_.library.withId(node.text)), node.mark);
  } else {
    expression(node[0], node.is(NodeKind::Send) ? take() : callee);
    arguments = arguments.subspan(1);
  }
  if (node.is(NodeKind::Send)) {
    emit(Opcode::GetMember, node.mark, callee, callee + 1, constants_.name(node.text));
  }
  const Register first = late != nullptr ? take() : nowhere;
  for (const Node* argument : arguments.subspan(late != nullptr ? 1 : 0)) {
    const auto known = early_.find(argument);
    known != early_.end() ? move(take(), known->second, argument->span) : expression(*argument, take());
  }
  if (late != nullptr) {
    expression(*late, first);
  }
  emit(Opcode::Call, node.mark, callee, free_ - callee - 1);
  move(target, callee, node.mark);
}

void RoutineCompiler::collection(const Node& node, Register target) {
  if (node.is(NodeKind::Map)) {
    emit(Opcode::NewMap, node.span, target);
    return addEntries(node.children, target);
  }
  const bool isArray = node.is(NodeKind::Array);
  const bool isPrinted = &node == printed_;
  emit(isArray ? Opcode::NewArray : Opcode::NewString, node.span, target,
       isArray ? static_cast<std::int32_t>(node.children.size()) : constants_.name(""));
  for (const Node* part : node.children) {
    const Temporaries temporaries(*this);
    emit(isArray ? Opcode::AddElement : Opcode::AppendText, part->span, target, operand(*part), 0, isPrinted);
  }
}

void RoutineCompiler::addEntries(std::span<Node* const> entries, Register target) {
  for (const Node* entry : entries) {
    const Temporaries temporaries(*this);
    const Register key = operand((*entry)[0], &(*entry)[1]);
    emit(Opcode::AddEntry, entry->span, target, key, operand((*entry)[1]));
  }
}

void RoutineCompiler::closure(const Node& node, Register target) {
  RoutineCompiler(state_, node.index).compileFunction(node);
  const bool isConstant = request_.semantics.declarationsAreConstant &&
                          request_.resolution.functions[static_cast<std::size_t>(node.index)].captures.empty();
  emit(Opcode::NewClosure, node.span, target, node.index, isConstant ? constants_.newCell() : 0, isConstant);
}

} // namespace polyexpr::compile
