#include "dialects/melon/melon.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/melon/library_warnings.h"
#include "syntax/lower/escapes.h"
#include "syntax/lower/lowering.h"

#include <charconv>

namespace polyexpr::grammars {
parse::Grammar& loadMelon();
}

namespace polyexpr::dialects::melon {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using parse::Deviation;
using parse::Token;
using parse::TokenClass;

constexpr Deviation tightNotEqual{"tight-not-equal",
                                  "upstream gives '!=' the level of '*', so it groups this differently"};
constexpr Deviation digitTakesSign{"digit-takes-sign",
                                   "upstream reads a digit, a sign and a number with no spaces as that one digit"};
constexpr Deviation shortLiteral{"short-literal", "upstream cuts an integer literal to 32 bits"};
constexpr Deviation deadConcatHook{"dead-concat-hook", "upstream never calls the hook of '..'"};
constexpr Deviation byteComparison{
    "byte-comparison", "upstream keeps only the low 8 bits of a comparison hook's result; return -1, 0 or 1"};
constexpr Deviation pairedIndexHooks{
    "paired-index-hooks", "upstream ignores one index hook without the other, on an object with no prototype"};
constexpr Deviation falseIsResult{"false-is-result", "upstream does not fall back when this hook returns false"};
constexpr Deviation unorderedTypes{"unordered-types",
                                   "upstream orders null and bools, and finds each greater than the other"};
constexpr Deviation emptyRest{"empty-rest", "upstream puts one null in a rest parameter that has no arguments"};
constexpr Deviation rawBits{"raw-bits", "upstream applies this operator to the raw bits of a real", true};
constexpr Deviation arrayEquality{"array-equality", "upstream aborts when it compares two arrays", true};
constexpr Deviation missingIterator{
    "missing-iterator", "this value has no iterator; upstream gives null to a 'let', and anywhere else fails", true};
constexpr Deviation chainedLogic{
    "chained-logic", "upstream miscompiles a chain of '&&' or '||' with a call, index or literal after its start",
    true};

bool isLogical(const Node& node) { return node.is(NodeKind::Binary) && ir::logicalOps.has(node.op); }

bool holdsNestedExpression(const Node& node) {
  return (node.is(NodeKind::Call) || node.is(NodeKind::Send) || node.is(NodeKind::Index))
             ? node.children.size() > 1
             : (node.is(NodeKind::Array) || node.is(NodeKind::Map) || node.is(NodeKind::Function)) &&
                   !node.children.empty();
}

/// Whether its form alone shows that.
bool hasNoIterator(const Node& node) {
  constexpr ir::NodeKinds plain{NodeKind::Null, NodeKind::Bool,     NodeKind::Integer,
                                NodeKind::Real, NodeKind::Function, NodeKind::Symbol};
  const bool calculates = (ir::calculatingOps | ir::comparisonOps | Op::Negate | Op::Not).has(node.op);
  return plain.has(node.kind) ||
         (calculates && plain.has(node.children.back()->kind) && (plain.has(node[0].kind) || node[0].op == Op::Negate));
}

class Syntax final : public lower::SyntaxRules {
public:
  Syntax() : SyntaxRules(grammars::loadMelon, melon::operators()) {
    scopes.undeclaredIsGlobal = true;
    scopes.oneVariablePerCall = true;
    scopes.receiverIsCaptured = false;
    scopes.topLevelHasReceiver = true;
    scopes.builtins = catalog().globalNames();
    scopes.unsupportedBuiltins = catalog().unsupportedGlobalNames();
    receiver = "this";
    methodMark = "->";
    functionFlags = Flag::NamesItself;
  }

  void filter(Token& token, parse::FilterContext& context) const override {
    if (!context.deviations.watching()) {
      return;
    }
    if (token.is("!=") && context.deviations.native()) { // tight-not-equal; `warn` finds where it matters
      context.retag(token, "%");                         // of that level, and no prefix
    }
    const std::string_view rest = context.text.substr(token.span.end);
    if (token.is(TokenClass::Integer) && token.text.size() == 1 && rest.size() > 1 &&
        (rest[0] == '+' || rest[0] == '-') && isDigit(rest[1])) {
      const Token taken = context.scan(token.span.end + 1);
      if (context.deviations.applies(digitTakesSign, {token.span.begin, taken.span.end},
                                     fmt::format("{} {} {}", token.text, rest[0], taken.text))) {
        token = {token.text, {token.span.begin, taken.span.end}, taken.type, taken.category};
      }
    }
  }

  Node* number(const Token& token, lower::Lowering& lowering) const override {
    Node* node = SyntaxRules::number(token, lowering);
    const number::Number value = lowering.tree.numberOf(*node);
    if (node->is(NodeKind::Integer) && (!value.isSmall() || value.small() > INT32_MAX)) {
      constexpr std::int64_t billion = 1'000'000'000;
      const bool splits = value.isSmall() && value.small() / billion <= INT32_MAX;
      const std::string safe =
          splits ? fmt::format("({} * {} + {})", value.small() / billion, billion, value.small() % billion) : "";
      if (lowering.deviations.applies(shortLiteral, token.span, safe)) {
        lowering.tree.setNumber(*node, static_cast<std::int32_t>(value.isSmall() ? value.small() : INT64_MAX));
      }
    }
    return node;
  }

  std::string string(const Token& token, parse::Deviations& deviations) const override {
    constexpr std::string_view letters = "abfnrtv";
    constexpr std::string_view controls = "\a\b\f\n\r\t\v";
    const std::string_view body = token.text.substr(1, token.text.size() - 2);
    std::string value;
    for (std::size_t at = 0; at < body.size(); ++at) {
      if (body[at] != '\\') {
        value += body[at];
      } else if (body[++at] == 'u') {
        const std::size_t close = body.find('}', at);
        if (!body.substr(at).starts_with("u{") || close == std::string_view::npos) {
          syntaxError(token.span, "'\\u' must be followed by hexadecimal digits in braces, as in \\u{{E9}}");
        }
        std::uint64_t codePoint = 0;
        const auto [end, failure] = std::from_chars(body.data() + at + 2, body.data() + close, codePoint, 16);
        if (failure == std::errc{} && codePoint <= 0x10FFFF) {
          appendCodePoint(value, static_cast<char32_t>(codePoint));
        }
        at = close;
      } else {
        const std::size_t letter = letters.find(body[at]);
        value += letter == std::string_view::npos ? body[at] : controls[letter];
      }
    }
    return lower::withWholeCharacters(std::move(value), token.span, deviations);
  }

  void review(const Node& node, lower::Lowering& /*lowering*/) const override {
    const auto isSuffix = [](const Node& one) { return ir::suffixNodes.has(one.kind); };
    if (isSuffix(node) && !node[0].has(Flag::Grouped) && !node[0].is(NodeKind::Name) && !isSuffix(node[0])) {
      curableError(node[0].span, "a literal takes no call, index or member; put it in brackets",
                   enclosing(node[0].span, "(", ")"));
    }
    const bool isStatement = node.is(NodeKind::Evaluate) && !node[0].has(Flag::Grouped) &&
                             (node[0].is(NodeKind::Call) || node[0].is(NodeKind::Send) || node[0].is(NodeKind::Assign));
    if (node.is(NodeKind::Evaluate) && !isStatement) {
      syntaxError(node[0].outer,
                  "only a call or an assignment can be a statement; to see a value, end the input with it and no ';'");
    }
  }

  void warn(const Node& node, const Node* parent, lower::Lowering& lowering) const override {
    if (node.is(NodeKind::Binary)) {
      warnOfOperator(node, lowering);
    } else if (node.op == Op::Iterate && hasNoIterator(node[0]) && !parent->is(NodeKind::Declare)) {
      lowering.deviations.applies(missingIterator, node.span);
    } else if (node.is(NodeKind::Map)) {
      warnOfHooks(node, *parent, lowering.deviations);
    } else if (node.is(NodeKind::Member) && node.text == "concatOperator") {
      lowering.deviations.applies(deadConcatHook, node.mark);
    } else if (node.is(NodeKind::Call) && node.children.size() == 1 && lowering.textOf(node[0]) == "io.print") {
      lowering.deviations.applies(emptyRest, node.span, "io.print(\"\")");
    } else if (node.is(NodeKind::Call) && node[0].is(NodeKind::Member)) {
      warnOfLibrary(node, lowering);
    } else if (node.has(Flag::Variadic)) {
      lowering.deviations.applies(emptyRest, node[0].children.back()->span);
    }
  }

private:
  void warnOfOperator(const Node& node, lower::Lowering& lowering) const {
    parse::Deviations& deviations = lowering.deviations;
    const auto either = [&](NodeKind kind) { return node[0].is(kind) || node[1].is(kind); };
    if (node.op == Op::NotEqual) {
      const auto bare = [&](const Node& side) { return side.is(NodeKind::Binary) && !side.has(Flag::Grouped); };
      const bool left =
          bare(node[0]) && operators.find(node[0].op, ir::Form::Binary)->level > 2 && node[0].op != Op::NotEqual;
      const auto spell = [&](const Node& side, bool wrap) {
        return wrap ? "(" + lowering.textOf(side) + ")" : lowering.textOf(side);
      };
      if (left || bare(node[1])) {
        deviations.applies(tightNotEqual, node.span, spell(node[0], left) + " != " + spell(node[1], bare(node[1])));
      }
    }
    if (ir::orderingOps.has(node.op) && (either(NodeKind::Null) || either(NodeKind::Bool))) {
      deviations.applies(unorderedTypes, node.mark);
    } else if ((ir::bitOps | ir::shiftOps | Op::Remainder).has(node.op) && either(NodeKind::Real)) {
      deviations.applies(rawBits, node.mark);
    } else if (ir::comparisonOps.has(node.op) && either(NodeKind::Array) && !either(NodeKind::Null)) {
      deviations.applies(arrayEquality, node.mark);
    } else if (isLogical(node) && ir::contains(node[1], holdsNestedExpression) &&
               (isLogical(node[0]) || ir::contains(node[1], isLogical))) {
      deviations.applies(chainedLogic, node.mark);
    }
  }

  static void warnOfHooks(const Node& literal, const Node& parent, parse::Deviations& deviations) {
    std::vector<const Node*> indexHooks;
    for (const Node* entry : literal.children) {
      const Node& key = (*entry)[0];
      const auto returns = [&](bool (*matches)(const Node&)) {
        return ir::contains((*entry)[1], [&](const Node& node) {
          return node.is(NodeKind::Return) && node.child(0) != nullptr && matches(node[0]);
        });
      };
      if (!key.is(NodeKind::Member)) {
        continue;
      }
      if (key.text.ends_with("etIndexOperator")) {
        indexHooks.push_back(&key);
      } else if (key.text == "compareOperator" &&
                 returns([](const Node& value) { return value.is(NodeKind::Binary); })) {
        deviations.applies(byteComparison, key.mark);
      } else if (isAmong(key.text, "callOperator hashingFunction iterator nextFunction") &&
                 returns([](const Node& value) { return value.is(NodeKind::Bool) && value.index == 0; })) {
        deviations.applies(falseIsResult, key.mark);
      }
    }
    if (indexHooks.size() == 1 && parent.op != Op::SetPrototype) {
      deviations.applies(pairedIndexHooks, indexHooks.front()->mark);
    }
  }
};

} // namespace

const lower::SyntaxRules& syntax() {
  static const auto& rules = lasting<Syntax>();
  return rules;
}

} // namespace polyexpr::dialects::melon
