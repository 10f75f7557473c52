#include "translate/source/operations.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"
#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

using eval::Value;

std::optional<Value> valueOf(const Node& literal, eval::Machine& machine, eval::Machine::Pins& pin) {
  switch (literal.tag) {
  case Tag::Null: return Value{};
  case Tag::Bool: return Value::ofBool(literal.number.sign() != 0);
  case Tag::Number:
    return pin(literal.kinds == Kind::Real ? machine.real(literal.number) : machine.integer(literal.number));
  case Tag::String: return pin(machine.heap.string(literal.name));
  default: break;
  }
  const bool isOperator =
      literal.is(Tag::Operation) &&
      ((ir::binaryOps - ir::logicalOps) | ir::signOps | ir::OpSet{Op::Not, Op::BitNot}).has(literal.op);
  std::vector<Value> parts;
  if (isOperator || literal.is(Tag::List)) {
    for (const Node* part : literal.parts) {
      const std::optional<Value> value = valueOf(*part, machine, pin);
      if (!value) {
        return std::nullopt;
      }
      parts.push_back(*value);
    }
  }
  if (isOperator) {
    return pin(parts.size() == 1 ? machine.unary(literal.op, parts[0])
                                 : machine.binary(literal.op, parts[0], parts[1]));
  }
  return literal.is(Tag::List) ? std::optional(pin(machine.heap.array(parts))) : std::nullopt;
}

/// Null for a value that no literal gives exactly.
Node* literalOf(Value value, Program& program) {
  switch (value.kind()) {
  case Kind::Null: return program.null();
  case Kind::Bool: return program.boolean(!value.isFalse());
  case Kind::Integer: return program.number(eval::numberOf(value));
  case Kind::Real: {
    const number::Number exact = eval::numberOf(value);
    const number::Context& context = program.settings.numbers;
    const std::string digits = number::decimalText(exact.sign() < 0 ? negate(exact) : exact, 0, context);
    const bool ends = exact.isExact() &&
                      compare(number::parseReal(digits, 10, context), exact.sign() < 0 ? negate(exact) : exact) == 0;
    return ends ? program.number(exact, Kind::Real) : nullptr;
  }
  case Kind::String: {
    const std::string_view text = eval::textOf(value);
    program.noteText(text);
    return findInvalidUtf8(text) == std::string_view::npos ? program.string(text) : nullptr;
  }
  default: return nullptr;
  }
}

} // namespace

const library::Function* methodRow(const Language& source, Kind receiver, std::string_view key, std::size_t operands) {
  const std::vector<eval::Hook>& hooks = source.semantics.hooks.hooks;
  const auto hook = std::ranges::find(hooks, hookOf(key), &eval::Hook::op);
  const library::Function* best = nullptr;
  const std::string name = hook != hooks.end()       ? std::string(hook->name)
                           : hookOf(key) != Op::None ? withoutSelectors(source.syntax.operators.spelling(hookOf(key)))
                                                     : std::string(key.substr(0, key.find(' '))); // before any types
  for (const library::Function* row : source.library.named(name)) {
    const KindSet takes = row->hasReceiver && !row->parameters.empty() ? row->parameters.front() : KindSet{};
    const bool isOfBuiltInClass = receiver == Kind::Object && takes == Kind::Object; // no instance of ours is
    const bool isBetter = best == nullptr || takes.size() < best->parameters.front().size() ||
                          (takes == best->parameters.front() && row->parameters.size() == operands &&
                           best->parameters.size() != operands);
    if (takes.has(receiver) && !isOfBuiltInClass && isBetter && (row->run != nullptr || row->op != Op::None)) {
      best = row;
    }
  }
  return best;
}

Node* OperationLowering::converted(const Node& literal, Kind kind) {
  eval::Machine machine(source_.semantics, program_.settings); // such a literal is just another way to write a number
  return program_.number(eval::numberOf(source_.semantics.convert(machine, machine.heap.string(literal.name), kind)),
                         kind);
}

Node* OperationLowering::folded(const library::Function& row, const Operands& operands) {
  if (row.effect != library::Effect::Pure || row.isConstant() || row.run == nullptr) {
    return nullptr;
  }
  eval::Machine machine(source_.semantics, program_.settings);
  eval::Machine::Pins pin(machine);
  std::vector<Value> arguments;
  try {
    for (const Operand& operand : operands) {
      const std::optional<Value> argument = valueOf(*operand.written, machine, pin);
      if (!argument) {
        return nullptr;
      }
      arguments.push_back(*argument);
    }
    arguments.resize(row.isVariadic ? std::max(arguments.size(), row.parameters.size()) : row.parameters.size());
    for (std::size_t position = 0; position < row.parameters.size(); ++position) {
      if (!row.parameters[position].has(arguments[position].kind())) {
        return nullptr;
      }
    }
    const Value result = row.run(machine, arguments);
    constexpr std::size_t copies = 8; // in the tree, in the text, and on both sides of the check
    machine.heap.requireRoom(program_.foldedBytes += result.onHeap() ? copies * result.object->bytes() : 0);
    return literalOf(result, program_);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Runtime || error.unsupported) {
      throw;
    }
    return program_.failure("wrong argument");
  }
}

Node* OperationLowering::argument(const library::Function& row, std::size_t position, const Operand& operand) {
  const KindSet declared = row.parameters[position];
  const KindSet wanted = declared.has(source_.semantics.mapKind) ? declared | Kind::Map : declared;
  if (operand.type.is(wanted) || (source_.notation.hasStaticTypes && !operand.type.has(Kind::Null))) {
    return use(operand);
  }
  if (source_.semantics.calls.convertsArguments && (position > 0 || !row.hasReceiver) &&
      ir::scalarKinds.has(wanted.first())) {
    return convert(operand, wanted.first());
  }
  return operand.type.meets(wanted) ? use({operand.variable, operand.type.only(wanted), operand.written, true})
                                    : program_.failure("wrong type");
}

Node* OperationLowering::libraryCall(const library::Function& row, Operands operands) {
  const std::size_t fixed = row.parameters.size();
  if (source_.semantics.calls.exactArity && (operands.size() < fixed || (operands.size() > fixed && !row.isVariadic))) {
    return program_.failure("wrong number of arguments");
  }
  if (Node* literal = program_.isSecondTry ? folded(row, operands) : nullptr) {
    return literal;
  }
  const bool isDefined = !row.helper.empty();
  if (!isDefined && row.op != Op::None && operands.size() == fixed) {
    if (fixed == 1) {
      return row.op == Op::Size && operands[0].type.is(Kind::String) ? intrinsic(Intrinsic::ByteCount, use(operands))
                                                                     : unary(row.op, operands[0], false);
    }
    return binary(row.op, operands[row.op == Op::In ? 1 : 0], operands[row.op == Op::In ? 0 : 1], false);
  }
  Nodes arguments;
  for (std::size_t position = 0; position < fixed; ++position) {
    arguments.push_back(position < operands.size()                 ? argument(row, position, operands[position])
                        : row.parameters[position].has(Kind::Null) ? program_.null()
                                                                   : program_.failure("wrong type"));
  }
  if (row.isVariadic) {
    Node* rest = arguments.emplace_back(
        program_.make(Tag::List, use(std::span(operands).subspan(std::min(fixed, operands.size())))));
    rest->site = node_.function->site; // which is the same each time that this is lowered
  }
  if (isDefined) {
    return helper(row.helper, std::move(arguments));
  }
  if (row.intrinsic == library::Intrinsic::None) {
    return unsupported(fmt::format("polyexpr has no translation of {}", quote(row.name)));
  }
  if (traitsOf(row.intrinsic).result == Kind::Real) {
    std::ranges::transform(arguments, arguments.begin(),
                           [&](Node* one) { return intrinsic(Intrinsic::ToReal, {one}); });
  }
  return intrinsic(row.intrinsic, std::move(arguments));
}

} // namespace polyexpr::translate
