#include "syntax/layout/tokens.h"

namespace polyexpr::layout {

std::vector<parse::Token> tokensOf(std::string_view text, const Surface& surface, bool native) {
  parse::Deviations deviations(native, nullptr);
  return surface.syntax.grammar().filteredTokens({text, surface.syntax, deviations, parse::Goal::Snippet, SIZE_MAX});
}

std::size_t tokenFrom(std::span<const parse::Token> tokens, std::uint32_t offset) {
  const auto found =
      std::ranges::lower_bound(tokens, offset, {}, [](const parse::Token& token) { return token.span.begin; });
  return static_cast<std::size_t>(found - tokens.begin());
}

bool wouldFuse(std::string_view before, std::string_view after, const Surface& surface) {
  constexpr std::size_t longest = 200; // a longer one is a string or a comment, which ends by itself
  if (before.empty() || after.empty() || before.size() + after.size() > longest) {
    return false;
  }
  const auto firstToken = [&](std::string_view text, bool native) {
    const std::vector<parse::Token> tokens = tokensOf(text, surface, native);
    return tokens.empty() ? Span{} : tokens.front().span;
  };
  const std::string joined = fmt::format("{}{}", before, after);
  const auto startsWithBoth = [&](const ir::Operator& entry) { return entry.spelling.starts_with(joined); };
  try { // what follows the two may complete an operator
    return std::ranges::any_of(surface.syntax.operators.all(), startsWithBoth) ||
           firstToken(joined, false) != firstToken(before, false) ||
           firstToken(joined, true) != firstToken(before, true);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Syntax) {
      throw;
    }
    return true;
  }
}

} // namespace polyexpr::layout
