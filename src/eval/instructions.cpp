// The full meaning of the instructions. The inner loop comes here for whatever it does not handle in line.

#include "eval/machine.h"

#include "eval/primitives.h"
#include "text/unicode.h"

namespace polyexpr::eval {

bool Machine::perform(const Instruction& instruction, Value* registers, const Closure& closure) {
  const Value* constants = closure.unit.constants.data();
  const auto [code, op, flag, orders, a, b, c] = instruction;
  switch (code) {
  case Opcode::GetGlobal:
  case Opcode::SetGlobal: // of one that is unset
    registers[a] =
        readUnsetGlobal(closure.unit.chunk->constants[static_cast<std::size_t>(b)], code == Opcode::SetGlobal);
    return false;
  case Opcode::Add:
  case Opcode::Subtract:
  case Opcode::Multiply:
  case Opcode::Divide:
  case Opcode::Remainder:
  case Opcode::Binary: registers[a] = binary(op, registers[b], registers[c]); return false;
  case Opcode::AddConstant:
  case Opcode::SubtractConstant:
  case Opcode::MultiplyConstant:
  case Opcode::DivideConstant:
  case Opcode::RemainderConstant:
  case Opcode::BinaryConstant: registers[a] = binary(op, registers[b], constants[c]); return false;
  case Opcode::Unary: registers[a] = unary(op, registers[b]); return false;

  case Opcode::JumpIf: return truthy(registers[b]) == flag;
  case Opcode::CompareJump: return truthy(binary(op, registers[b], registers[c])) == flag;
  case Opcode::CompareJumpConstant: return truthy(binary(op, registers[b], constants[c])) == flag;
  case Opcode::ShortCircuit: return shortCircuits(op, registers[b]);
  case Opcode::Advance: {
    const Value iteration = registers[b];
    const std::optional<Value> element = iteration.is(Tag::Iterator) ? advanceIterator(*this, iteration.as<Iterator>())
                                                                     : semantics.advance(*this, iteration);
    registers[c] = element.value_or(Value{});
    return element.has_value();
  }

  case Opcode::GetMember: registers[a] = semantics.getMember(*this, registers[b], constants[c]); return false;
  case Opcode::GetInherited:
    registers[a] = semantics.getInherited(*this, registers[b].as<Object>(), constants[c]);
    return false;
  case Opcode::Bind: registers[a] = heap.bind(registers[a], registers[b]); return false;
  case Opcode::SetMember: semantics.setMember(*this, registers[b], constants[c], registers[a]); return false;
  case Opcode::GetIndex: registers[a] = semantics.getIndex(*this, registers[b], registers[c]); return false;
  case Opcode::SetIndex:
    registers[a] = semantics.setIndex(*this, registers[b], registers[c], registers[a], flag);
    return false;
  case Opcode::Locate: semantics.locate(*this, op, registers[b], registers[c]); return false;
  case Opcode::Slice:
    registers[a] = semantics.slice(*this, registers[a], registers[a + 1], registers[a + 2]);
    return false;
  case Opcode::Iterate: registers[a] = semantics.iterate(*this, registers[a]); return false;

  case Opcode::Throw: {
    constexpr std::size_t longest = 1000;
    const std::string thrown = text(registers[a]);
    raiseAs(thrown, fmt::format("nothing catches the error '{}'", abbreviated(thrown, longest)));
  }
  case Opcode::CheckReceiver:
    runtimeError("a method needs an object as its first argument, not {}", semantics.typeName(registers[0]));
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

/// The instructions that make values.
void Machine::build(const Instruction& instruction, Value* registers, const Closure& closure) {
  const Value* constants = closure.unit.constants.data();
  const auto [code, op, flag, orders, a, b, c] = instruction;
  Value& target = registers[a];
  switch (code) {
  case Opcode::NewCell: target = heap.cell(flag ? target : Value{}); break;
  case Opcode::NewString: target = heap.string(std::string(textOf(constants[b]))); break;
  case Opcode::NewSymbol:
    target = Value::ofObject(Tag::Symbol, heap.make<String>(std::string(textOf(constants[b]))));
    break;
  case Opcode::NewArray:
    target = heap.array({});
    heap.reserve(target.as<Array>(), static_cast<std::size_t>(b));
    break;
  case Opcode::NewMap: target = heap.object(semantics.mapKind == ir::Kind::Map ? Tag::Map : Tag::Object); break;
  case Opcode::AddElement: heap.append(target.as<Array>(), registers[b]); break;
  case Opcode::AddEntry:
    if (target.is(Tag::Class)) {
      heap.put(target.as<Object>(), registers[b], registers[c]);
    } else {
      semantics.addEntry(*this, target, registers[b], registers[c]);
    }
    break;
  case Opcode::AppendText: {
    auto& whole = target.as<String>();
    if (const Value piece = registers[b]; piece.is(Tag::String)) {
      whole.join(heap, whole, piece.as<String>());
    } else {
      whole.join(heap, whole, String(flag ? printed(piece) : text(piece)));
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
      made = makeClosure(closure.unit.chunk->routines[static_cast<std::size_t>(b)], registers, closure);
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
  auto* made = heap.make<Closure>(routine, outer.unit);
  made->captures.reserve(routine.captures.size());
  for (const auto [from, index, copied] : routine.captures) {
    const auto position = static_cast<std::size_t>(index);
    const Value cell = from == CaptureSource::From::Register  ? registers[position]
                       : from == CaptureSource::From::Capture ? outer.captures[position]
                                                              : outer.unit.constants[position];
    made->captures.push_back(copied ? heap.cell(semantics.copy(*this, cell.as<Cell>().value)) : cell);
  }
  heap.grew(made->captures.size() * sizeof(Value));
  return Value::ofObject(Tag::Closure, made);
}

} // namespace polyexpr::eval
