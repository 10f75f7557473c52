#include "base/text/unicode.h"
#include "dialects/emojicode/syntax.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::grammars {
parse::Grammar& loadEmojicode();
}

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Node;
using ir::NodeKind;
using parse::Deviation;
using parse::Token;
using parse::TokenClass;

constexpr Deviation spacedComparison{"spaced-comparison", "upstream allows no space inside this operator"};
constexpr Deviation keyboardExtra{
    "keyboard-extra", "upstream does not skip the skin tone, joiner or U+FE0E that a keyboard has added here"};
constexpr Deviation lastComment{"last-comment", "upstream needs a line break after a comment"};
constexpr Deviation partialLiteral{"partial-literal", "upstream reads as much of a malformed number as it can"};
constexpr Deviation longLiteral{"long-literal", "upstream cannot hold a literal beyond 64 bits", true};
constexpr Deviation zeroFill{"zero-fill", "upstream's '👉' fills a negative number with zeros"};

/// Whether the last token is an emoji that takes no skin tone of its own, with at most U+FE0F after it.
bool followsReservedEmoji(const Token& token, const parse::FilterContext& context) {
  if (context.earlier.empty()) {
    return false;
  }
  const Token& before = context.earlier.back();
  const std::string_view gap = context.text.substr(before.span.end, token.span.begin - before.span.end);
  return before.is(TokenClass::Fixed) && before.type != token.type && withoutSelectors(gap).empty();
}

/// The end of the joiners and U+FE0E at `offset`.
std::uint32_t pastExtras(std::string_view text, std::uint32_t offset) {
  while (text.substr(offset).starts_with("\u200D") || text.substr(offset).starts_with("\uFE0E")) {
    offset += 3;
  }
  return offset;
}

/// To upstream, a joiner or U+FE0E that touches a variable is a letter of it. Returns whether the token has changed.
bool joinsName(Token& token, parse::FilterContext& context) {
  const std::string_view text = context.text;
  std::uint32_t end = token.span.end;
  if (token.is(TokenClass::Space) && context.deviations.native()) {
    const auto first = static_cast<std::uint32_t>(std::min(token.text.find("\u200D"), token.text.find("\uFE0E")));
    if (first >= token.text.size() || pastExtras(text, token.span.begin + first) != end ||
        !context.scan(end).is(TokenClass::Name)) {
      return false;
    }
    if (first > 0) { // the rest is the next token
      context.resize(token, token.span.begin + first);
      return true;
    }
    end = context.scan(end).span.end;
    context.retag(token, "a");
  } else if (!token.is(TokenClass::Name) || !context.deviations.native()) {
    return false;
  }
  context.resize(token, pastExtras(text, end));
  return true;
}

/// Whether three digits follow each comma that any digit follows.
bool groupsThousands(std::string_view literal) {
  for (std::size_t at = literal.find(','); at != std::string_view::npos; at = literal.find(',', at + 1)) {
    const std::size_t count = std::min(literal.find_first_not_of("0123456789", at + 1), literal.size()) - at - 1;
    if (count != 0 && count != 3) {
      return false;
    }
  }
  return true;
}

} // namespace

Syntax::Syntax() : SyntaxRules(grammars::loadEmojicode, emojicode::operators()) {
  scopes.ownInitializer = lower::ScopeRules::OwnInitializer::SeesOuter;
  scopes.definitionsHaveNoOrder = true;
  openers = "🤜 🍇 🍿 🐚";
  closers = "🤛 🍉 🍆";
  quoteMark = "🔤";
  escapeMark = "❌";
  trueWord = "👍";
  falseWord = "👎";
  nullWord = "🤷‍♀️";
  receiver = words::self;
  unsupportedWords = unsupportedEmoji();
}

void Syntax::filter(Token& token, parse::FilterContext& context) const {
  parse::Deviations& deviations = context.deviations;
  if (token.is(TokenClass::Fixed) && token.text.size() > 4 && token.text.ends_with("🙌") &&
      (token.text.starts_with("◀") || token.text.starts_with("▶"))) {
    const bool less = token.text.starts_with("◀");
    const std::string_view standard = less ? "◀🙌" : "▶🙌";
    if (deviations.watching() && withoutSelectors(token.text) != standard) {
      deviations.rejects(spacedComparison, token.span, less ? "◀️🙌" : "▶️🙌");
    }
    token.text = standard;
  } else if (token.is(TokenClass::Fixed) && token.text.starts_with("\xF0\x9F\x8F") &&
             isSkinTone(firstCodePoint(token.text)) && followsReservedEmoji(token, context)) {
    deviations.rejects(keyboardExtra, token.span);
    token.category = TokenClass::Space;
  } else if (!deviations.watching() || joinsName(token, context)) {
    return;
  } else if (token.is(TokenClass::Space) && (token.text.find("\uFE0E") != std::string_view::npos ||
                                             token.text.find("\u200D") != std::string_view::npos)) {
    deviations.rejects(keyboardExtra, token.span);
  } else if (token.is(TokenClass::Comment) && token.span.end == context.text.size() && token.text.starts_with("💭") &&
             !token.text.starts_with("💭🔜")) {
    deviations.rejects(lastComment, token.span);
  } else if (token.is(TokenClass::MalformedNumber) && token.text == "0X" &&
             deviations.applies(partialLiteral, token.span)) {
    context.retag(token, "0");
  }
}

Node* Syntax::number(const Token& token, lower::Lowering& lowering) const {
  const bool negative = token.text.starts_with('-');
  const bool isReal = token.is(TokenClass::Real);
  std::string digits(token.text.substr(isDigit(token.text.front()) ? 0 : 1));
  if (std::erase(digits, ',') > 0 && !groupsThousands(token.text) && lowering.tree.remarks.empty()) {
    lowering.tree.remarks.push_back(
        fmt::format("a comma inside a number means nothing, so {} is read as {}; a fraction takes a '.', and elements "
                    "are parted by spaces",
                    quote(token.text), quote((negative ? "-" : "") + digits)));
  }
  int base = 10;
  if (digits.starts_with("0x") || digits.starts_with("0X")) {
    base = 16;
    digits.erase(0, 2);
  } else if (!isReal && digits.starts_with('0')) {
    base = 8;
    if (const std::size_t bad = digits.find_first_of("89"); bad != std::string::npos) {
      if (!lowering.deviations.applies(partialLiteral, token.span)) {
        syntaxError(token.span, "a number that starts with 0 is octal, and has no digit {}", digits[bad]);
      }
      digits.resize(bad);
    }
  }
  const number::Context& context = lowering.options.numbers;
  number::Number value =
      isReal ? number::parseReal(digits, base, context) : number::parseInteger(digits, base, context);
  value = negative ? negate(value) : value;
  if (!isReal && !value.isSmall()) {
    lowering.deviations.applies(longLiteral, token.span);
  }
  Node* node = lowering.tree.makeNumber(isReal ? NodeKind::Real : NodeKind::Integer, token.span, std::move(value));
  if (negative) {
    node->flags |= ir::Flag::Negative;
  }
  return node;
}

/// Also takes a piece of an interpolated string. 🔤 and 🧲 have the same length.
std::string Syntax::string(const Token& token, parse::Deviations& /*deviations*/) const {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 6> escapes{
      {{"n", "\n"}, {"t", "\t"}, {"r", "\r"}, {"❌", "❌"}, {"🔤", "🔤"}, {"🧲", "🧲"}}};
  std::string_view rest = token.text.substr(quoteMark.size(), token.text.size() - 2 * quoteMark.size());
  std::string value;
  for (std::size_t at = rest.find(escapeMark); at != std::string_view::npos; at = rest.find(escapeMark)) {
    value += rest.substr(0, at);
    rest.remove_prefix(at + escapeMark.size());
    const auto* known = std::ranges::find_if(escapes, [&](const auto& entry) { return rest.starts_with(entry.first); });
    if (known == escapes.end()) {
      const auto end = token.span.begin + static_cast<std::uint32_t>(rest.data() - token.text.data());
      syntaxError({end - static_cast<std::uint32_t>(escapeMark.size()), end},
                  "in a string, '❌' must be followed by n, t, r, ❌, 🔤 or 🧲");
    }
    value += known->second;
    rest.remove_prefix(known->first.size());
  }
  return value += rest;
}

void Syntax::warn(const Node& node, const Node* /*parent*/, lower::Lowering& lowering) const {
  if (node.is(NodeKind::Binary) && node.op == ir::Op::ShiftRight &&
      (node[0].has(ir::Flag::Negative) || node[0].op == ir::Op::Negate)) {
    lowering.deviations.applies(zeroFill, node.mark);
  }
}

const lower::SyntaxRules& syntax() {
  static const auto& rules = lasting<Syntax>();
  return rules;
}

} // namespace polyexpr::dialects::emojicode
