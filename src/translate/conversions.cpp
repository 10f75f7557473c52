#include "translate/rewriter.h"

namespace polyexpr::translate {

using ir::Form;
using ir::Kind;
using ir::KindSet;
using ir::Op;

namespace {

constexpr std::array<std::string_view, 1> valueName{"value"};

} // namespace

Code Rewriter::toNumber(Code operand, Kind kind) {
  if (operand.is(kind)) {
    return operand;
  }
  if (operand.is(Kind::Bool)) {
    return formula(
        kind == Kind::Real ? "boolToReal" : "boolToInteger", {operand}, kind,
        [&](Operands one) { return out_.conditional(one[0], out_.number(1, kind), out_.number(0, kind)); }, true);
  }
  if (kind == Kind::Real && operand.number) {
    return out_.number(*operand.number, kind);
  }
  if (kind == Kind::Real && rules_.oneNumberType) {
    operand.kinds = kind;
    return operand;
  }
  took(Route::Rewritten);
  if (kind == Kind::Real && out_.native && out_.idioms.upstream.widensThroughText) {
    operand = ownText(std::move(operand));
  }
  if (const BuiltinCall* function = findBuiltin(kind == Kind::Real ? Op::ToReal : Op::ToInteger, operand.kinds)) {
    return out_.builtin(*function, std::move(operand), kind);
  }
  if (kind == Kind::Real) {
    return own(Op::Multiply, kind, std::move(operand), out_.number(1, kind));
  }
  if (!rules_.oneNumberType) {
    return truncate(std::move(operand));
  }
  return formula("truncate", {operand}, kind, [&](Operands one) {
    const Code fraction = binary(Op::Remainder, Kind::Real, one[0], out_.number(1, Kind::Real));
    return wholeToInteger(binary(Op::Subtract, Kind::Real, one[0], fraction));
  });
}

Code Rewriter::wholeToInteger(Code operand) {
  if (operand.number) {
    return out_.number(*operand.number, Kind::Integer);
  }
  operand.kinds = rules_.oneNumberType ? Kind::Integer : operand.kinds;
  return toNumber(std::move(operand), Kind::Integer);
}

Code Rewriter::after(std::vector<Code> operands, const Code& constant) {
  took(Route::Rewritten);
  std::erase_if(operands, [](const Code& one) { return one.isPure; });
  Code result = constant;
  for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand) {
    result = helper("after", std::array<std::string_view, 2>{"effect", "value"}, std::array{*operand, result},
                    constant.kinds, [&](Operands both) { out_.give(both[1]); });
  }
  return result;
}

/// Whether the target can turn the operand into text, and gets what `style` would.
bool Rewriter::hasSameText(const Code& operand, const eval::PrintRules& style) const {
  const eval::PrintRules& mine = out_.target.semantics.printing;
  KindSet agreeing{Kind::String, Kind::Integer};
  if (style.wholeRealHasPoint == mine.wholeRealHasPoint && (!out_.native || &style == &mine)) {
    agreeing |= Kind::Real;
  }
  if (findBuiltin(Op::ToString, ir::scalarKinds) != nullptr) {
    agreeing |= style.yes == mine.yes ? Kind::Bool : agreeing;
    agreeing |= style.null == mine.null ? Kind::Null : agreeing;
  }
  return (operand.kinds - agreeing).empty() && (operand.kinds.size() == 1 || !out_.idioms.isTyped());
}

Code Rewriter::ownText(Code operand) {
  if (operand.is(Kind::String)) {
    return operand;
  }
  if (!out_.idioms.interpolationMark.empty()) {
    return out_.interpolate(out_.string(""), std::move(operand));
  }
  if (const BuiltinCall* function = findBuiltin(Op::ToString, operand.kinds)) {
    return out_.builtin(*function, std::move(operand), Kind::String);
  }
  return out_.binary(*out_.find(Op::Add, Form::Binary), out_.string(""), std::move(operand), Kind::String);
}

Code Rewriter::toText(Code operand, const eval::PrintRules& style) {
  took(operand.is(Kind::String) ? Route::Direct : Route::Rewritten);
  if (hasSameText(operand, style)) {
    return ownText(std::move(operand));
  }
  if (operand.is(Kind::Null)) {
    return after({operand}, out_.string(style.null));
  }
  if (operand.is(Kind::Real)) {
    return realText(std::move(operand), style);
  }
  if (!operand.is(Kind::Bool)) {
    return optionalText(operand, style);
  }
  return formula(
      "boolText", {operand}, Kind::String,
      [&](Operands one) { return out_.conditional(one[0], out_.string(style.yes), out_.string(style.no)); }, true);
}

// The test is on the text, since a real that is not whole may still be rounded to a whole number.
Code Rewriter::realText(Code operand, const eval::PrintRules& style) {
  if (out_.native) {
    refuse("upstream {} turns a real into another text", out_.target.title);
  }
  const eval::PrintRules& mine = out_.target.semantics.printing;
  return helper("realText", valueName, std::array{std::move(operand)}, Kind::String, [&](Operands one) {
    const Code twice = toNumber(binary(Op::Multiply, Kind::Real, one[0], out_.number(2, Kind::Real)), Kind::Integer);
    const Slot nearest{"nearest", Kind::Integer, false};
    out_.declare(nearest, binary(Op::Subtract, Kind::Integer, twice, toNumber(one[0], Kind::Integer)));
    const auto spell = [&](const eval::PrintRules& rules) {
      return rules.wholeRealHasPoint ? join(out_.read(nearest), out_.string(".0"), mine) : ownText(out_.read(nearest));
    };
    out_.when(binary(Op::Equal, Kind::String, ownText(one[0]), spell(mine)), [&] { out_.give(spell(style)); });
    out_.give(ownText(one[0]));
  });
}

/// For a value of several kinds.
Code Rewriter::optionalText(const Code& operand, const eval::PrintRules& style) {
  const KindSet present = operand.kinds - Kind::Null;
  if (present.size() > 1 && (!out_.idioms.isTyped() || out_.native)) { // upstream crashes on such a parameter
    refuse("{} cannot give the same text for a value that may be {}", out_.target.title, kindsText(operand.kinds));
  }
  return helper("valueText", valueName, std::array{operand}, Kind::String, [&](Operands one) {
    const Slot slot{one[0].text, operand.kinds};
    for (const Kind kind : present) {
      out_.when(same(Op::NotEqual, out_.read(slot, {kind, Kind::Null}), out_.null()),
                [&] { out_.give(toText(out_.read(slot, kind), style)); });
    }
    out_.give(out_.string(style.null));
  });
}

Code Rewriter::join(Code left, Code right, const eval::PrintRules& style) {
  for (Code* side : {&left, &right}) {
    if (!hasSameText(*side, style)) {
      *side = toText(std::move(*side), style);
    } else if (out_.native && out_.idioms.upstream.hasNegativeZero && side->is(Kind::Integer) && !side->number) {
      *side = binary(Op::Add, Kind::Integer, std::move(*side), out_.number(0, Kind::Integer)); // -0 + 0 is 0
    }
  }
  if (!out_.idioms.interpolationMark.empty()) {
    took(Route::Rewritten);
    return out_.interpolate(std::move(left), std::move(right));
  }
  const Op op = out_.find(Op::Concatenate, Form::Binary) != nullptr ? Op::Concatenate : Op::Add;
  for (Code* side : {&left, &right}) {
    if (side->kinds.size() > 1 || rules_.find(op, left.kinds.first(), right.kinds.first()) != types::Domain::String) {
      *side = ownText(std::move(*side));
    }
  }
  return out_.binary(*out_.find(op, Form::Binary), std::move(left), std::move(right), Kind::String);
}

void Rewriter::print(std::vector<Code> values, std::string_view separator, const eval::PrintRules& style) {
  const Idioms& idioms = out_.idioms;
  // Where the target cannot print a bool, the source's words are as good as any.
  eval::PrintRules relaxed = out_.target.semantics.printing;
  relaxed.yes = style.yes;
  relaxed.no = style.no;
  relaxed.null = values.size() == 1 ? relaxed.null : style.null;
  const bool takesList =
      idioms.printSeparator && (idioms.printSeparator == separator || idioms.printSeparator->empty());

  std::vector<Code> parts;
  for (Code& value : values) {
    if (!parts.empty() && !separator.empty() && !(takesList && idioms.printSeparator == separator)) {
      parts.push_back(out_.string(separator));
    }
    const bool printsAsItIs = (values.size() == 1 || (takesList && !value.kinds.has(Kind::Null))) && !idioms.isTyped();
    const bool isScalar = value.kinds.size() == 1 && (ir::numberKinds | Kind::String).has(value.kinds.first());
    parts.push_back(printsAsItIs || isScalar ? std::move(value) : toText(std::move(value), relaxed));
  }
  Code line = parts.empty() ? out_.string("") : std::move(parts.front());
  for (std::size_t next = 1; next < parts.size(); ++next) {
    if (takesList) {
      line.text.append(idioms.separator).append(parts[next].text);
    } else {
      line = join(std::move(line), std::move(parts[next]), out_.target.semantics.printing);
    }
  }
  out_.line(fill(idioms.print, {idioms.isTyped() ? ownText(std::move(line)).text : line.text}));
}

} // namespace polyexpr::translate
