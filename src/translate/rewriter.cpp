#include "translate/rewriter.h"

namespace polyexpr::translate {

using ir::Form;
using ir::Kind;
using ir::KindSet;
using ir::Op;
using types::Domain;

namespace {

constexpr std::array<std::string_view, 2> operandNames{"a", "b"};

Kind resultKind(Op op, Kind domain) { return types::resultOf(op, types::domainOf(domain)).value_or(domain); }

/// Integers and reals overlap in a dialect with one number type.
KindSet withBothNumbers(KindSet kinds) { return (kinds & ir::numberKinds).empty() ? kinds : kinds | ir::numberKinds; }

} // namespace

bool Rewriter::isTrusted(Op op, Kind domain, const Code& right) const {
  const bool isSmallLiteral = right.number && right.number->sign() > 0 && compare(*right.number, 64) < 0;
  return !out_.native || std::ranges::none_of(out_.idioms.upstream.operations, [&](const auto& faulty) {
    return faulty.ops.has(op) && faulty.kind == domain && (faulty.trust == Trust::Never || !isSmallLiteral);
  });
}

bool Rewriter::hasOperator(Op op, Kind domain, const Code& left, const Code& right) const {
  const bool widensBadly = out_.native && out_.idioms.upstream.widensThroughText && left.kinds != right.kinds;
  return out_.find(op, Form::Binary) != nullptr && !widensBadly &&
         rules_.find(op, left.kinds.first(), right.kinds.first()) == types::domainOf(domain);
}

/// The target's operator, with no more conversions than it needs, and those on literals first.
Code Rewriter::own(Op op, Kind domain, Code left, Code right) {
  for (Code* side : right.number && !left.number ? std::array{&right, &left} : std::array{&left, &right}) {
    if (domain == Kind::Real && !hasOperator(op, domain, left, right)) {
      const bool literalIsNoHelp = side == &right && !hasOperator(op, domain, left, {.kinds = domain}) &&
                                   hasOperator(op, domain, {.kinds = domain}, right);
      *side = literalIsNoHelp ? std::move(*side) : toNumber(std::move(*side), domain);
    }
  }
  return out_.binary(*out_.find(op, Form::Binary), std::move(left), std::move(right), resultKind(op, domain));
}

Code Rewriter::binary(Op op, Kind domain, Code left, Code right) {
  if (op == Op::Concatenate || (op == Op::Add && domain == Kind::String)) {
    return join(std::move(left), std::move(right), out_.target.semantics.printing);
  }
  const Code typical{.kinds = domain};
  if (hasOperator(op, domain, typical, typical) && isTrusted(op, domain, right)) {
    return own(op, domain, std::move(left), std::move(right));
  }
  // Upstream's own string comparison has a rule of its own, but orders text as everyone does.
  if (domain == Kind::String && ir::comparisonOps.has(op) && rules_.find(op, domain, domain) == Domain::Own) {
    return own(op, domain, std::move(left), std::move(right));
  }
  took(Route::Rewritten);
  return substitute(op, domain, std::move(left), std::move(right));
}

Code Rewriter::substitute(Op op, Kind domain, Code left, Code right) {
  if (op == Op::NotEqual || op == Op::NotIn) {
    return unary(Op::Not, binary(op == Op::NotIn ? Op::In : Op::Equal, domain, std::move(left), std::move(right)));
  }
  if (op == Op::In) {
    return ownHelper(op, std::array{left, right}, Kind::Bool, "look inside a string");
  }
  if (domain == Kind::String) {
    refuse("{} has no way to order strings", out_.target.title);
  }
  if (domain != Kind::Bool) {
    return substituteOnNumbers(op, domain, std::move(left), std::move(right));
  }
  if (op == Op::BitXor) {
    return binary(Op::NotEqual, domain, std::move(left), std::move(right));
  }
  const Op lazy = op == Op::BitAnd ? Op::And : Op::Or;
  if (right.isPure) {
    return logic(lazy, std::move(left), std::move(right));
  }
  return formula(op == Op::BitAnd ? "both" : "either", {left, right}, domain,
                 [&](Operands sides) { return logic(lazy, sides[0], sides[1]); });
}

Code Rewriter::substituteOnNumbers(Op op, Kind domain, Code left, Code right) {
  const auto apply = [&](Op step, const Code& one, const Code& other) { return binary(step, domain, one, other); };
  switch (op) {
  case Op::Power: return power(toNumber(std::move(left), domain), std::move(right));
  case Op::ShiftLeft:
  case Op::ShiftRight: return shift(op, std::move(left), std::move(right));
  case Op::BitAnd: return bitAnd(std::move(left), std::move(right));
  case Op::BitOr:
  case Op::BitXor:
    // A sum counts the common bits twice.
    return helper(op == Op::BitOr ? "bitOr" : "bitXor", operandNames, std::array{left, right}, domain,
                  [&](Operands sides) {
                    const Code common = bitAnd(sides[0], sides[1]);
                    out_.give(apply(Op::Subtract, apply(Op::Add, sides[0], sides[1]),
                                    op == Op::BitOr ? common : apply(Op::Multiply, out_.number(2, domain), common)));
                  });
  case Op::Remainder:
    return formula("remainder", {left, right}, domain, [&](Operands sides) {
      const Code times = toNumber(apply(Op::Divide, sides[0], sides[1]), Kind::Integer);
      return apply(Op::Subtract, sides[0], apply(Op::Multiply, sides[1], times));
    });
  default:
    if (domain == Kind::Real) {
      return checkedDivide(toNumber(std::move(left), domain), toNumber(std::move(right), domain));
    }
    return formula("quotient", {left, right}, domain, [&](Operands sides) {
      const Code multiple = apply(Op::Subtract, sides[0], apply(Op::Remainder, sides[0], sides[1]));
      return wholeToInteger(binary(Op::Divide, Kind::Real, multiple, sides[1]));
    });
  }
}

const BuiltinCall* Rewriter::findBuiltin(Op op, KindSet kinds) const {
  const auto found = std::ranges::find_if(
      builtins_, [&](const BuiltinCall& one) { return one.op == op && (kinds - one.operand).empty(); });
  return found == builtins_.end() ? nullptr : &*found;
}

Code Rewriter::unary(Op op, Code operand) {
  const Kind kind = operand.kinds.first();
  op = op == Op::BitNot && kind == Kind::Bool ? Op::Not : op;
  if (op == Op::Negate && operand.number && operand.number->sign() > 0) {
    return out_.number(negate(*operand.number), kind);
  }
  if (const ir::Operator* entry = out_.findUnary(op);
      entry != nullptr && rules_.find(op, kind) != Domain::None && isTrusted(op, kind, {})) {
    return out_.unary(*entry, std::move(operand), resultKind(op, kind));
  }
  took(Route::Rewritten);
  if (const BuiltinCall* function = findBuiltin(op, kind)) {
    return out_.builtin(*function, std::move(operand), resultKind(op, kind));
  }
  switch (op) {
  case Op::Plus: return operand;
  case Op::Size: return ownHelper(op, std::array{operand}, Kind::Integer, "count the bytes of a string");
  case Op::BitNot: return binary(Op::Subtract, kind, unary(Op::Negate, std::move(operand)), out_.number(1, kind));
  default:
    return formula(
        "absolute", {operand}, kind,
        [&](Operands one) {
          return out_.conditional(binary(Op::Less, kind, one[0], out_.number(0, kind)), unary(Op::Negate, one[0]),
                                  one[0]);
        },
        true);
  }
}

Code Rewriter::logic(Op op, Code left, Code right) {
  if (out_.native && out_.idioms.upstream.logicBreaksOnCalls && right.hasCall) {
    return op == Op::And ? out_.conditional(std::move(left), std::move(right), out_.boolean(false))
                         : out_.conditional(std::move(left), out_.boolean(true), std::move(right));
  }
  return out_.binary(*out_.find(op, Form::Binary), std::move(left), std::move(right), Kind::Bool);
}

Code Rewriter::same(Op op, Code left, Code right) {
  const auto comparesExactly = [&](const Code& one, const Code& other) {
    bool exactly = !out_.idioms.isTyped() ||
                   (one.kinds.has(Kind::Null) && one.kinds.size() > 1 && other.is(Kind::Null) && other.isPlain);
    for (const Kind first : one.kinds) {
      for (const Kind second : other.kinds) {
        const Domain domain = rules_.find(Op::Equal, first, second);
        exactly = exactly && (domain == Domain::Any || (first == second && domain != Domain::None) ||
                              (rules_.oneNumberType && domain == Domain::Real));
      }
    }
    return exactly;
  };
  if (left.kinds == right.kinds && left.kinds.size() == 1 && !left.is(Kind::Null)) {
    const Kind kind = left.kinds.first();
    return binary(op, kind, std::move(left), std::move(right));
  }
  if (!comparesExactly(left, right) && comparesExactly(right, left) &&
      ((left.is(Kind::Null) && left.isPure) || (right.is(Kind::Null) && right.isPure))) {
    std::swap(left, right);
  }
  if (comparesExactly(left, right)) {
    const ir::Operator* entry = out_.find(op, Form::Binary);
    Code test = out_.binary(entry != nullptr ? *entry : *out_.find(Op::Equal, Form::Binary), std::move(left),
                            std::move(right), Kind::Bool);
    return entry != nullptr ? test : unary(Op::Not, std::move(test));
  }
  const KindSet present = (left.kinds | right.kinds) - Kind::Null;
  if (present.size() == 1 && left.kinds != right.kinds && (left.kinds == present || right.kinds == present) &&
      !(left.kinds & right.kinds).empty()) { // an optional and its content's kind
    const std::size_t optional = left.kinds == present ? 1 : 0;
    Code test = formula("isEqual", {left, right}, Kind::Bool, [&](Operands sides) {
      return logic(Op::And, same(Op::NotEqual, sides[optional], out_.null()),
                   same(Op::Equal, content(sides[optional]), sides[1 - optional]));
    });
    return op == Op::Equal ? test : unary(Op::Not, std::move(test));
  }
  const bool bothNull = left.is(Kind::Null) && right.is(Kind::Null);
  if (!bothNull && !(withBothNumbers(left.kinds) & right.kinds).empty()) {
    refuse("{} cannot compare {} with {} in the same way", out_.target.title, kindsText(left.kinds),
           kindsText(right.kinds));
  }
  return after({left, right}, out_.boolean(bothNull == (op == Op::Equal)));
}

Code Rewriter::coalesce(Code left, Code right) {
  const KindSet present = left.kinds - Kind::Null;
  const KindSet result = left.kinds.has(Kind::Null) ? present | right.kinds : present;
  if (const ir::Operator* entry = out_.find(Op::Coalesce, Form::Binary)) {
    return out_.binary(*entry, std::move(left), std::move(right), result);
  }
  took(Route::Rewritten);
  const bool isKnown = present.empty() || present == left.kinds;
  return formula(
      "coalesce", {left, right}, result,
      [&](Operands sides) {
        if (isKnown && out_.idioms.isTyped()) {
          return sides[present.empty() ? 1 : 0];
        }
        Code chosen = out_.conditional(same(Op::Equal, sides[0], out_.null()), sides[1], content(sides[0]));
        chosen.kinds = result;
        return chosen;
      },
      !isKnown || !out_.idioms.isTyped());
}

Code Rewriter::content(Code optional) {
  const KindSet present = optional.kinds - Kind::Null;
  if (out_.idioms.isTyped() && present.size() == 1) {
    return unwrap(std::move(optional));
  }
  optional.kinds = present;
  return optional;
}

Code Rewriter::isPresentAnd(Code optional, const std::function<Code(Code)>& test) {
  return formula("isTrue", {std::move(optional)}, Kind::Bool, [&](Operands one) {
    return logic(Op::And, same(Op::NotEqual, one[0], out_.null()), test(content(one[0])));
  });
}

Code Rewriter::unwrap(Code operand) {
  const KindSet present = operand.kinds - Kind::Null;
  if (present == operand.kinds) {
    return operand;
  }
  if (const ir::Operator* entry = out_.findUnary(Op::Unwrap)) {
    Code content = out_.unary(*entry, std::move(operand), present);
    content.isPure = false;
    return content;
  }
  return helper("unwrap", std::array{std::string_view("value")}, std::array{operand}, present, [&](Operands one) {
    out_.when(same(Op::Equal, one[0], out_.null()), [&] { out_.failAtRunTime(); });
    out_.give(one[0]);
  });
}

Code Rewriter::formula(std::string_view name, std::vector<Code> operands, KindSet result,
                       const std::function<Code(Operands)>& build, bool branches) {
  took(Route::Rewritten);
  if (std::ranges::all_of(operands, &Code::isPlain) &&
      (!branches || out_.find(Op::Conditional, Form::Ternary) != nullptr)) {
    return build(operands);
  }
  return helper(name, operandNames, operands, result, [&](Operands parameters) { out_.give(build(parameters)); });
}

Code Rewriter::helper(std::string_view name, std::span<const std::string_view> parameters, Operands arguments,
                      KindSet result, const std::function<void(Operands)>& body) {
  took(Route::Helper);
  std::string key(name);
  std::vector<Slot> slots;
  std::vector<Code> reads;
  for (const Code& argument : arguments) {
    key += "," + kindsText(rules_.oneNumberType ? withBothNumbers(argument.kinds) : argument.kinds);
    slots.push_back({std::string(parameters[slots.size()]), argument.kinds, false});
    reads.push_back(out_.read(slots.back()));
  }
  const auto [entry, isNew] = helpers_.try_emplace(key);
  if (isNew) {
    entry->second = out_.names.fresh(name);
    out_.function(entry->second, slots, result, [&] { body(reads); });
  }
  return out_.call(entry->second, arguments, result);
}

Code Rewriter::ownHelper(Op op, Operands arguments, KindSet result, std::string_view lack) {
  const auto written = std::ranges::find(out_.idioms.helpers, op, &OwnHelper::op);
  if (written == out_.idioms.helpers.end()) {
    refuse("{} has no way to {}", out_.target.title, lack);
  }
  return helper(written->name, written->parameters, arguments, result, [&](Operands) {
    for (const std::string_view line : written->lines) {
      out_.line(line);
    }
  });
}

} // namespace polyexpr::translate
