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

const Node& visible(const Node& node) {
  const bool isHidden = node.is(Tag::Assume) || node.is(Tag::Require) || node.has(Flag::Implicit);
  return isHidden ? visible(node.operand()) : node;
}

bool isGrouped(const Node& node) {
  return node.has(Flag::Grouped) || (&visible(node) != &node && isGrouped(node.operand()));
}

bool isSamePlace(const Node& read, const Node& store) {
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

std::string Printer::operand(const Node& node, const ir::Operator& outer, Side side) {
  Piece inner = piece(node);
  const ir::Operator* own = inner.outermost;
  const auto upstreamNeeds = target_.native ? target_.idioms.upstream.needsBrackets : nullptr;
  const bool needsBrackets =
      own != nullptr && (ir::needsBrackets(outer, *own, side) || mayBeMisread(outer, *own, side) ||
                         (upstreamNeeds != nullptr && upstreamNeeds(outer, *own)) ||
                         (isGrouped(node) && own->isInfix() && outer.form != Form::Enclosing));
  return needsBrackets ? bracketed(std::move(inner.text)) : std::move(inner.text);
}

std::string Printer::tight(const Node& node) {
  Piece inner = piece(node);
  const bool isLoose = inner.outermost != nullptr && inner.outermost->form != Form::Suffix &&
                       inner.outermost->form != Form::Enclosing &&
                       !(notation_.callsAnyOperand && inner.outermost->form == Form::Prefix);
  const bool isOdd =
      inner.isLiteral && !notation_.callsAnyOperand &&
      (!notation_.literalsTakeSuffixes || !(visible(node).is(Tag::String) || visible(node).is(Tag::List)));
  return isLoose || isOdd ? bracketed(std::move(inner.text)) : std::move(inner.text);
}

std::string Printer::list(std::span<Node* const> nodes) {
  std::string text;
  for (const Node* node : nodes) {
    text.append(text.empty() ? "" : notation_.separator).append(expression(*node));
  }
  return text;
}

std::string Printer::filled(std::string_view pattern, std::span<Node* const> parts,
                            std::span<const std::string> texts) {
  return layout::fillWith(pattern, [&](std::string& text, std::size_t slot, bool isTight) {
    const std::string content = isTight                                         ? tight(*parts[slot])
                                : !texts.empty() && (slot > 0 || parts.empty()) ? texts[slot]
                                                                                : expression(*parts[slot]);
    if (content.empty() && text.ends_with(' ')) {
      text.pop_back();
    }
    text += content;
  });
}

std::string Printer::member(std::string_view key) const { return program_.memberNames.find(key)->second; }

Printer::Piece Printer::number(const Node& node) {
  const bool isNegative = node.number.sign() < 0;
  const bool needsPoint =
      node.kinds == Kind::Real && node.number.isInteger() && !target_.semantics.operands.oneNumberType;
  std::string digits =
      number::decimalText(isNegative ? negate(node.number) : node.number, 0, {.maxDigits = SIZE_MAX / 8}) +
      (needsPoint ? ".0" : "");
  // The author's spelling, if the target has it. A leading zero makes an octal number in some dialects only.
  const std::string_view written = std::string_view(node.name).substr(node.name.starts_with('-') ? 1 : 0);
  const bool hasPrefix =
      written.size() > 2 && written[0] == '0' && std::isalpha(static_cast<unsigned char>(written[1])) != 0;
  const bool isPortable = hasPrefix ? node.kinds == Kind::Integer && !(isNegative && notation_.hasStaticTypes)
                                    : node.kinds == Kind::Real && !written.empty() && isDigit(written.front()) &&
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

Printer::Piece Printer::operation(Op op, std::span<Node* const> operands) {
  const ir::OperatorTable& table = target_.syntax.operators;
  if (operands.size() == 2) {
    const ir::Operator* entry = table.find(op, Form::Binary);
    entry = entry != nullptr ? entry : table.find(Op::Add, Form::Binary); // which joins strings where nothing else does
    std::string text = operand(*operands[0], *entry, Side::Left);
    return {text.append(entry->gap)
                .append(entry->spelling)
                .append(entry->gap)
                .append(operand(*operands[1], *entry, Side::Right)),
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

Printer::Piece Printer::byTemplate(const Node& node) {
  const Template& chosen = *node.targetTemplate;
  if (chosen.pattern.empty()) {
    return operation(chosen.op, node.parts);
  }
  const ir::OperatorTable& table = target_.syntax.operators;
  const ir::Operator* binary = table.find(chosen.op, Form::Binary);
  return {filled(chosen.pattern, node.parts), chosen.op == Op::None ? &suffix
                                              : binary != nullptr   ? binary
                                                                    : table.find(chosen.op, Form::Prefix)};
}

Printer::Piece Printer::nullTest(const Node& test, bool isNull) {
  Node null{Tag::Null};
  return operation(isNull ? Op::Equal : Op::NotEqual,
                   test.has(Flag::Swapped) ? Nodes{&null, test.parts[0]} : Nodes{test.parts[0], &null});
}

Printer::Piece Printer::send(const Node& node) {
  const std::string arguments = list(std::span(node.parts).subspan(1));
  if (node.owner != nullptr) {
    return {filled(notation_.sendInherited, {},
                   std::array{node.owner->variable->name, member(node.name), arguments, list(node.parts)}),
            &suffix};
  }
  return {filled(notation_.send, node.parts, std::array{std::string(), member(node.name), arguments}), &suffix};
}

Printer::Piece Printer::assignment(const Node& node) {
  const ir::OperatorTable& table = target_.syntax.operators;
  const std::string place =
      node.is(Tag::Assign) ? node.variable->name : fmt::format("{}.{}", tight(node[0]), member(node.name));
  const Node& value = visible(node.value());
  const bool isOperator = (value.is(Tag::Primitive) && value.targetTemplate == nullptr) ||
                          (value.is(Tag::Send) && value.owner == nullptr && program_.operatorKeys.contains(value.name));
  const ir::Operator* plain = table.find(Op::Assign, Form::Assignment);
  const auto stored = [&](const Node& right, const ir::Operator* entry) {
    Piece inner = piece(right);
    const bool isLoose =
        entry != nullptr && inner.outermost != nullptr && ir::needsBrackets(*entry, *inner.outermost, Side::Right);
    return isLoose ? bracketed(std::move(inner.text)) : std::move(inner.text);
  };
  if (isOperator && value.parts.size() == 2 && isSamePlace(visible(value[0]), node) && !value[0].has(Flag::Implicit)) {
    const Op op =
        value.is(Tag::Send) ? hookOf(value.name)
        : value.op == Op::Concatenate && plain != nullptr && table.find(Op::Concatenate, Form::Binary) == nullptr
            ? Op::Add
            : value.op;
    if (const ir::Operator* own = table.find(op, Form::Assignment)) {
      return {fmt::format("{} {} {}", place, own->spelling, stored(value[1], own)), own};
    }
    if (const ir::Operator* binary = table.find(op, Form::Binary);
        binary != nullptr && !notation_.update.empty() && ir::calculatingOps.has(op)) {
      return {fill(notation_.update, {place, expression(value[1]), binary->spelling})};
    }
  }
  const std::string_view pattern =
      notation_.assign.substr(0, notation_.assign.size() - (notation_.assign.ends_with(';') ? 1 : 0));
  return {fill(pattern, {place, stored(node.value(), plain)}), plain};
}

/// Without the quotes round it.
std::string Printer::interpolated(const Node& whole) {
  const Node& node = visible(whole);
  if (node.isPrimitive(Op::Concatenate)) {
    return interpolated(node[0]) + interpolated(node[1]);
  }
  if (node.is(Tag::String)) {
    const std::string literal = expression(node);
    const std::size_t mark = target_.syntax.quoteMark.size();
    return literal.substr(mark, literal.size() - 2 * mark);
  }
  return fmt::format("{0}{1}{0}", notation_.interpolationMark,
                     expression(node.is(Intrinsic::NumberText) ? node[0] : node));
}

/// A function has lines of its own, so each element beside one starts a line.
std::string Printer::elements(const Node& literal) {
  if (literal.parts.size() < 2 || std::ranges::count(literal.parts, Tag::Function, &Node::tag) == 0) {
    return fill(notation_.list, {list(literal.parts)});
  }
  const std::size_t slot = notation_.list.find("$0");
  std::string text(trimmed(notation_.list.substr(0, slot)));
  ++depth_;
  for (const Node* element : literal.parts) {
    text.append("\n").append(margin()).append(expression(*element));
    text += element != literal.parts.back() ? trimmed(notation_.separator) : "";
  }
  --depth_;
  return text.append("\n").append(margin()).append(trimmed(notation_.list.substr(slot + 2)));
}

std::string Printer::dictionary(const Node& node) {
  std::string entries;
  for (std::size_t key = 0; key < node.parts.size(); key += 2) {
    entries.append(key == 0 ? "" : notation_.separator);
    entries +=
        fill(node[key].is(Tag::String) || notation_.computedEntry.empty() ? notation_.entry : notation_.computedEntry,
             {expression(node[key]), expression(node[key + 1])});
  }
  return entries.empty() ? std::string(notation_.emptyDictionary) : fill(notation_.dictionary, {entries});
}

Printer::Piece Printer::piece(const Node& whole) {
  const Node& node = visible(whole);
  requireStack(node.span);
  if (node.targetTemplate != nullptr) {
    return byTemplate(node);
  }
  switch (node.tag) {
  case Tag::Null: return {std::string(target_.syntax.nullWord), nullptr, true};
  case Tag::Bool:
    return {std::string(node.number.sign() != 0 ? target_.syntax.trueWord : target_.syntax.falseWord), nullptr, true};
  case Tag::Number: return number(node);
  case Tag::String: return {notation_.quote(node.name).value_or(""), nullptr, true};
  case Tag::Read: return {node.variable->name};
  case Tag::List: return {elements(node), nullptr, true};
  case Tag::Dictionary: return {dictionary(node), nullptr, true};
  case Tag::Function: return {closure(*node.function), nullptr, true};
  case Tag::Primitive:
    if (node.op == Op::Concatenate && !notation_.interpolationMark.empty()) {
      return {fmt::format("{0}{1}{0}", target_.syntax.quoteMark, interpolated(node))};
    }
    if (const Node& inner = visible(node[0]); node.op == Op::Not && inner.is(Tag::Test) &&
                                              inner.targetTemplate == nullptr &&
                                              target_.syntax.operators.find(Op::NotEqual, Form::Binary) != nullptr) {
      return nullTest(inner, false);
    }
    return operation(node.op, node.parts);
  case Tag::Test: return nullTest(node, true);
  case Tag::Helper: {
    Variable name{node.function->name};
    Node callee{.tag = Tag::Read, .variable = &name};
    return {filled(notation_.call, std::array{&callee}, std::array{std::string(), list(node.parts)}), &suffix};
  }
  case Tag::Call:
    return {filled(notation_.call, node.parts, std::array{std::string(), list(node.arguments())}), &suffix};
  case Tag::New:
    return {filled(notation_.instantiate, {},
                   std::array{node.owner->variable->name, list(node.parts),
                              target_.idioms.hasPrototypes ? member("#create") : ""}),
            &suffix};
  case Tag::Send:
    return node.owner == nullptr && program_.operatorKeys.contains(node.name) ? operation(hookOf(node.name), node.parts)
                                                                              : send(node);
  case Tag::Field: {
    const bool wouldBind = node.type.has(Kind::Function) && !notation_.functionField.empty();
    return {
        filled(wouldBind ? notation_.functionField : "%0.$1", node.parts, std::array{std::string(), member(node.name)}),
        &suffix};
  }
  case Tag::Assign:
  case Tag::SetField: return assignment(node);
  case Tag::Conditional: {
    const ir::Operator& entry = *target_.syntax.operators.find(Op::Conditional, Form::Ternary);
    const std::size_t middle = entry.testsMiddle ? 0 : 1;
    return {fmt::format("{} {} {} {} {}", operand(node[1 - middle], entry, Side::Left), entry.spelling,
                        operand(node[middle], entry, Side::Middle), entry.closing,
                        operand(node[2], entry, Side::Right)),
            &entry};
  }
  case Tag::Written: return {node.parts.empty() ? node.name : filled(node.name, node.parts)};
  default:
    throw std::logic_error(
        fmt::format("a term of the kind {} {} reached the printer", static_cast<int>(node.tag), node.name));
  }
}

} // namespace polyexpr::translate
