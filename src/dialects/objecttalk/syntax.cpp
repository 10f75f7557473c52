#include "dialects/objecttalk/objecttalk.h"

#include "base/text/unicode.h"
#include "runtime/library/format.h"
#include "syntax/lower/escapes.h"
#include "syntax/lower/lowering.h"

#include <cmath>
#include <cstdlib>

namespace polyexpr::grammars {
parse::Grammar& loadObjectTalk();
}

namespace polyexpr::dialects::objecttalk {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using parse::Deviation;
using parse::Token;
using parse::TokenClass;

constexpr Deviation signJoinsNumber{
    "sign-joins-number",
    "upstream takes a sign that touches a digit for part of the number, which leaves two operands in a row"};
constexpr Deviation signBeforeMember{"sign-before-member", "upstream applies this sign before the '.', not after it"};
constexpr Deviation noUnaryPlus{"no-unary-plus", "upstream has no prefix '+'"};
constexpr Deviation onePrefix{"one-prefix", "upstream allows only one prefix operator on an operand"};
constexpr Deviation unchainedBits{"unchained-bits", "upstream does not chain '&', '^' or '|'"};
constexpr Deviation assignInBranch{"assign-in-branch", "upstream assigns inside the last branch of '? :'"};
constexpr Deviation requiredSemicolon{"required-semicolon", "upstream needs a ';' here"};
constexpr Deviation colonIsSemicolon{"colon-is-semicolon", "upstream takes ':' and ';' for one token"};
constexpr Deviation brokenPower{"broken-power", "upstream's '**' is a runtime error on numbers"};
constexpr Deviation deadAndHook{"dead-and-hook", "upstream never calls '__and__', since an instance is falsy"};
constexpr Deviation indexNeedsPlace{"index-needs-place",
                                    "upstream needs '__index__' to give an object with '__deref__'"};
constexpr Deviation deadMemberHook{"dead-member-hook", "upstream never calls '__member__'"};
constexpr Deviation longLiteral{"long-literal", "upstream crashes on a literal of this size", true};
constexpr Deviation backslashQuote{"backslash-quote",
                                   "upstream does not close a string at a quote after any backslash"};
constexpr Deviation narrowConversion{
    "narrow-conversion", "upstream turns an integer into a real through a 32-bit float, which cannot hold this one"};
constexpr Deviation lastSignFlag{"last-sign-flag", "of the flags '+' and ' ', upstream obeys only the last"};
constexpr Deviation lastThrow{
    "last-throw", "upstream crashes on a 'throw' that ends a function, even inside a 'try'; put a 'return' after it",
    true};
constexpr Deviation noLet{"no-let", "upstream declares with 'var' only"};

bool endsOperand(const Token& token) { return !token.is(TokenClass::Fixed) || token.is(")") || token.is("]"); }

bool isBare(const Node& node) { return !node.has(Flag::Grouped); }

bool isPrefix(const Node& node) {
  return node.is(NodeKind::Unary) || (node.is(NodeKind::Step) && !node.has(Flag::Postfix));
}

/// A sign that touches a digit. Upstream's parser never sees it as an operator.
bool isSign(const Node& node, std::string_view text) {
  return (node.op == Op::Negate || node.op == Op::Plus) && isDigit(text[node.mark.end]);
}

/// The `throw` that is the last instruction of the statement, or null.
const Node* finalThrow(const Node* statement) {
  while ((statement->is(NodeKind::Block) || statement->is(NodeKind::If)) && !statement->children.empty()) {
    if (statement->is(NodeKind::If) && statement->children.size() % 2 == 0) { // a jump follows a branch with a test
      return nullptr;
    }
    statement = statement->children.back();
  }
  return statement->is(NodeKind::Raise) ? statement : nullptr;
}

bool formatsWithBothSigns(const Node& node) {
  const auto hasBoth = [](const library::Directive& one) { return one.plus && one.spaceIsLast; };
  return node.is(NodeKind::Member) && node.text == "format" && node[0].is(NodeKind::String) &&
         std::ranges::any_of(library::directivesOf(node[0].text), hasBoth);
}

class Syntax final : public lower::SyntaxRules {
public:
  Syntax() : SyntaxRules(grammars::loadObjectTalk, objecttalk::operators()) {
    scopes.bodyHasOwnScope = true;
    scopes.copiesFromDeclaration = true;
    scopes.topLevelStartsUnset = true;
    scopes.classBodyIsScope = true;
    scopes.arrayClass = "Array";
    scopes.mapClass = "Dict";
    scopes.builtins = catalog().globalNames();
    scopes.unsupportedBuiltins = catalog().unsupportedGlobalNames();
    constantsAreNames = true;
    functionFlags = Flag::Copies;
    groupedPlaces = true;
    assignsInLastBranch = &assignInBranch;
  }

  void filter(Token& token, parse::FilterContext& context) const override {
    std::vector<Token>& earlier = context.earlier;
    if (token.is(TokenClass::Name) && !earlier.empty() && earlier.back().text == "let") {
      if (parse::endStatement(std::span(earlier).first(earlier.size() - 1))) {
        context.deviations.rejects(noLet, earlier.back().span, "var");
        context.retag(earlier.back(), "var");
      }
    }
    if (context.deviations.watching()) {
      joinSign(token, context);
      runOn(token, context);
    }
  }

  bool impliesTerminator(const Token& found, Span gap, parse::Deviations& deviations) const override {
    if (!found.is("}") && !found.is(TokenClass::End)) {
      return false;
    }
    deviations.rejects(requiredSemicolon, gap, ";");
    return true;
  }

  bool standsFor(const Token& found, std::string_view expected, parse::Deviations& deviations) const override {
    return ((found.is(":") && expected == "';'") || (found.is(";") && expected == "':'")) &&
           deviations.applies(colonIsSemicolon, found.span);
  }

  Node* number(const Token& token, lower::Lowering& lowering) const override {
    const bool negative = token.text.starts_with('-');
    std::string_view digits = token.text.substr(isDigit(token.text.front()) ? 0 : 1);
    const bool isReal = token.is(TokenClass::Real);
    int base = 10;
    if (!isReal && digits.size() > 1 && digits[0] == '0' && digits[1] != '8' && digits[1] != '9') {
      const auto letter = static_cast<char>(std::tolower(digits[1]));
      base = letter == 'x' ? 16 : letter == 'b' ? 2 : 8;
      digits.remove_prefix(isDigit(letter) ? 1 : 2);
    }
    const number::Context& context = lowering.options.numbers;
    const number::Number value =
        isReal ? number::parseReal(digits, base, context) : number::parseInteger(digits, base, context);
    if (lowering.deviations.collecting()) {
      const bool fits = isReal ? value.sign() == 0 || std::isnormal(toDouble(value))
                               : value.isSmall() && (base != 10 || value.small() <= INT32_MAX);
      if (!fits) {
        lowering.deviations.applies(longLiteral, token.span,
                                    !isReal && value.isSmall() ? fmt::format("0x{:X}", value.small()) : "");
      }
    }
    Node* node = lowering.tree.makeNumber(isReal ? NodeKind::Real : NodeKind::Integer, token.span,
                                          negative ? negate(value) : value);
    if (negative) {
      node->flags |= Flag::Negative;
    }
    return node;
  }

  std::string string(const Token& token, parse::Deviations& deviations) const override {
    constexpr std::string_view letters = "bfnrt";
    constexpr std::string_view controls = "\b\f\n\r\t";
    constexpr std::size_t hexDigits = 4;
    const std::string_view body = token.text.substr(1, token.text.size() - 2);
    std::string value;
    for (std::size_t at = 0; at < body.size(); ++at) {
      if (body[at] != '\\' || at + 1 == body.size()) {
        value += body[at];
      } else if (body[++at] == 'u') {
        const std::string digits(body.substr(at + 1, hexDigits));
        if (digits.size() < hexDigits) {
          syntaxError(token.span, "'\\u' must be followed by four hexadecimal digits");
        }
        const long read = std::strtol(digits.c_str(), nullptr, 16); // as much of the four as is a number
        appendCodePoint(value, read < 0 ? U'\uFFFD' : static_cast<char32_t>(read));
        at += hexDigits;
      } else {
        const std::size_t letter = letters.find(body[at]);
        value += letter == std::string_view::npos ? body[at] : controls[letter];
      }
    }
    return lower::withWholeCharacters(std::move(value), token.span, deviations);
  }

  void review(const Node& node, lower::Lowering& lowering) const override {
    const std::string_view text = lowering.tree.source->text();
    if (node.is(NodeKind::Evaluate) && text.substr(node.span.begin).starts_with("function") &&
        ir::contains(node, [&](const Node& part) {
          return part.is(NodeKind::Function) && part.span.begin == node.span.begin;
        })) {
      syntaxError(node.span, "a function without a name needs brackets at the start of a statement");
    }
    if ((node.is(NodeKind::Assign) || node.is(NodeKind::Step)) && node[0].is(NodeKind::Member) &&
        node[0][0].is(NodeKind::Super)) {
      syntaxError(node[0].span, "a member of 'super' cannot be changed");
    }
    constexpr ir::EnumSet<NodeKind> declaring{NodeKind::Declare, NodeKind::Parameter, NodeKind::ForEach,
                                              NodeKind::Class};
    if (declaring.has(node.kind) && (node.text == trueWord || node.text == falseWord || node.text == nullWord)) {
      unsupported(ErrorKind::Syntax, node.mark, "declaring " + quote(node.text));
    }
    parse::Deviations& deviations = lowering.deviations;
    if (!deviations.watching()) {
      return;
    }
    if (node.op == Op::Plus && !isSign(node, text)) {
      deviations.rejects(noUnaryPlus, node.span, lowering.mentions("__plus__") ? "" : lowering.textOf(node[0]));
    } else if (isPrefix(node) && isPrefix(node[0]) && isBare(node[0]) && !isSign(node[0], text)) {
      deviations.rejects(onePrefix, node.span,
                         fmt::format("{}({})", lowering.tree.source->text(node.mark), lowering.textOf(node[0])));
    } else if (node.is(NodeKind::Binary) && ir::bitOps.has(node.op) && node[0].is(NodeKind::Binary) &&
               node[0].op == node.op && isBare(node[0])) {
      deviations.rejects(
          unchainedBits, node.span,
          fmt::format("({}) {} {}", lowering.textOf(node[0]), operators.spelling(node.op), lowering.textOf(node[1])));
    }
  }

  void warn(const Node& node, const Node* parent, lower::Lowering& lowering) const override {
    parse::Deviations& deviations = lowering.deviations;
    if (const Node* last = node.is(NodeKind::Function) ? finalThrow(&node[1]) : nullptr) {
      deviations.applies(lastThrow, last->span,
                         lowering.textOf(*last).ends_with(';') ? lowering.textOf(*last) + " return null;" : "");
    }
    if (formatsWithBothSigns(node)) {
      deviations.applies(lastSignFlag, node[0].span);
    } else if (node.is(NodeKind::Binary) && node.op == Op::Power && !node[0].is(NodeKind::Call)) {
      deviations.applies(brokenPower, node.mark);
    } else if (node.is(NodeKind::Unary) && isSign(node, lowering.tree.source->text()) && !node[0].children.empty()) {
      deviations.applies(signBeforeMember, node.span,
                         fmt::format("{}({})", node.op == Op::Negate ? "-" : "", lowering.textOf(node[0])));
    } else if (node.is(NodeKind::Integer) && parent->is(NodeKind::Binary) && (*parent)[0].is(NodeKind::Real)) {
      if (const double value = toDouble(lowering.tree.numberOf(node));
          value < 1e38 && value != static_cast<double>(static_cast<float>(value))) {
        deviations.applies(narrowConversion, node.span, integerText(lowering.tree.numberOf(node)) + ".0");
      }
    } else if (node.is(NodeKind::Function) && (node.text == "__and__" || node.text == "__member__")) {
      deviations.applies(node.text == "__and__" ? deadAndHook : deadMemberHook, node.mark);
    } else if (node.is(NodeKind::Function) && node.text == "__index__" && ir::contains(node, [](const Node& part) {
                 return part.is(NodeKind::Return) && !part[0].is(NodeKind::Call) && !part[0].is(NodeKind::Name);
               })) {
      deviations.applies(indexNeedsPlace, node.mark);
    }
  }

private:
  static void joinSign(Token& token, parse::FilterContext& context) {
    if ((!token.is("+") && !token.is("-")) || token.span.end == context.text.size() ||
        !isDigit(context.text[token.span.end])) {
      return;
    }
    const Token digits = context.scan(token.span.end);
    if (!context.earlier.empty() && endsOperand(context.earlier.back())) {
      context.deviations.rejects(
          signJoinsNumber, {token.span.begin, digits.span.end},
          fmt::format("{}{} {}", context.touching(token) != nullptr ? " " : "", token.text, digits.text));
    }
    if (context.deviations.native()) {
      token.type = digits.type;
      token.category = digits.category;
      context.resize(token, digits.span.end);
    }
  }

  static void runOn(Token& token, parse::FilterContext& context) {
    if (!token.is(TokenClass::String) || !token.text.ends_with("\\\\\"") ||
        !context.deviations.applies(backslashQuote, {token.span.end - 3, token.span.end - 1}, "\\u005c")) {
      return;
    }
    std::size_t quote = token.span.end - 1;
    while (quote != std::string_view::npos && context.text[quote - 1] == '\\') {
      quote = context.text.find('"', quote + 1);
    }
    if (quote == std::string_view::npos) {
      syntaxError(token.span, "this string is never closed: {}", backslashQuote.summary);
    }
    context.resize(token, static_cast<std::uint32_t>(quote + 1));
  }
};

} // namespace

const lower::SyntaxRules& syntax() {
  static const auto& rules = lasting<Syntax>();
  return rules;
}

} // namespace polyexpr::dialects::objecttalk
