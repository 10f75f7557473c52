#include "translate/print/printer.h"

#include "base/limits/stack.h"
#include "base/text/letters.h"
#include "base/text/unicode.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using ir::Form;
using ir::Side;

constexpr ir::Operator suffix{"", Op::Member, Form::Suffix, 0};

/// The level that most languages give an operator; 1 binds tightest, and 0 is no opinion.
int usualLevel(const ir::Operator& entry) {
  static constexpr std::array<ir::OpSet, 12> levels{Op::Power,
                                                    {Op::Negate, Op::BitNot},
                                                    {Op::Multiply, Op::Divide, Op::Remainder},
                                                    {Op::Add, Op::Subtract},
                                                    ir::shiftOps,
                                                    ir::orderingOps,
                                                    ir::equalityOps,
                                                    Op::BitAnd,
                                                    Op::BitXor,
                                                    Op::BitOr,
                                                    Op::And,
                                                    Op::Or};
  const auto* found = std::ranges::find_if(levels, [&](ir::OpSet ops) { return ops.has(entry.op); });
  const bool counts = found != levels.end() && (entry.form == Form::Binary || entry.form == Form::Prefix);
  return counts ? static_cast<int>(found - levels.begin()) + 1 : 0;
}

/// Whether a reader who knows those levels would group it in another way than the target does.
bool mayBeMisread(const ir::Operator& outer, const ir::Operator& inner, Side side) {
  const int own = usualLevel(outer);
  const int other = usualLevel(inner);
  return own != 0 && !(side == Side::Right && inner.form == Form::Prefix) &&
         (other > own || (other == own && outer.op == Op::Power));
}

const Term& visible(const Term& term) {
  const bool isHidden = term.is(Tag::Assume) || term.is(Tag::Require) || term.has(Flag::Implicit);
  return isHidden ? visible(term.operand()) : term;
}

bool isGrouped(const Term& term) {
  return term.has(Flag::Grouped) || (&visible(term) != &term && isGrouped(term.operand()));
}

bool isSamePlace(const Term& read, const Term& store) {
  if (store.is(Tag::Assign)) {
    return read.is(Tag::Read) && read.variable == store.variable;
  }
  return read.is(Tag::Field) && read.name == store.name && visible(read[0]).is(Tag::Read) &&
         visible(store[0]).is(Tag::Read) && visible(read[0]).variable == visible(store[0]).variable;
}

} // namespace

std::string Printer::bracketed(std::string text) const {
  return text.insert(0, target_.syntax.operators.openGroup()).append(target_.syntax.operators.closeGroup());
}

std::string Printer::operand(const Term& term, const ir::Operator& outer, Side side) {
  Piece inner = piece(term);
  const ir::Operator* own = inner.outermost;
  const auto upstreamNeeds = target_.native ? idioms_.upstream.needsBrackets : nullptr;
  const bool needsBrackets =
      own != nullptr && (ir::needsBrackets(outer, *own, side) || mayBeMisread(outer, *own, side) ||
                         (upstreamNeeds != nullptr && upstreamNeeds(outer, *own)) ||
                         (isGrouped(term) && own->isInfix() && outer.form != Form::Enclosing));
  return needsBrackets ? bracketed(std::move(inner.text)) : std::move(inner.text);
}

std::string Printer::tight(const Term& term) {
  Piece inner = piece(term);
  const bool isLoose = inner.outermost != nullptr && inner.outermost->form != Form::Suffix &&
                       inner.outermost->form != Form::Enclosing &&
                       !(idioms_.callsAnyOperand && inner.outermost->form == Form::Prefix);
  const bool isOdd = inner.isLiteral && !idioms_.callsAnyOperand &&
                     (!idioms_.literalsTakeSuffixes || !(visible(term).is(Tag::String) || visible(term).is(Tag::List)));
  return isLoose || isOdd ? bracketed(std::move(inner.text)) : std::move(inner.text);
}

std::string Printer::list(std::span<Term* const> terms) {
  std::string text;
  for (const Term* term : terms) {
    text.append(text.empty() ? "" : idioms_.separator).append(expression(*term));
  }
  return text;
}

std::string Printer::filled(std::string_view pattern, std::span<Term* const> parts,
                            std::span<const std::string> texts) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const bool isSlot =
        (pattern[at] == '$' || pattern[at] == '%') && at + 1 < pattern.size() && isDigit(pattern[at + 1]);
    if (!isSlot) {
      text += pattern[at];
      continue;
    }
    const bool isTight = pattern[at] == '%';
    const auto slot = static_cast<std::size_t>(pattern[++at] - '0');
    const std::string content = isTight                                         ? tight(*parts[slot])
                                : !texts.empty() && (slot > 0 || parts.empty()) ? texts[slot]
                                                                                : expression(*parts[slot]);
    if (content.empty() && text.ends_with(' ')) {
      text.pop_back();
    }
    text += content;
  }
  return text;
}

std::string Printer::member(std::string_view key) const { return program_.memberNames.find(key)->second; }

Printer::Piece Printer::number(const Term& term) {
  const bool isNegative = term.number.sign() < 0;
  const bool needsPoint =
      term.kinds == Kind::Real && term.number.isInteger() && !target_.semantics.operands.oneNumberType;
  std::string digits =
      number::decimalText(isNegative ? negate(term.number) : term.number, 0, {.maxDigits = SIZE_MAX / 8}) +
      (needsPoint ? ".0" : "");
  // The author's spelling, if the target has it. A leading zero makes an octal number in some dialects only.
  const std::string_view written = std::string_view(term.name).substr(term.name.starts_with('-') ? 1 : 0);
  const bool hasPrefix =
      written.size() > 2 && written[0] == '0' && std::isalpha(static_cast<unsigned char>(written[1])) != 0;
  const bool isPortable = hasPrefix ? term.kinds == Kind::Integer && !(isNegative && idioms_.hasStaticTypes)
                                    : term.kinds == Kind::Real && !written.empty() && isDigit(written.front()) &&
                                          isDigit(written.back()) && (written[0] != '0' || written[1] == '.') &&
                                          written.find(',') == std::string_view::npos;
  if (isPortable && written != digits) {
    const std::vector<parse::Token> tokens = target_.syntax.grammar().tokenize(written);
    if (tokens.size() == 1 && tokens.front().is(hasPrefix ? parse::TokenClass::Integer : parse::TokenClass::Real)) {
      digits = written;
    }
  }
  return {(isNegative ? "-" : "") + digits,
          isNegative ? target_.syntax.operators.find(Op::Negate, Form::Prefix) : nullptr, true};
}

Printer::Piece Printer::operation(Op op, std::span<Term* const> operands) {
  const ir::OperatorTable& table = target_.syntax.operators;
  if (operands.size() == 2) {
    const ir::Operator* entry = table.find(op, Form::Binary);
    entry = entry != nullptr ? entry : table.find(Op::Add, Form::Binary); // which joins strings where nothing else does
    std::string text = operand(*operands[0], *entry, Side::Left);
    return {text.append(" ").append(entry->spelling).append(" ").append(operand(*operands[1], *entry, Side::Right)),
            entry};
  }
  const ir::Operator* entry = table.findUnary(op);
  const std::string spelling(entry->spelling);
  if (entry->form == Form::Postfix) {
    return {joined(operand(*operands[0], *entry, Side::Left), spelling, entry->isApart), entry};
  }
  std::string inner = operand(*operands[0], *entry, Side::Right);
  if (entry->form == Form::Enclosing) {
    inner = joined(std::move(inner), entry->closing, startsWithWord(entry->closing));
  }
  const bool looksDoubled = entry->form == Form::Prefix && op != Op::Not && inner.starts_with(spelling); // as in - -a
  return {joined(spelling, inner, entry->isApart || looksDoubled), entry};
}

std::string Printer::joined(std::string before, std::string_view after, bool isApart) const {
  constexpr std::size_t longestToken = 128;
  if (!isApart) {
    const std::string both = before + std::string(after.substr(0, longestToken));
    const std::vector<parse::Token> tokens = target_.syntax.grammar().tokenize(both);
    isApart =
        std::ranges::count(tokens, before.size(), [](const parse::Token& token) { return token.span.begin; }) == 0;
  }
  return before.append(isApart ? " " : "").append(after);
}

Printer::Piece Printer::spelled(const Term& term) {
  const Spelling& spelling = *term.spelling;
  if (spelling.pattern.empty()) {
    return operation(spelling.op, term.parts);
  }
  const ir::OperatorTable& table = target_.syntax.operators;
  const ir::Operator* binary = table.find(spelling.op, Form::Binary);
  return {filled(spelling.pattern, term.parts), spelling.op == Op::None ? &suffix
                                                : binary != nullptr     ? binary
                                                                        : table.find(spelling.op, Form::Prefix)};
}

Printer::Piece Printer::nullTest(const Term& test, bool isNull) {
  Term null{Tag::Null};
  return operation(isNull ? Op::Equal : Op::NotEqual,
                   test.has(Flag::Swapped) ? Terms{&null, test.parts[0]} : Terms{test.parts[0], &null});
}

Printer::Piece Printer::send(const Term& term) {
  const std::string arguments = list(std::span(term.parts).subspan(1));
  if (term.owner != nullptr) {
    return {filled(idioms_.sendInherited, {},
                   std::array{term.owner->variable->name, member(term.name), arguments, list(term.parts)}),
            &suffix};
  }
  return {filled(idioms_.send, term.parts, std::array{std::string(), member(term.name), arguments}), &suffix};
}

Printer::Piece Printer::assignment(const Term& term) {
  const ir::OperatorTable& table = target_.syntax.operators;
  const std::string place =
      term.is(Tag::Assign) ? term.variable->name : fmt::format("{}.{}", tight(term[0]), member(term.name));
  const Term& value = visible(term.value());
  const bool isOperator = (value.is(Tag::Primitive) && value.spelling == nullptr) ||
                          (value.is(Tag::Send) && value.owner == nullptr && program_.operatorKeys.contains(value.name));
  const ir::Operator* plain = table.find(Op::Assign, Form::Assignment);
  const auto stored = [&](const Term& right, const ir::Operator* entry) {
    Piece inner = piece(right);
    const bool isLoose =
        entry != nullptr && inner.outermost != nullptr && ir::needsBrackets(*entry, *inner.outermost, Side::Right);
    return isLoose ? bracketed(std::move(inner.text)) : std::move(inner.text);
  };
  if (isOperator && value.parts.size() == 2 && isSamePlace(visible(value[0]), term) && !value[0].has(Flag::Implicit)) {
    const Op op =
        value.is(Tag::Send) ? hookOf(value.name)
        : value.op == Op::Concatenate && plain != nullptr && table.find(Op::Concatenate, Form::Binary) == nullptr
            ? Op::Add
            : value.op;
    if (const ir::Operator* own = table.find(op, Form::Assignment)) {
      return {fmt::format("{} {} {}", place, own->spelling, stored(value[1], own)), own};
    }
    if (const ir::Operator* binary = table.find(op, Form::Binary);
        binary != nullptr && !idioms_.update.empty() && ir::calculatingOps.has(op)) {
      return {fill(idioms_.update, {place, expression(value[1]), binary->spelling})};
    }
  }
  const std::string_view pattern =
      idioms_.assign.substr(0, idioms_.assign.size() - (idioms_.assign.ends_with(';') ? 1 : 0));
  return {fill(pattern, {place, stored(term.value(), plain)}), plain};
}

/// Without the quotes round it.
std::string Printer::interpolated(const Term& whole) {
  const Term& term = visible(whole);
  if (term.isPrimitive(Op::Concatenate)) {
    return interpolated(term[0]) + interpolated(term[1]);
  }
  if (term.is(Tag::String)) {
    const std::string literal = expression(term);
    const std::size_t mark = target_.syntax.quoteMark.size();
    return literal.substr(mark, literal.size() - 2 * mark);
  }
  return fmt::format("{0}{1}{0}", idioms_.interpolationMark,
                     expression(term.is(Intrinsic::NumberText) ? term[0] : term));
}

std::string Printer::dictionary(const Term& term) {
  std::string entries;
  for (std::size_t key = 0; key < term.parts.size(); key += 2) {
    entries.append(key == 0 ? "" : idioms_.separator);
    entries += fill(term[key].is(Tag::String) || idioms_.computedEntry.empty() ? idioms_.entry : idioms_.computedEntry,
                    {expression(term[key]), expression(term[key + 1])});
  }
  return entries.empty() ? std::string(idioms_.emptyDictionary) : fill(idioms_.dictionary, {entries});
}

Printer::Piece Printer::piece(const Term& whole) {
  const Term& term = visible(whole);
  requireStack(term.span);
  if (term.spelling != nullptr) {
    return spelled(term);
  }
  switch (term.tag) {
  case Tag::Null: return {std::string(target_.syntax.nullWord), nullptr, true};
  case Tag::Bool:
    return {std::string(term.number.sign() != 0 ? target_.syntax.trueWord : target_.syntax.falseWord), nullptr, true};
  case Tag::Number: return number(term);
  case Tag::String: return {idioms_.quote(term.name).value_or(""), nullptr, true};
  case Tag::Read: return {term.variable->name};
  case Tag::List: return {fill(idioms_.list, {list(term.parts)}), nullptr, true};
  case Tag::Dictionary: return {dictionary(term), nullptr, true};
  case Tag::Function: return {closure(*term.function), nullptr, true};
  case Tag::Primitive:
    if (term.op == Op::Concatenate && !idioms_.interpolationMark.empty()) {
      return {fmt::format("{0}{1}{0}", target_.syntax.quoteMark, interpolated(term))};
    }
    if (const Term& inner = visible(term[0]); term.op == Op::Not && inner.is(Tag::Test) && inner.spelling == nullptr &&
                                              target_.syntax.operators.find(Op::NotEqual, Form::Binary) != nullptr) {
      return nullTest(inner, false);
    }
    return operation(term.op, term.parts);
  case Tag::Test: return nullTest(term, true);
  case Tag::Helper: {
    Variable name{term.function->name};
    Term callee{.tag = Tag::Read, .variable = &name};
    return {filled(idioms_.call, std::array{&callee}, std::array{std::string(), list(term.parts)}), &suffix};
  }
  case Tag::Call: return {filled(idioms_.call, term.parts, std::array{std::string(), list(term.arguments())}), &suffix};
  case Tag::New:
    return {filled(idioms_.instantiate, {},
                   std::array{term.owner->variable->name, list(term.parts),
                              idioms_.hasPrototypes ? member("#create") : ""}),
            &suffix};
  case Tag::Send:
    return term.owner == nullptr && program_.operatorKeys.contains(term.name) ? operation(hookOf(term.name), term.parts)
                                                                              : send(term);
  case Tag::Field: {
    const bool wouldBind = term.type.has(Kind::Function) && !idioms_.functionField.empty();
    return {
        filled(wouldBind ? idioms_.functionField : "%0.$1", term.parts, std::array{std::string(), member(term.name)}),
        &suffix};
  }
  case Tag::Assign:
  case Tag::SetField: return assignment(term);
  case Tag::Conditional: {
    const ir::Operator& entry = *target_.syntax.operators.find(Op::Conditional, Form::Ternary);
    return {fmt::format("{} {} {} {} {}", operand(term[0], entry, Side::Left), entry.spelling,
                        operand(term[1], entry, Side::Left), entry.closing, operand(term[2], entry, Side::Right)),
            &entry};
  }
  case Tag::Written: return {term.parts.empty() ? term.name : filled(term.name, term.parts)};
  default:
    throw std::logic_error(
        fmt::format("a term of the kind {} {} reached the printer", static_cast<int>(term.tag), term.name));
  }
}

} // namespace polyexpr::translate
