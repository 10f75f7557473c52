#include "runtime/compile/routine_compiler.h"

#include "base/limits/stack.h"

#include <algorithm>
#include <stdexcept>

namespace polyexpr::compile {

using ir::Kind;
using ir::Node;
using ir::NodeKind;
using ir::Op;

namespace {

bool isLiteral(const Node& node) {
  using enum NodeKind;
  return ir::EnumSet<NodeKind>{Null, Bool, Integer, Real, Byte, String}.has(node.kind);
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
  if (const std::int32_t constant = constants_.literal(node); constant != ConstantPool::none) {
    emit(Opcode::Constant, node.span, target, constant);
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
  case NodeKind::Interpolation: return interpolation(node, target);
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
      unary(node, target, operand(node[0]));
    }
    return;
  case NodeKind::Conditional: {
    Jumps toElse;
    jumpIf(node[0], false, toElse);
    expression(node[1], target);
    const std::size_t toEnd = emit(Opcode::Jump, node.mark);
    aimAllHere(toElse);
    expression(node[2], target);
    return aimHere(toEnd);
  }
  case NodeKind::Member:
    if (node[0].is(NodeKind::Super)) {
      emit(Opcode::GetInherited, node.mark, target, operand(node[0]), constants_.name(node.text));
    } else {
      emit(Opcode::GetMember, node.mark, target, operand(node[0]), constants_.cache(node.text));
    }
    if (node.child(1) != nullptr) {
      emit(Opcode::Bind, node.mark, target, operand(node[1]));
    }
    return;
  case NodeKind::Index: withLast(Opcode::GetIndex, node.mark, target, operand(node[0], &node[1]), node[1]); return;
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

bool RoutineCompiler::writesOnce(const Node& node) const {
  switch (node.kind) {
  case NodeKind::Binary: return !isLazy(node.op) && !node.has(ir::Flag::Chained);
  case NodeKind::Unary: return node.op != Op::Reraise;
  case NodeKind::Member: return node.child(1) == nullptr;
  case NodeKind::Conditional: requireStack(node.span); return writesOnce(node[1]) && writesOnce(node[2]);
  case NodeKind::Name:
  case NodeKind::Index:
  case NodeKind::Call:
  case NodeKind::Send:
  case NodeKind::Builtin: return true;
  default: return isLiteral(node);
  }
}

bool RoutineCompiler::isInert(const Node& node) const { return isLiteral(node) || registerOf(node) != nowhere; }

RoutineCompiler::Register RoutineCompiler::operand(const Node& node, const Node* later) {
  const Register spare = take();
  const Register source = operandIn(spare, node, later);
  free_ -= source == spare ? 0 : 1;
  return source;
}

RoutineCompiler::Register RoutineCompiler::operandIn(Register spare, const Node& node, const Node* later) {
  // Calls and hooks cannot reach a variable in a register. Only an assignment within `later` can change it.
  const bool assigns = node.is(NodeKind::Assign) && !request_.trace;
  const Register home = registerOf(assigns ? node[0] : node);
  if (home == nowhere || (later != nullptr && later->has(ir::Flag::Assigns))) {
    expression(node, spare);
    return spare;
  }
  if (assigns) {
    requireStack(node.span);
    const Temporaries temporaries(*this);
    assignment(node, nowhere);
  }
  trace(node, home);
  return home;
}

std::size_t RoutineCompiler::withLast(Opcode code, Span span, std::int32_t a, Register b, const Node& last, bool flag,
                                      Op op) {
  const Temporaries temporaries(*this);
  std::int32_t constant = request_.trace ? ConstantPool::none : constants_.literal(last);
  if (constant == ConstantPool::none && !request_.trace && last.is(NodeKind::String) && op != Op::Coalesce) {
    constant = constants_.name(last.text); // which the machine copies if anything could keep it
  }
  return constant != ConstantPool::none ? emit(withConstant(code), span, a, b, constant, flag, op)
                                        : emit(code, span, a, b, operand(last), flag, op);
}

bool RoutineCompiler::isPlainOn(Op op, Kind kind) const {
  const types::OperandRules& rules = request_.semantics.operands;
  return rules.find(op, kind, kind) == types::domainOf(kind);
}

bool RoutineCompiler::isLazy(Op op) const {
  return ir::logicalOps.has(op) || (op == Op::Coalesce && request_.semantics.operands.coalesceSkips);
}

void RoutineCompiler::unary(const Node& node, Register target, Register source) {
  const Op op = node.op;
  if (isOwn(op)) {
    emit(Opcode::Own, node.mark, target, source, source, node.has(ir::Flag::Narrow), op);
    return;
  }
  const auto takes = [&](Kind kind) { return request_.semantics.operands.find(op, kind) == types::domainOf(kind); };
  Opcode code = Opcode::Unary;
  if (op == Op::Negate && takes(Kind::Integer) && takes(Kind::Real)) {
    code = Opcode::Negate;
  } else if (op == Op::Not && takes(Kind::Bool)) {
    code = Opcode::Not;
  } else if (ir::stepOps.has(op) && takes(Kind::Integer)) {
    code = Opcode::Step;
  } else if (op == Op::Size && request_.semantics.operands.find(op, Kind::Array) != types::Domain::None) {
    code = Opcode::Size;
  }
  emit(code, node.mark, target, source, op == Op::Decrement ? -1 : 1, false, op);
}

eval::Opcode RoutineCompiler::opcodeFor(Op op, const Node& right) const {
  const bool onIntegers = isPlainOn(op, Kind::Integer);
  const bool onNumbers = isPlainOn(op, Kind::Real) && (onIntegers || op == Op::Divide);
  const auto onlyIf = [](bool applies, Opcode code) { return applies ? code : Opcode::Binary; };
  switch (op) {
  case Op::Add: return onlyIf(onNumbers, Opcode::Add);
  case Op::Subtract: return onlyIf(onNumbers, Opcode::Subtract);
  case Op::Multiply: return onlyIf(onNumbers, Opcode::Multiply);
  case Op::Divide: return onlyIf(onNumbers, Opcode::Divide);
  case Op::Remainder: return onlyIf(onNumbers, Opcode::Remainder);
  case Op::ShiftLeft: return onlyIf(onIntegers, Opcode::ShiftLeft);
  case Op::ShiftRight: return onlyIf(onIntegers, Opcode::ShiftRight);
  case Op::BitAnd: return onlyIf(onIntegers, Opcode::BitAnd);
  case Op::BitXor: return onlyIf(onIntegers, Opcode::BitXor);
  case Op::BitOr: return onlyIf(onIntegers, Opcode::BitOr);
  case Op::And:
  case Op::Or: return Opcode::Logic;
  case Op::Coalesce: return onlyIf(!hasHook(op), Opcode::Coalesce);
  case Op::Concatenate: return Opcode::Concatenate;
  default: return onlyIf(comparesInLine(op, right), Opcode::Compare);
  }
}

void RoutineCompiler::binary(const Node& node, Register target, Register left) {
  const Op op = node.op;
  if (isOwn(op)) {
    const Temporaries temporaries(*this);
    emit(Opcode::Own, node.mark, target, left, operand(node[1]), node.has(ir::Flag::Narrow), op);
    return;
  }
  const std::size_t made =
      withLast(opcodeFor(op, node[1]), node.mark, target, left, node[1], isPlainOn(op, Kind::Integer), op);
  routine_.code[made].detail = eval::ordersOf(op);
}

void RoutineCompiler::lazyBinary(const Node& node, Register target) {
  const bool coalesces = node.op == Op::Coalesce;
  const std::size_t skip = emit(coalesces ? Opcode::JumpIfPresent : Opcode::ShortCircuit, node.mark, 0, target, 0,
                                node.op == Op::Or, node.op);
  if (coalesces || (isPlainLogic(node.op) && givesBool(node[1]))) {
    expression(node[1], target);
  } else {
    binary(node, target, target);
  }
  aimHere(skip);
}

/// `a < b < c`: each operand is evaluated at most once, and none after a comparison that fails.
void RoutineCompiler::comparisons(std::span<const Node* const> links, Register target, Register left) {
  const Temporaries temporaries(*this);
  const Register earlier = take();
  const Register later = take();
  Jumps toEnd;
  move(later, left, links.front()->mark);
  for (const Node* link : links) {
    move(earlier, later, link->mark);
    expression((*link)[1], later);
    emit(isOwn(link->op) ? Opcode::Own : Opcode::Binary, link->mark, target, earlier, later, false, link->op);
    if (link != links.back()) {
      trace(*link, target);
      toEnd.push_back(emit(Opcode::ShortCircuit, link->mark, 0, target, 0, false, Op::And));
    }
  }
  aimAllHere(toEnd);
}

void RoutineCompiler::chain(const Node& top, Register target) {
  if (!top[0].is(NodeKind::Binary) && !isLazy(top.op)) {
    return binary(top, target, operand(top[0], &top[1]));
  }
  const std::vector<const Node*> spine = ir::leftSpine(top);
  const Register running = writesOnce(top) ? take() : target; // which may be written early
  Register left = registerOf((*spine.front())[0]);
  if (left == nowhere || (*spine.front())[1].has(ir::Flag::Assigns) || request_.trace) {
    expression((*spine.front())[0], left = running);
  }
  for (auto first = spine.begin(); first != spine.end();) {
    const auto end = std::find_if(first + 1, spine.end(), [](const Node* one) { return !one->has(ir::Flag::Chained); });
    const Node& link = **(end - 1);
    const Register result = &link == &top ? target : running;
    if (end - first > 1) {
      comparisons({first, end}, result, left);
    } else if (isLazy(link.op)) {
      move(result, left, link.mark);
      lazyBinary(link, result);
    } else {
      binary(link, result, left);
    }
    if (&link != &top) {
      trace(link, result);
    }
    left = result;
    first = end;
  }
}

void RoutineCompiler::collection(const Node& node, Register target) {
  if (node.is(NodeKind::Map)) {
    emit(Opcode::NewMap, node.span, target, static_cast<std::int32_t>(node.children.size()));
    return addEntries(node.children, target);
  }
  emit(Opcode::NewArray, node.span, target, static_cast<std::int32_t>(node.children.size()));
  for (const Node* part : node.children) {
    const Temporaries temporaries(*this);
    emit(Opcode::AddElement, part->span, target, operand(*part));
  }
}

void RoutineCompiler::interpolation(const Node& node, Register target) {
  const bool isPrinted = &node == printed_;
  emit(Opcode::NewString, node.span, target, constants_.name(""));
  for (const Node* part : node.children) {
    withLast(Opcode::AppendText, part->span, target, target, *part, isPrinted);
  }
}

void RoutineCompiler::addEntries(std::span<Node* const> entries, Register target) {
  for (const Node* entry : entries) {
    const Temporaries temporaries(*this);
    Register key = nowhere;
    if ((*entry)[0].is(NodeKind::String) && !request_.trace) { // no program gets at a key to change it
      emit(Opcode::Constant, entry->span, key = take(), constants_.name((*entry)[0].text));
    } else {
      key = operand((*entry)[0], &(*entry)[1]);
    }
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
