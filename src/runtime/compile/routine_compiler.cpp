#include "runtime/compile/routine_compiler.h"
#include "base/limits/budget.h"
#include "runtime/eval/fusion.h"

#include <algorithm>

namespace polyexpr::compile {

using eval::CaptureSource;
using ir::Flag;
using ir::Node;
using lower::Storage;

namespace {

/// Whether the instruction could change something that a later run of the chunk would see.
bool writes(eval::Opcode code, ir::Op op, bool flag) {
  using enum eval::Opcode;
  return code == SetGlobal || code == SetCapture || code == SetMember || code == SetIndex || code == TryStore ||
         code == TryAppend || code == NewClass || (code == NewClosure && flag) || op == ir::Op::SetPrototype;
}

/// A short circuit knows the truth of its result, so it can jump past the next test of that.
void passKnownTests(std::vector<eval::Instruction>& code) {
  using enum eval::Opcode;
  for (std::ptrdiff_t position = std::ssize(code); position-- > 0;) { // backward, so its target has been done
    eval::Instruction& jump = code[static_cast<std::size_t>(position)];
    if (jump.code != ShortCircuit) {
      continue;
    }
    const eval::Instruction& test = *jump.target();
    if ((test.code == ShortCircuit || (test.code == JumpIf && test.op == ir::Op::None)) && test.b == jump.b) {
      jump.aim(test.flag == jump.flag ? test.target() : &test + 1);
    }
  }
}

} // namespace

std::shared_ptr<const eval::Chunk> compile(const Request& request) {
  auto chunk = std::make_shared<eval::Chunk>();
  chunk->source = request.tree.source;
  chunk->remarks = request.tree.remarks;
  chunk->routines.resize(request.resolution.functions.size());
  chunk->constants.reserve(request.tree.nodeCount / 2 + 2);
  ChunkState state{request, *chunk, ConstantPool(request, *chunk),
                   std::vector<std::int32_t>(request.resolution.variables.size(), -1)};
  RoutineCompiler(state, 0).compileTopLevel(*request.tree.root);
  return chunk;
}

RoutineCompiler::RoutineCompiler(ChunkState& state, int number)
    : state_(state), request_(state.request), constants_(state.constants), number_(number) {
  // Room that is never written costs nothing, whereas growing holds the old copy beside the new one.
  const std::size_t expectedLength = number == 0 ? request_.tree.nodeCount + 2 : 32;
  routine_.code.reserve(expectedLength);
  routine_.spans.reserve(expectedLength);
}

void RoutineCompiler::compileTopLevel(const Node& root) {
  for (const int input : request_.resolution.inputs) {
    const Register source = state_.registerOf[static_cast<std::size_t>(input)] = take();
    if (variable(input).storage != Storage::Register) {
      emit(Opcode::SetGlobal, root.span, source, constants_.cell(input));
    }
  }
  routine_.parameters = free_;
  statement(root);
  finish(root.span);
}

void RoutineCompiler::compileFunction(const Node& function) {
  const lower::FunctionScope& scope = request_.resolution.functions[static_cast<std::size_t>(number_)];
  routine_.name = function.text;
  routine_.label = function.text.empty() ? scope.storedAs : function.text;
  routine_.isMethod = function.has(Flag::Method);
  routine_.isVariadic = function.has(Flag::Variadic);
  receiver_ = function.has(Flag::Initializer) ? function[0].child(0) : nullptr;
  for (const auto [captured, outerCapture, copied] : scope.captures) {
    routine_.copiesVariables = routine_.copiesVariables || copied;
    routine_.captures.push_back(outerCapture >= 0 ? CaptureSource{CaptureSource::From::Capture, outerCapture, copied}
                                : variable(captured).storage == Storage::Cell
                                    ? CaptureSource{CaptureSource::From::Register,
                                                    state_.registerOf[static_cast<std::size_t>(captured)], copied}
                                    : CaptureSource{CaptureSource::From::Constant, constants_.cell(captured), copied});
  }

  if (routine_.isMethod && request_.semantics.calls.methodsCheckReceiver) {
    emit(Opcode::CheckReceiver, function.mark);
  }
  const auto receive = [&](int received, Register where) {
    state_.registerOf[static_cast<std::size_t>(received)] = where;
    if (variable(received).storage == Storage::Cell) {
      emit(Opcode::NewCell, function.mark, where, 0, 0, true);
    }
  };
  for (const Node* parameter : function[0].children) {
    receive(parameter->index, take());
  }
  routine_.parameters = free_;
  if (scope.ownName >= 0) {
    emit(Opcode::Move, function.mark, free_, -1); // the callee lies just below the frame
    receive(scope.ownName, take());
  }
  enterScope(scope.scope, function.mark);
  statement(function[1]);
  finish(function.mark);
}

void RoutineCompiler::finish(Span span) {
  returnFrom(nullptr, span);
  appendDetours();
  passKnownTests(routine_.code);
  if (const std::vector<eval::Instruction>& code = routine_.code;
      routine_.parameters > 0 && code[0].code == Opcode::GetMember && code[0].b == 0 &&
      code[1].code == Opcode::Return && code[1].a == code[0].a) {
    routine_.getterCache = code[0].c;
  }
  eval::fuse(routine_.code);
  state_.chunk.routines[static_cast<std::size_t>(number_)] = std::move(routine_);
}

RoutineCompiler::Register RoutineCompiler::take(std::int32_t count) {
  free_ += count;
  requireAddressable(static_cast<std::size_t>(free_));
  routine_.frameSize = std::max(routine_.frameSize, free_);
  return free_ - count;
}

std::size_t RoutineCompiler::emit(Opcode code, Span span, std::int32_t a, std::int32_t b, std::int32_t c, bool flag,
                                  ir::Op op) {
  Budget::tick();
  state_.chunk.writes = state_.chunk.writes || writes(code, op, flag);
  const eval::Operands kinds = operandsOf(code);
  routine_.code.push_back(
      eval::Instruction{code, op, flag, 0, encoded(kinds.a, a), encoded(kinds.b, b), encoded(kinds.c, c)});
  routine_.spans.push_back(span);
  return routine_.code.size() - 1;
}

void RoutineCompiler::aim(std::size_t jump, std::size_t target) {
  requireAddressable(std::max(jump, target));
  routine_.code[jump].aim(routine_.code.data() + target);
}

void RoutineCompiler::aimAll(Jumps& jumps, std::size_t target) {
  for (const std::size_t jump : jumps) {
    aim(jump, target);
  }
  jumps.clear();
}

void RoutineCompiler::move(Register target, Register source, Span span) {
  if (target != source && target != nowhere) {
    emit(Opcode::Move, span, target, source);
  }
}

void RoutineCompiler::loadPlain(Register target, eval::Value value, Span span) {
  emit(Opcode::Constant, span, target, constants_.plain(value));
}

const lower::Variable& RoutineCompiler::variable(int number) const {
  return request_.resolution.variables[static_cast<std::size_t>(number)];
}

/// `nowhere` unless the node names a variable whose value lies in a register of this frame.
RoutineCompiler::Register RoutineCompiler::registerOf(const Node& name) const {
  const bool namesVariable = name.is(ir::NodeKind::Name) || name.is(ir::NodeKind::Declare);
  return namesVariable && variable(name.index).storage == Storage::Register
             ? state_.registerOf[static_cast<std::size_t>(name.index)]
             : nowhere;
}

void RoutineCompiler::enterScope(int scope, Span span) {
  if (scope < 0) {
    return;
  }
  for (const int member : request_.resolution.scopes[static_cast<std::size_t>(scope)]) {
    const lower::Variable& described = variable(member);
    Register& where = state_.registerOf[static_cast<std::size_t>(member)];
    if (where != nowhere || described.storage > Storage::Cell) {
      continue; // a parameter, or not in this frame
    }
    where = take();
    if (described.storage == Storage::Cell) {
      emit(Opcode::NewCell, span, where);
    } else if (described.mayStayUnset) {
      loadPlain(where, {}, span);
    }
  }
}

void RoutineCompiler::load(const Node& name, Register target) {
  const Register home = state_.registerOf[static_cast<std::size_t>(name.index)];
  if (name.capture >= 0) {
    emit(Opcode::GetCapture, name.mark, target, name.capture);
  } else if (variable(name.index).storage == Storage::Register) {
    move(target, home, name.mark);
  } else if (variable(name.index).storage == Storage::Cell) {
    emit(Opcode::GetCell, name.mark, target, home);
  } else {
    emit(Opcode::GetGlobal, name.mark, target, constants_.cell(name.index));
  }
}

void RoutineCompiler::store(const Node& name, Register source, bool declaring) {
  const Register home = state_.registerOf[static_cast<std::size_t>(name.index)];
  if (name.is(ir::NodeKind::Name) && name.capture >= 0) {
    emit(Opcode::SetCapture, name.mark, source, name.capture);
  } else if (variable(name.index).storage == Storage::Register) {
    move(home, source, name.mark);
  } else if (variable(name.index).storage == Storage::Cell) {
    emit(Opcode::SetCell, name.mark, source, home);
  } else {
    emit(Opcode::SetGlobal, name.mark, source, constants_.cell(name.index), 0,
         !declaring && !request_.semantics.assignmentMakesGlobal &&
             !(variable(name.index).readsItself && request_.scopes.topLevelStartsUnset));
  }
}

void RoutineCompiler::evaluateInto(const Node& name, const Node& value, bool declaring) {
  const Temporaries temporaries(*this);
  if (const Register home = registerOf(name); home != nowhere && writesOnce(value)) {
    const Register outer = std::exchange(assigned_, home);
    expression(value, home);
    assigned_ = outer;
  } else {
    store(name, operand(value), declaring);
  }
}

} // namespace polyexpr::compile
