// A call's function and arguments lie side by side in new registers, where the callee's frame then starts.

#include "runtime/compile/routine_compiler.h"

#include "base/limits/stack.h"

#include <algorithm>

namespace polyexpr::compile {

using eval::FastPath;
using ir::Node;
using ir::NodeKind;

namespace {

/// One of the nodes that may assign a variable, or null.
const Node* assigning(std::span<Node* const> nodes) {
  const auto found = std::ranges::find_if(nodes, [](const Node* node) { return node->has(ir::Flag::Assigns); });
  return found != nodes.end() ? *found : nullptr;
}

} // namespace

/// The target itself if it is the newest temporary, which saves moving the result.
RoutineCompiler::Register RoutineCompiler::calleeFor(Register target) {
  return target != nowhere && target != assigned_ && target == free_ - 1 ? target : take();
}

void RoutineCompiler::call(const Node& node, Register target) {
  const bool namesMethod = node.is(NodeKind::Call) && node[0].is(NodeKind::Member) && node[0].child(1) == nullptr &&
                           !node[0][0].is(NodeKind::Super) && !request_.trace &&
                           request_.semantics.members.binding != eval::MemberRules::Binding::None;
  if (node.is(NodeKind::Builtin)) {
    return libraryCall(node, target);
  }
  if (const library::Function* method = namesMethod ? listMethod(node, target) : nullptr) {
    return listMethodCall(node, *method, target);
  }
  const Register callee = calleeFor(target);
  if (namesMethod || node.is(NodeKind::Send)) {
    const Node& member = namesMethod ? node[0] : node;
    take();
    const Temporaries temporaries(*this);
    emit(Opcode::GetMethod, member.mark, callee, operand(member[0]), constants_.cache(member.text), !namesMethod);
  } else {
    expression(node[0], callee);
  }
  for (const Node* argument : node.children.subspan(1)) {
    expression(*argument, take());
  }
  emit(namesMethod ? Opcode::CallMethod : Opcode::Call, node.mark, callee, free_ - callee - 1);
  move(target, callee, node.mark);
}

bool RoutineCompiler::hasFastPath(const library::Function& function, std::size_t arguments, Register target) const {
  using enum FastPath;
  using Paths = ir::EnumSet<FastPath>;
  const Paths paths = target != nowhere ? Paths{Element, Count, Unshared} : Paths{Store, StoreValueFirst, Append};
  return paths.has(function.fastPath) && function.parameters.size() == arguments && !request_.trace && !isInDetour_;
}

std::size_t RoutineCompiler::tryFastPath(FastPath path, std::span<const Register> arguments, Register target,
                                         Span span) {
  const eval::Semantics& semantics = request_.semantics;
  switch (path) {
  case FastPath::Element: return emit(Opcode::TryElement, span, target, arguments[0], arguments[1]);
  case FastPath::Store: return emit(Opcode::TryStore, span, arguments[2], arguments[0], arguments[1]);
  case FastPath::StoreValueFirst: return emit(Opcode::TryStore, span, arguments[1], arguments[0], arguments[2]);
  case FastPath::Append: return emit(Opcode::TryAppend, span, arguments[1], arguments[0]);
  case FastPath::Count:
    return emit(Opcode::TryCount, span, target, arguments[0], 0,
                semantics.numbers.machineNumbers && semantics.operands.oneNumberType);
  default: return emit(Opcode::TryUnshared, span, target, arguments[0]);
  }
}

void RoutineCompiler::setAside(std::size_t fastPath) {
  const std::size_t jump = fastPath + 1;
  const auto cut = [&](auto& all) {
    std::vector rest(all.begin() + static_cast<std::ptrdiff_t>(jump), all.end());
    all.resize(jump);
    return rest;
  };
  detours_.push_back({jump, cut(routine_.code), cut(routine_.spans)});
  emit(Opcode::Jump, routine_.spans[fastPath]);
}

void RoutineCompiler::appendDetours() {
  std::vector<std::size_t> starts;
  for (const Detour& detour : detours_) {
    starts.push_back(routine_.code.size());
    routine_.code.insert(routine_.code.end(), detour.code.begin(), detour.code.end());
    routine_.spans.insert(routine_.spans.end(), detour.spans.begin(), detour.spans.end());
    aim(emit(Opcode::Jump, routine_.spans[detour.jump]), detour.jump + 1);
    aim(detour.jump, starts.back());
  }
  starts.push_back(routine_.code.size());
  // The detours are in the order of their jumps, so those of one handler lie side by side.
  const auto startFrom = [&](std::size_t position) {
    return starts[static_cast<std::size_t>(std::ranges::lower_bound(detours_, position, {}, &Detour::jump) -
                                           detours_.begin())];
  };
  for (eval::Handler& handler : routine_.handlers) {
    handler.detours = {startFrom(handler.code.begin), startFrom(handler.code.end)};
  }
}

/// What the call would run if its receiver were an array, if that has a fast path.
const library::Function* RoutineCompiler::listMethod(const Node& call, Register target) const {
  for (const library::Function* function : request_.library.named(call[0].text)) {
    if (hasFastPath(*function, call.children.size(), target) && function->parameters[0] == ir::Kind::Array) {
      return function;
    }
  }
  return nullptr;
}

void RoutineCompiler::listMethodCall(const Node& node, const library::Function& method, Register target) {
  const std::span<Node* const> arguments = node.children.subspan(1);
  std::vector<Register> operands{operand(node[0][0], assigning(arguments))};
  const Register callee = take(2);
  const auto getMethod = [&] {
    emit(Opcode::GetMethod, node[0].mark, callee, operands[0], constants_.cache(node[0].text));
  };
  // The method is looked up before the arguments are evaluated, unless nothing could tell.
  const bool looksUpLate = std::ranges::all_of(arguments, [&](const Node* one) { return isInert(*one); });
  if (!looksUpLate) {
    getMethod();
  }
  const Register first = take(static_cast<std::int32_t>(arguments.size()));
  for (std::size_t position = 0; position < arguments.size(); ++position) {
    operands.push_back(operandIn(first + static_cast<Register>(position), *arguments[position],
                                 assigning(arguments.subspan(position + 1))));
  }
  const std::size_t fastPath = tryFastPath(method.fastPath, operands, target, node.mark);
  if (looksUpLate) {
    getMethod();
  }
  for (Register slot = first; const Register source : std::span(operands).subspan(1)) {
    move(slot++, source, node.mark);
  }
  emit(Opcode::CallMethod, node.mark, callee, free_ - callee - 1);
  move(target, callee, node.mark);
  setAside(fastPath);
}

/// An element that is read last is still found by the indexes as they are before the other arguments run.
void RoutineCompiler::evaluateEarly(const Node& late, const Node* later) {
  if (late.is(NodeKind::Builtin) && !early_.contains(late.children.back())) {
    requireStack(late.span);
    evaluateEarly(late[0], later);
    early_[late.children.back()] = operand(*late.children.back(), later);
  }
}

/// The register of `x`, if the node is `x = f(x)` and `f` gives a list that is not shared as it is. Else `nowhere`.
RoutineCompiler::Register RoutineCompiler::unsharedVariable(const Node& node) const {
  const bool unshares = node.is(NodeKind::Assign) && node[1].is(NodeKind::Builtin) &&
                        request_.library.withId(node[1].text).fastPath == FastPath::Unshared;
  return unshares && registerOf(node[0]) == registerOf(node[1][0]) ? registerOf(node[0]) : nowhere;
}

void RoutineCompiler::libraryCall(const Node& node, Register target) {
  const library::Function& function = request_.library.withId(node.text);
  const std::span<Node* const> arguments = node.children;
  const bool readsFirstLast = !arguments.empty() && node[0].has(ir::Flag::ReadLast);
  if (readsFirstLast) {
    evaluateEarly(node[0], assigning(arguments));
  }
  const Register callee = calleeFor(target);
  const Register first = take(static_cast<std::int32_t>(arguments.size()));
  const bool tries = hasFastPath(function, arguments.size(), target);
  if (!tries) { // as in any other call, so that the last argument's instruction is next to the call
    loadPlain(callee, eval::Value::ofBuiltin(function), node.mark);
  }
  std::vector<Register> operands(arguments.size());
  const auto evaluate = [&](std::size_t position, const Node* later) {
    const auto known = early_.find(arguments[position]);
    operands[position] = known != early_.end()
                             ? known->second
                             : operandIn(first + static_cast<Register>(position), node[position], later);
  };
  // What is read last assigns only the variable that holds a list, and a list as another argument is a copy.
  for (std::size_t position = readsFirstLast ? 1 : 0; position < arguments.size(); ++position) {
    evaluate(position, assigning(arguments.subspan(position + 1)));
  }

  // The fast paths leave a shared list alone, so they can stand before the step that copies one.
  const Register list = tries && readsFirstLast && target == nowhere ? unsharedVariable(node[0]) : nowhere;
  std::size_t fastPath = 0;
  if (list != nowhere) {
    operands[0] = list;
    fastPath = tryFastPath(function.fastPath, operands, target, node.mark);
  }
  if (readsFirstLast) {
    const bool wasInDetour = std::exchange(isInDetour_, isInDetour_ || list != nowhere);
    evaluate(0, nullptr);
    isInDetour_ = wasInDetour;
  }
  if (tries && list == nowhere) {
    fastPath = tryFastPath(function.fastPath, operands, target, node.mark);
  }
  if (tries) {
    loadPlain(callee, eval::Value::ofBuiltin(function), node.mark);
  }
  for (Register slot = first; const Register source : operands) {
    move(slot++, source, node.mark);
  }
  emit(Opcode::Call, node.mark, callee, free_ - callee - 1);
  move(target, callee, node.mark);
  if (tries) {
    setAside(fastPath);
  }
}

} // namespace polyexpr::compile
