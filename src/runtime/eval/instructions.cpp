// The full meaning of the instructions. The inner loop comes here for whatever it does not handle in line.

#include "runtime/eval/machine.h"

#include "base/text/unicode.h"
#include "runtime/eval/fusion.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::eval {

using ir::Op;

/// A literal stands for a new string where each evaluation makes one. Only a hook could tell, so fast paths make none.
inline Value Machine::lastOperand(const Instruction& instruction, Slots registers, const Closure& closure) {
  const Operand kind = operandsOf(plainOf(instruction.code)).c;
  const Value value = (kind == Operand::K ? Slots(closure.constants) : registers)[instruction.c];
  const bool isFresh =
      kind == Operand::K && value.is(Tag::String) && semantics.stringLiterals == StringLiterals::OnePerEvaluation;
  return isFresh ? heap.copyOf(value.as<String>()) : value;
}

/// The truth of an operand, as the operator that it is the last one of takes it.
bool Machine::truthAs(Op op, Value operand) {
  switch (op) {
  case Op::None: return truthy(operand);
  case Op::Not: return !truthy(unary(op, operand));
  default: return truthy(binary(op, Value::ofBool(op == Op::And), operand));
  }
}

bool Machine::perform(const Instruction& instruction, Slots registers, const Closure& closure) {
  const auto [code, op, flag, detail, a, b, c] = instruction;
  switch (plainOf(code)) {
#define POLYEXPR_CASE(name, a, b, c, handling) case Opcode::name:
    POLYEXPR_BINARY_INSTRUCTIONS(POLYEXPR_CASE)
    registers[a] = binary(op, registers[b], lastOperand(instruction, registers, closure));
    return false;
#undef POLYEXPR_CASE
  case Opcode::GetGlobal:
  case Opcode::SetGlobal: {
    Value& global = Slots(closure.constants)[b].as<Cell>().value;
    const bool sets = code == Opcode::SetGlobal;
    if (global.is(Tag::Unset) && (!sets || flag)) {
      registers[a] = readUnsetGlobal(*closure.unit.chunk, b / valueBytes, sets);
    } else if (!sets) {
      registers[a] = global;
    } else {
      global = registers[a];
    }
    return false;
  }
  case Opcode::Negate:
  case Opcode::Not:
  case Opcode::Step:
  case Opcode::Size:
  case Opcode::Unary: registers[a] = unary(op, registers[b]); return false;
  case Opcode::Own:
    registers[a] = semantics.applyOwn(*this, op, registers[b], ir::unaryOps.has(op) ? Value{} : registers[c], flag);
    return false;

  case Opcode::JumpIf: return truthAs(op, registers[b]) == flag;
  case Opcode::ShortCircuit: return shortCircuits(op, registers[b]);
  case Opcode::CompareJump:
  case Opcode::CompareJumpConstant:
    return truthy(binary(op, registers[b], lastOperand(instruction, registers, closure))) == flag;
  case Opcode::Iterate:
    registers[a] = semantics.iterate(*this, registers[a]);
    registers[a + valueBytes] = {};
    return false;
  case Opcode::Advance: {
    const Value iteration = registers[b];
    const std::optional<Value> element = iteration.is(Tag::Iterator) ? advanceIterator(*this, iteration.as<Iterator>())
                                                                     : semantics.advance(*this, iteration);
    registers[c] = element.value_or(registers[c]);
    return element.has_value();
  }

  case Opcode::GetMember:
  case Opcode::GetMethod:
  case Opcode::SetMember:
  case Opcode::GetInherited:
  case Opcode::GetIndex:
  case Opcode::GetIndexConstant:
  case Opcode::SetIndex:
  case Opcode::LocateIndex:
  case Opcode::LocateMember:
  case Opcode::Slice: access(instruction, registers, closure); return false;

  case Opcode::TryElement:
  case Opcode::TryStore:
  case Opcode::TryAppend:
  case Opcode::TryCount:
  case Opcode::TryCounting:
  case Opcode::TryUnshared: return false; // the call follows

  case Opcode::Throw: {
    constexpr std::size_t longest = 1000;
    const std::string thrown = text(registers[a]);
    raiseAs(thrown, fmt::format("nothing catches the error '{}'", abbreviated(thrown, longest)));
  }
  case Opcode::CheckReceiver:
    if (!registers[a].is(Tag::Object)) {
      runtimeError("a method needs an object as its first argument, not {}", semantics.typeName(registers[a]));
    }
    return false;
  case Opcode::Show:
    if (!registers[a].is(Tag::Unset) && !(flag && registers[a].is(Tag::Null))) {
      print(printed(registers[a]) + "\n");
    }
    return false;
  case Opcode::Print: print(printed(registers[a]) + (flag ? "\n" : "")); return false;
  case Opcode::Trace:
    if (settings.trace) { // a traced function may outlive its explanation
      settings.trace(closure.routine.spans[static_cast<std::size_t>(&instruction - closure.routine.code.data())],
                     registers[a]);
    }
    return false;
  default: build(instruction, registers, closure); return false;
  }
}

/// The instructions for members and elements.
void Machine::access(const Instruction& instruction, Slots registers, const Closure& closure) {
  const auto [code, op, flag, detail, a, b, c] = instruction;
  Value* const slots = &registers[a];
  switch (plainOf(code)) {
  case Opcode::GetMember: slots[0] = semantics.getMember(*this, registers[b], closure.cacheAt(c).name); break;
  case Opcode::GetMethod: getMethod(slots, registers[b], closure.cacheAt(c), flag); break;
  case Opcode::SetMember: semantics.setMember(*this, registers[b], closure.cacheAt(c).name, slots[0]); break;
  case Opcode::GetInherited:
    slots[0] = semantics.getInherited(*this, registers[b].as<Object>(), Slots(closure.constants)[c]);
    break;
  case Opcode::SetIndex: {
    Pins pin(*this);
    Value container = registers[b];
    Value key = registers[c];
    if (op != Op::None) {
      semantics.locate(*this, op, container, key);
    }
    const Value result = semantics.setIndex(*this, pin(container), pin(key), slots[0], flag);
    slots[0] = flag ? result : slots[0];
    break;
  }
  case Opcode::LocateIndex:
    slots[1] = registers[c];
    slots[0] = registers[b];
    semantics.locate(*this, Op::Index, slots[0], slots[1]);
    break;
  case Opcode::LocateMember: semantics.locate(*this, Op::Member, slots[0], slots[0]); break;
  case Opcode::Slice: slots[0] = semantics.slice(*this, slots[0], slots[1], slots[2]); break;
  default: slots[0] = semantics.getIndex(*this, registers[b], lastOperand(instruction, registers, closure));
  }
}

void Machine::getMethod(Value* slots, Value holder, MemberCache& cache, bool alwaysPassesHolder) {
  const Value member = semantics.getMember(*this, holder, cache.name);
  if (alwaysPassesHolder || !member.is(Tag::Bound)) {
    slots[0] = member;
    slots[1] = alwaysPassesHolder ? holder : Value::unset();
    return;
  }
  slots[0] = member.as<Bound>().function;
  slots[1] = member.as<Bound>().receiver;
  const bool goesByKind = (ir::scalarKinds | ir::Kind::Array).has(holder.kind()) ||
                          (holder.is(Tag::Map) && cache.holders.has(ir::Kind::Map) &&
                           holder.as<Object>().members.find(cache.name) == nullptr);
  if (goesByKind && slots[0].is(Tag::Builtin) && !hasUnusualMembers_) {
    cache.receivers = holder.kind();
    cache.method = slots[0].builtin;
  }
}

/// The instructions that make values.
void Machine::build(const Instruction& instruction, Slots registers, const Closure& closure) {
  const Slots constants(closure.constants);
  const auto [code, op, flag, detail, a, b, c] = instruction;
  Value& target = registers[a];
  switch (plainOf(code)) {
  case Opcode::NewCell: target = heap.cell(flag ? target : Value{}); break;
  case Opcode::Bind: target = heap.bind(target, registers[b]); break;
  case Opcode::NewString: target = heap.copyOf(constants[b].as<String>()); break;
  case Opcode::NewSymbol: target = heap.symbol(textOf(constants[b])); break;
  case Opcode::NewArray:
    target = heap.array({});
    heap.reserve(target.as<Array>(), static_cast<std::size_t>(b));
    break;
  case Opcode::NewMap:
    target = heap.object(semantics.mapKind == ir::Kind::Map ? Tag::Map : Tag::Object);
    target.as<Object>().members.reserve(heap, static_cast<std::size_t>(b));
    break;
  case Opcode::AddElement: elementsOf(target).push_back(registers[b]); break;
  case Opcode::AddEntry:
    if (target.is(Tag::Class)) {
      heap.put(target.as<Object>(), registers[b], registers[c]);
    } else {
      semantics.addEntry(*this, target, registers[b], registers[c]);
    }
    break;
  case Opcode::AppendText:
  case Opcode::AppendTextConstant: {
    auto& whole = registers[b].as<String>();
    if (const Value piece = lastOperand(instruction, registers, closure); piece.is(Tag::String)) {
      whole.join(heap, whole, piece.as<String>());
    } else {
      whole.join(heap, whole, heap.string(flag ? printed(piece) : text(piece)).as<String>());
    }
    break;
  }
  case Opcode::NewClass:
    if (flag && !target.is(Tag::Class)) {
      raise({.cause = Fault::Cause::ArgumentKind, .subject = target, .wanted = ir::Kind::Class},
            fmt::format("a class must derive from a class, not from {}", semantics.typeName(target)));
    }
    if (flag && target.object->builtIn) {
      unsupported(ErrorKind::Runtime, {}, "deriving from a built-in class");
    }
    target = declareClass(constants[c].as<Cell>(), constants[b].as<String>(), flag ? &target.as<Object>() : nullptr);
    break;
  default: { // NewClosure
    Value& made = flag ? constants[c].as<Cell>().value : target;
    if (!flag || !made.is(Tag::Closure)) {
      made = makeClosure(closure.unit.chunk->routines[static_cast<std::size_t>(b)], registers.first(), closure);
    }
    target = made;
  }
  }
}

Value Machine::declareClass(Cell& home, String& name, Object* parent) {
  if (!semantics.declarationsAreConstant || !home.value.is(Tag::Class)) {
    home.value = heap.object(Tag::Class);
  } else {
    for (const Object* ancestor = parent; ancestor != nullptr; ancestor = ancestor->parent) {
      if (ancestor == home.value.object) {
        runtimeError("a class cannot derive from itself");
      }
    }
  }
  home.value.as<Object>().name = &name;
  home.value.as<Object>().parent = parent;
  return home.value;
}

Value Machine::makeClosure(const Routine& routine, const Value* registers, const Closure& outer) {
  auto* made = heap.make<Closure>(heap, routine, outer.unit);
  Cell** next = made->captures;
  for (const auto [from, index, copied] : routine.captures) {
    Cell* cell = from == CaptureSource::From::Capture
                     ? outer.captures[index]
                     : &(from == CaptureSource::From::Register ? registers : outer.constants)[index].as<Cell>();
    *next++ = copied ? heap.make<Cell>(semantics.copy(*this, cell->value)) : cell;
  }
  return Value::ofObject(Tag::Closure, made);
}

} // namespace polyexpr::eval
