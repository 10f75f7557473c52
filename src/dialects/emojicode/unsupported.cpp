// What Emojicode has and the grammar lacks. Where such an emoji could not stand, it is a plain syntax error.

#include "base/text/suggest.h"
#include "dialects/emojicode/syntax.h"

namespace polyexpr::dialects::emojicode {
namespace {

using parse::Token;
using parse::TokenClass;

enum class Level : std::uint8_t { File, Type, Code };

/// Whether the tokens end outside all blocks, among the members of a type, or in a block of statements.
Level levelAfter(std::span<const Token> tokens) {
  int depth = 0;
  bool isType = false;
  for (const Token& token : tokens) {
    if (depth == 0 && (token.is("🐇") || token.is("🕊") || token.is("🔘") || token.is("🐊"))) {
      isType = true;
    }
    depth += token.is("🍇") ? 1 : token.is("🍉") ? -1 : 0;
    isType = isType && (depth > 0 || !token.is("🍉"));
  }
  return depth == 0 ? Level::File : depth == 1 && isType ? Level::Type : Level::Code;
}

} // namespace

std::vector<lower::SyntaxRules::UnsupportedWord> unsupportedEmoji() {
  return {
      {"📦", "importing a package", true},
      {"📜", "including a file", true},
      {"🔗", "linking a library", true},
      {"⚖", "the size of a type", true},
      {"🏮", "a reference", true},
      {"✴", "a reference", true},
      {"🐚", "a generic type or method", false},
      {"♻", "a deinitializer", true},
      {"📻", "a foreign function", true},
      {"🔶", "a namespace", true},
      {"🍱", "a multi-protocol type", true},
  };
}

bool Syntax::couldStand(const Token& word, std::span<const Token> before, const Token& next) const {
  if (next.is(TokenClass::End) || next.is("🍉") || next.is("🤛") || word.text == "🔟") {
    return false;
  }
  if (isAmong(word.text, "📣 ⚖ 🏮 ✴ 🔶 🍱")) { // parts of expressions and types
    return true;
  }
  const bool followsOperator = !before.empty() && operators.find(before.back().text, ir::Form::Binary) != nullptr;
  if (word.text == "🐚") {
    return !before.empty() && before.back().is(TokenClass::Fixed) && !followsOperator;
  }
  if (word.text == "☣" || word.text.starts_with("🎍")) {
    return !followsOperator || levelAfter(before) == Level::Type;
  }
  const Level level = levelAfter(before);
  if (level == Level::Code || followsOperator) {
    return false;
  }
  if (isAmong(word.text, "📦 📜 🔗")) {
    return level == Level::File && next.is(word.text == "📦" ? TokenClass::Name : TokenClass::String);
  }
  const std::string_view last = before.empty() ? "" : before.back().text;
  const bool isName =
      isAmong(last, "❗ ❓ ➡ ▶ 🐇 🕊") || (!before.empty() && before.back().is(TokenClass::Name));
  if (word.text == "📻" && next.is(TokenClass::String)) { // in place of a body
    return level == Level::Type;
  }
  return !isName && next.is(TokenClass::Fixed) && (level == Level::Type || word.text == "📻");
}

} // namespace polyexpr::dialects::emojicode
