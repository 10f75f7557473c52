// Assignment. A place's container and key are evaluated once, before the right side.

#include "compile/routine_compiler.h"

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;
using ir::Op;

RoutineCompiler::Place RoutineCompiler::locate(const Node& node) {
  Place place{node};
  if (node.is(NodeKind::Name)) {
    return place;
  }
  const Op op = node.is(NodeKind::Member) ? Op::Member : Op::Index;
  expression(node[0], place.container = take());
  if (op == Op::Member) {
    place.key = constants_.name(node.text);
  } else if (node.child(1) != nullptr) {
    expression(node[1], place.key = take());
  } else {
    loadPlain(place.key = take(), eval::Value::unset(), node.mark);
  }
  if (request_.semantics.locatedPlaces.has(op)) {
    emit(Opcode::Locate, node.mark, 0, place.container, op == Op::Member ? place.container : place.key, false, op);
  }
  return place;
}

void RoutineCompiler::read(const Place& place, Register target) {
  if (place.node.is(NodeKind::Name)) {
    load(place.node, target);
  } else {
    emit(place.node.is(NodeKind::Member) ? Opcode::GetMember : Opcode::GetIndex, place.node.mark, target,
         place.container, place.key);
  }
  trace(place.node, target);
}

/// `source` must be a temporary: it becomes the assignment's value, which a hook may choose.
void RoutineCompiler::write(const Place& place, Register source, bool isUsed) {
  if (place.node.is(NodeKind::Name)) {
    store(place.node, source, false);
  } else {
    emit(place.node.is(NodeKind::Member) ? Opcode::SetMember : Opcode::SetIndex, place.node.mark, source,
         place.container, place.key, isUsed);
  }
}

void RoutineCompiler::assignment(const Node& node, Register target) {
  const Register home = registerOf(node[0]);
  if (node.op == Op::Assign && home != nowhere) {
    evaluateInto(node[0], node[1], false);
    return move(target, home, node.mark);
  }
  if (home != nowhere && !node[1].has(ir::Flag::Assigns) && !request_.trace) {
    binary(node.op, node.mark, home, home, node[1]);
    return move(target, home, node.mark);
  }
  const Place place = locate(node[0]);
  const Register result = take();
  if (node.op == Op::Assign) {
    expression(node[1], result);
  } else {
    read(place, result);
    binary(node.op, node.mark, result, result, node[1]);
  }
  write(place, result, target != nowhere);
  move(target, result, node.mark);
}

void RoutineCompiler::step(const Node& node, Register target) {
  const Place place = locate(node[0]);
  const Register stepped = take();
  if (node.has(ir::Flag::Postfix)) {
    read(place, target); // and again below, which a hook can see
  }
  read(place, stepped);
  emit(Opcode::Unary, node.mark, stepped, stepped, 0, false, node.op);
  write(place, stepped, !node.has(ir::Flag::Postfix));
  if (!node.has(ir::Flag::Postfix)) {
    move(target, stepped, node.mark);
  }
}

} // namespace polyexpr::compile
