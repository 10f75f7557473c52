#include "translate/printer.h"

namespace polyexpr::translate {

using ir::Form;
using ir::Kind;
using ir::KindSet;
using ir::Op;
using ir::Side;

namespace {

constexpr ir::Operator suffix{"", Op::Member, Form::Suffix, 0};

Code plain(std::string text, KindSet kinds) { return {.text = std::move(text), .kinds = kinds, .isPlain = true}; }

} // namespace

std::string kindsText(KindSet kinds) {
  std::string text;
  for (const Kind kind : kinds) {
    text += fmt::format("{}{}", text.empty() ? "" : " or ", ir::kindName(kind));
  }
  return text;
}

Code Printer::null() const {
  return plain(std::string(idioms.isTyped() ? target.semantics.printing.null : target.syntax.nullWord), Kind::Null);
}

Code Printer::boolean(bool truth) const {
  return plain(std::string(truth ? target.syntax.trueWord : target.syntax.falseWord), Kind::Bool);
}

Code Printer::number(const number::Number& value, Kind kind) const {
  const number::Context context{.maxDigits = SIZE_MAX / 8}; // the source's limit has passed this literal
  const std::int64_t largest = native ? idioms.upstream.largestLiteral : INT64_MAX;
  Code code;
  if (const ir::Operator* minus = find(Op::Negate, Form::Prefix); minus != nullptr && value.sign() < 0) {
    code = unary(*minus, number(negate(value), kind), kind);
  } else if (kind == Kind::Integer && value.isSmall() && value.small() > largest) {
    constexpr std::int64_t billion = 1'000'000'000;
    code =
        binary(*find(Op::Multiply, Form::Binary), number(value.small() / billion, kind), number(billion, kind), kind);
    code = binary(*find(Op::Add, Form::Binary), code, number(value.small() % billion, kind), kind);
  } else {
    const bool needsPoint = kind == Kind::Real && value.isInteger() && !target.semantics.operands.oneNumberType;
    code = plain(number::decimalText(value, 0, context) + (needsPoint ? ".0" : ""), kind);
  }
  code.isPlain = true;
  code.number = value;
  return code;
}

Code Printer::string(std::string_view text) const {
  std::optional<std::string> literal = idioms.quote(text);
  if (!literal) {
    refuse("{} has no escapes, so it cannot write a string with a quote or a carriage return", target.title);
  }
  Code code = plain(std::move(*literal), Kind::String);
  code.isQuoted = true;
  return code;
}

Code Printer::read(const Slot& slot, KindSet kinds) const {
  Code code = plain(slot.name, kinds);
  const KindSet present = kinds - Kind::Null;
  if (idioms.isTyped() && present.empty()) { // the literal fits every optional
    return null();
  }
  if (!idioms.isTyped() || kinds == slot.kinds || present.size() > 1) {
    return code;
  }
  if (slot.kinds - Kind::Null != present) {
    code.text = fill(idioms.cast, {slot.name, typeName(present)});
  }
  if (!kinds.has(Kind::Null)) {
    code.text.insert(0, findUnary(Op::Unwrap)->spelling);
  }
  return code;
}

const ir::Operator* Printer::findUnary(Op op) const {
  const ir::Operator* prefix = find(op, Form::Prefix);
  return prefix != nullptr ? prefix : find(op, Form::Enclosing);
}

void Printer::absorb(Code& whole, const Code& part, std::size_t extraDepth) const {
  whole.depth = std::max(whole.depth, part.depth + extraDepth);
  whole.isPure = whole.isPure && part.isPure;
  whole.hasCall = whole.hasCall || part.hasCall;
  if (whole.depth > nestingLimit_) {
    limitReached(Limit::Nesting, static_cast<double>(nestingLimit_));
  }
}

Code Printer::bracketed(Code operand, const ir::Operator& outer, Side side) const {
  const ir::Operator* inner = operand.outermost;
  const auto upstreamNeeds = native ? idioms.upstream.needsBrackets : nullptr;
  if (inner != nullptr &&
      (ir::needsBrackets(outer, *inner, side) || (upstreamNeeds != nullptr && upstreamNeeds(outer, *inner)))) {
    operand.text.insert(0, target.syntax.operators.openGroup()).append(target.syntax.operators.closeGroup());
    ++operand.depth;
  }
  return operand;
}

Code Printer::unary(const ir::Operator& entry, Code operand, KindSet result) const {
  operand = bracketed(std::move(operand), entry, Side::Right);
  const bool encloses = entry.form == Form::Enclosing;
  const bool wouldFuse = entry.op != Op::Not && operand.text.starts_with(entry.spelling); // as in --a
  Code code{fmt::format("{}{}{}{}", entry.spelling, encloses || wouldFuse ? " " : "", operand.text, entry.closing),
            result, &entry};
  absorb(code, operand, 1);
  return code;
}

Code Printer::binary(const ir::Operator& entry, Code left, Code right, KindSet result) const {
  left = bracketed(std::move(left), entry, Side::Left);
  right = bracketed(std::move(right), entry, Side::Right);
  Code code{.kinds = result, .outermost = &entry};
  absorb(code, left, 0);
  absorb(code, right, 0);
  code.text = std::move(left.text); // a long chain grows in place
  code.text.append(" ").append(entry.spelling).append(" ").append(right.text);
  const bool mayFail = (ir::shiftOps | ir::OpSet{Op::Divide, Op::Remainder, Op::Power}).has(entry.op);
  code.isPure = code.isPure && (!mayFail || (right.number && right.number->sign() > 0));
  return code;
}

Code Printer::builtin(const BuiltinCall& function, Code operand, KindSet result) const {
  Code code{.kinds = result, .isCall = true};
  if (function.style == BuiltinCall::Style::Method) {
    operand = bracketed(std::move(operand), suffix, Side::Left);
    code.text = fmt::format("{}.{}()", operand.text, function.name);
    code.outermost = &suffix;
  } else if (function.style == BuiltinCall::Style::Enclosing) {
    code.text = fmt::format("{} {}{}", function.name, operand.text, idioms.closeEnclosing);
  } else {
    code.text = fill(idioms.call, {function.name, operand.text});
    code.hasCall = true;
  }
  absorb(code, operand, 1);
  return code;
}

Code Printer::call(std::string_view function, std::span<const Code> arguments, KindSet result) const {
  Code code{.kinds = result, .isPure = false, .isCall = true, .hasCall = true};
  std::string list;
  for (const Code& argument : arguments) {
    list.append(list.empty() ? "" : idioms.separator).append(argument.text);
    absorb(code, argument, 1);
  }
  code.text = fill(idioms.call, {function, list});
  return code;
}

Code Printer::interpolate(Code left, Code right) const {
  const std::string_view mark = target.syntax.quoteMark;
  Code code{.kinds = Kind::String, .isQuoted = true};
  for (Code* side : {&left, &right}) {
    absorb(code, *side, side->isQuoted ? 0 : 1);
    if (!side->isQuoted) {
      side->text = fmt::format("{0}{1}{2}{1}{0}", mark, idioms.interpolationMark, side->text);
    }
  }
  code.text = std::move(left.text);
  code.text.replace(code.text.size() - mark.size(), mark.size(), right.text, mark.size());
  return code;
}

Code Printer::calledOnTheSpot(Code value) {
  std::string statements;
  for (const Line& one : capture([&] { give(value); })) {
    statements.append(statements.empty() ? "" : " ").append(one.text);
  }
  value.text = fill(idioms.inlineCall, {statements, typeName(value.kinds)});
  value.isCall = value.hasCall = true;
  return value;
}

Code Printer::conditional(Code condition, Code yes, Code no) {
  const ir::Operator* entry = find(Op::Conditional, Form::Ternary);
  Code code{.kinds = yes.kinds | no.kinds, .outermost = entry};
  for (const Code* one : {&condition, &yes, &no}) {
    absorb(code, *one, 1);
  }
  if (entry != nullptr) {
    code.text = fmt::format("{} {} {} {} {}", bracketed(std::move(condition), *entry, Side::Left).text, entry->spelling,
                            yes.text, entry->closing, bracketed(std::move(no), *entry, Side::Right).text);
    return code;
  }
  code.unfolding = std::make_shared<const Code::Unfolding>([this, condition, yes, no](const Sink& sink, bool leaves) {
    part(fill(idioms.openIf, {condition.text}), [&] { deliver(yes, sink, leaves); });
    if (leaves) {
      line(idioms.closeBlock);
      deliver(no, sink, leaves);
    } else {
      block(idioms.openElse, [&] { deliver(no, sink, leaves); });
    }
  });
  return calledOnTheSpot(std::move(code));
}

std::optional<std::string> Printer::compound(const Slot& slot, const Code& value,
                                             const std::optional<Update>& update) const {
  const ir::Operator* entry = update ? find(update->op, Form::Binary) : nullptr;
  if (entry == nullptr || binary(*entry, plain(slot.name, {}), update->operand, {}).text != value.text) {
    return std::nullopt; // the operation has been rewritten
  }
  if (const ir::Operator* own = find(update->op, Form::Assignment)) {
    return fmt::format("{} {} {}", slot.name, own->spelling, update->operand.text);
  }
  return idioms.update.empty() ? std::nullopt
                               : std::optional(fill(idioms.update, {slot.name, update->operand.text, entry->spelling}));
}

Code Printer::assignment(const Slot& slot, Code value, const std::optional<Update>& update) {
  const ir::Operator* entry = find(Op::Assign, Form::Assignment);
  Code code{.kinds = value.kinds, .outermost = entry, .isPure = false};
  absorb(code, value, 1);
  code.unfolding = std::make_shared<const Code::Unfolding>([this, slot, value, update](const Sink& sink, bool) {
    assign(slot, value, update);
    sink(read(slot, value.kinds));
  });
  if (entry == nullptr) {
    return calledOnTheSpot(std::move(code));
  }
  code.text = compound(slot, value, update).value_or(fmt::format("{} {} {}", slot.name, entry->spelling, value.text));
  return code;
}

} // namespace polyexpr::translate
