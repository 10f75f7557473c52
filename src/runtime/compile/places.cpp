// Assignment. A place's container and key are evaluated once, before the right side.

#include "runtime/compile/routine_compiler.h"

namespace polyexpr::compile {

using ir::Node;
using ir::NodeKind;
using ir::Op;

RoutineCompiler::Place RoutineCompiler::locate(const Node& node, const Node* value, bool isOnlyWritten) {
  Place place{node};
  if (node.is(NodeKind::Name)) {
    return place;
  }
  const Register pair = take(2);
  const Node* key = node.is(NodeKind::Index) ? node.child(1) : nullptr;
  place.container = operandIn(pair, node[0], key != nullptr && key->has(ir::Flag::Assigns) ? key : value);
  if (node.is(NodeKind::Member)) {
    place.key = constants_.cache(node.text);
    if (request_.semantics.locatedPlaces.has(Op::Member)) {
      emit(Opcode::LocateMember, node.mark, place.container);
    }
    return place;
  }
  if (key != nullptr) {
    place.key = operandIn(pair + 1, *key, value);
  } else {
    loadPlain(place.key = pair + 1, eval::Value::unset(), node.mark);
  }
  if (!request_.semantics.locatedPlaces.has(Op::Index)) {
    return place;
  }
  if (isOnlyWritten && isInert(*value)) {
    place.isLocated = false;
    return place;
  }
  emit(Opcode::LocateIndex, node.mark, pair, place.container, place.key);
  return {node, pair, pair + 1};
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

/// If the assignment's value `isUsed`, `source` must be a temporary: it becomes that value, which a hook may choose.
void RoutineCompiler::write(const Place& place, Register source, bool isUsed) {
  if (place.node.is(NodeKind::Name)) {
    store(place.node, source, false);
  } else {
    emit(place.node.is(NodeKind::Member) ? Opcode::SetMember : Opcode::SetIndex, place.node.mark, source,
         place.container, place.key, isUsed, place.isLocated ? Op::None : Op::Index);
  }
}

void RoutineCompiler::assignment(const Node& node, Register target) {
  const Register home = registerOf(node[0]);
  if (node.op == Op::Assign && home != nowhere) {
    evaluateInto(node[0], node[1], false);
    return move(target, home, node.mark);
  }
  if (home != nowhere && !node[1].has(ir::Flag::Assigns) && !request_.trace && !isLazy(node.op)) {
    binary(node, home, home);
    return move(target, home, node.mark);
  }
  const Place place = locate(node[0], &node[1], node.op == Op::Assign && !request_.trace);
  Register result = take();
  if (node.op == Op::Assign && target == nowhere) {
    result = operandIn(result, node[1]);
  } else if (node.op == Op::Assign) {
    expression(node[1], result);
  } else {
    read(place, result);
    isLazy(node.op) ? lazyBinary(node, result) : binary(node, result, result);
  }
  const bool appends = node[0].is(NodeKind::Index) && node[0].child(1) == nullptr && target == nowhere;
  const std::size_t fastPath = appends ? emit(Opcode::TryAppend, node.mark, result, place.container) : 0;
  write(place, result, target != nowhere);
  if (appends) {
    setAside(fastPath);
  }
  move(target, result, node.mark);
}

void RoutineCompiler::step(const Node& node, Register target) {
  const bool givesOld = node.has(ir::Flag::Postfix);
  if (const Register home = registerOf(node[0]); home != nowhere && !request_.trace) {
    move(givesOld ? target : nowhere, home, node.mark);
    unary(node, home, home);
    return move(givesOld ? nowhere : target, home, node.mark);
  }
  const Place place = locate(node[0]);
  const Register stepped = take();
  if (givesOld) {
    read(place, target != nowhere ? target : stepped); // and again below, which a hook can see
  }
  read(place, stepped);
  unary(node, stepped, stepped);
  write(place, stepped, !givesOld && target != nowhere);
  move(givesOld ? nowhere : target, stepped, node.mark);
}

} // namespace polyexpr::compile
