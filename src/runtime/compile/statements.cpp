#include "runtime/compile/routine_compiler.h"

#include "base/limits/stack.h"

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;

void RoutineCompiler::statement(const Node& node) {
  requireStack(node.span);
  const Temporaries temporaries(*this);
  switch (node.kind) {
  case NodeKind::Block:
    enterScope(node.scope, node.span);
    for (const Node* child : node.children) {
      statement(*child);
    }
    break;
  case NodeKind::Declare: declaration(node); break;
  case NodeKind::Class: classDeclaration(node, nowhere); break;
  case NodeKind::If: branches(node); break;
  case NodeKind::While:
  case NodeKind::ForEach: loop(node); break;
  case NodeKind::DoWhile: node.has(ir::Flag::Resumes) ? resumingLoop(node) : loop(node); break;
  case NodeKind::For: countingLoop(node); break;
  case NodeKind::Try: handler(node); break;
  case NodeKind::Raise: emit(Opcode::Throw, node.span, operand(node[0])); break;
  case NodeKind::Break: loops_.back().breaks.push_back(emit(Opcode::Jump, node.span)); break;
  case NodeKind::Continue: loops_.back().continues.push_back(emit(Opcode::Jump, node.span)); break;
  case NodeKind::Return: returnFrom(node.child(0), node.span); break;
  case NodeKind::Print:
    printed_ = &node[0];
    emit(Opcode::Print, node.span, operand(node[0]), 0, 0, !node.has(ir::Flag::NoNewline));
    break;
  case NodeKind::Show: emit(Opcode::Show, node.span, operand(node[0]), 0, 0, hidesNull(node[0])); break;
  case NodeKind::Result:
    if (!node[0].is(NodeKind::Assign)) {
      state_.chunk.hidesNull = hidesNull(node[0]);
      emit(Opcode::Return, node.span, operand(node[0]));
      break;
    }
    [[fallthrough]];
  default: discard(node[0]);
  }
}

void RoutineCompiler::discard(const Node& node) {
  if (node.is(NodeKind::Assign) && !request_.trace) {
    assignment(node, nowhere);
  } else if (node.is(NodeKind::Step) && !request_.trace) {
    step(node, nowhere);
  } else if ((node.is(NodeKind::Call) || node.is(NodeKind::Builtin)) && !request_.trace) {
    call(node, nowhere);
  } else if (node.is(NodeKind::Index) || (node.is(NodeKind::Member) && !node[0].is(NodeKind::Super))) {
    if (const Place place = locate(node); !request_.semantics.lonePlaceIsUnread) {
      read(place, take());
    }
  } else {
    operand(node);
  }
}

void RoutineCompiler::returnFrom(const Node* value, Span span) {
  const Temporaries temporaries(*this);
  Register result = value != nullptr ? operand(*value) : take();
  if (number_ == 0) { // only a snippet's last expression is a result
    loadPlain(result = take(), eval::Value::unset(), span);
  } else if (receiver_ != nullptr) {
    load(*receiver_, result);
  } else if (value == nullptr) {
    loadPlain(result, {}, span);
  }
  emit(Opcode::Return, span, result);
}

void RoutineCompiler::declaration(const Node& node) {
  const lower::Variable& declared = variable(node.index);
  const bool seesNull =
      declared.readsItself && request_.scopes.ownInitializer == lower::ScopeRules::OwnInitializer::SeesNull;
  const bool staysUnset = declared.topLevel && request_.scopes.topLevelStartsUnset;
  if (node.child(0) == nullptr || (seesNull && !(staysUnset && declared.storage == lower::Storage::Global))) {
    const Register null = take();
    loadPlain(null, node.child(0) != nullptr && staysUnset ? eval::Value::unset() : eval::Value{}, node.span);
    store(node, null, true);
  }
  if (node.child(0) != nullptr) {
    evaluateInto(node, node[0], true);
  }
}

void RoutineCompiler::classDeclaration(const Node& node, Register outerClass) {
  requireStack(node.span);
  const Temporaries temporaries(*this);
  const Register type = take();
  if (node.child(0) != nullptr) {
    expression(node[0], type);
  }
  const lower::Storage storage = variable(node.scope).storage;
  emit(Opcode::NewClass, node.mark, type, constants_.name(node.text),
       storage == lower::Storage::Shared ? constants_.cell(node.scope) : constants_.newCell(),
       node.child(0) != nullptr);
  if (storage == lower::Storage::Cell) { // a new one, since the methods of each class made here have their own `super`
    const Register home = state_.registerOf[static_cast<std::size_t>(node.scope)];
    move(home, type, node.mark);
    emit(Opcode::NewCell, node.mark, home, 0, 0, true);
  }
  if (outerClass == nowhere) {
    store(node, type, true);
  } else {
    const Register key = take();
    emit(Opcode::Constant, node.mark, key, constants_.name(node.text));
    emit(Opcode::AddEntry, node.span, outerClass, key, type);
  }
  for (Node* const& member : node.children.subspan(1)) {
    if (!member->is(NodeKind::Entry)) {
      statement(*member);
    } else if ((*member)[1].is(NodeKind::Class)) {
      classDeclaration((*member)[1], type);
    } else {
      addEntries({&member, 1}, type);
    }
  }
}

void RoutineCompiler::branches(const Node& node) {
  Jumps exits;
  std::size_t position = 0;
  for (; position + 1 < node.children.size(); position += 2) {
    Jumps skips;
    jumpIf(node[position], false, skips);
    statement(node[position + 1]);
    if (position + 2 < node.children.size()) {
      exits.push_back(emit(Opcode::Jump, node.span));
    }
    aimAllHere(skips);
  }
  if (position < node.children.size()) {
    statement(node[position]);
  }
  aimAllHere(exits);
}

void RoutineCompiler::handler(const Node& node) {
  const std::size_t begin = routine_.code.size();
  statement(node[2]);
  const std::size_t skip = emit(Opcode::Jump, node.span);
  const Register error = take();
  routine_.handlers.push_back({{begin, skip}, {}, routine_.code.size(), error});
  enterScope(node.scope, node[3].span);
  store(node[3], error, true);
  statement(node[4]);
  aimHere(skip);
}

} // namespace polyexpr::compile
