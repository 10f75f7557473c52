// What a file's lexer leaves to us: other ways to write a token, the frame, and line breaks that end statements.

#include "dialects/file/parts.h"

#include "base/text/collation.h"
#include "base/text/letters.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

using parse::FilterContext;
using parse::Token;
using parse::TokenClass;

constexpr std::string_view whiteSpace = " \t\r\n";

/// Without U+FE0F, without the space in a cast, and perhaps without letter case.
std::string plainForm(std::string_view text, bool foldsCase) {
  const std::string plain = replaceAll(withoutSelectors(text), {{" ", ""}, {"\t", ""}});
  return foldsCase ? asciiLower(plain) : plain;
}

void respell(Token& token, FilterContext& context, const Description& description) {
  const bool isFixed = token.is(TokenClass::Fixed);
  const bool foldsCase = description.ignoresCase && isFixed;
  if (!foldsCase && token.text.find_first_of("\xEF \t") == std::string_view::npos) {
    return;
  }
  const std::string plain = plainForm(token.text, foldsCase);
  const auto take = [&](const std::string& spelling) {
    if (plainForm(spelling, foldsCase) == plain) {
      context.retag(token, spelling);
      token.text = spelling;
    }
  };
  std::ranges::for_each(description.tokens, take);
  std::ranges::for_each(description.declarations, take, &Declaration::cast);
}

/// A name that is not called may be a variable's, though a function has it too.
void respellFunction(Token& token, const FilterContext& context, const Description& description) {
  const std::string_view rest = context.text.substr(token.span.end);
  const bool isCalled = rest.substr(std::min(rest.find_first_not_of(whiteSpace), rest.size()))
                            .starts_with(description.brackets.front().open);
  const std::string folded = caseFolded(token.text);
  for (const Function& function : description.functions) {
    if (function.isCalled == isCalled && caseFolded(function.name) == folded) {
      token.text = function.name;
    }
  }
}

/// The frame is kept as comments are, so that a layout loses none of it.
bool passOverFrame(Token& token, const FilterContext& context, const Description& description) {
  const std::string_view before = trimmed(description.program.open, whiteSpace);
  const std::string_view after = trimmed(description.program.close, whiteSpace);
  const std::string_view rest = context.text.substr(token.span.begin);
  const bool opens = context.earlier.empty() && !before.empty() && rest.starts_with(before) &&
                     !(endsWithWord(before) && startsWithWord(rest.substr(before.size(), 4)));
  const bool closes = !after.empty() && rest.starts_with(after) &&
                      rest.find_first_not_of(whiteSpace, after.size()) == std::string_view::npos &&
                      context.text.find(before) != std::string_view::npos;
  if (opens || closes) {
    context.resize(token, token.span.begin + static_cast<std::uint32_t>((opens ? before : after).size()));
    token.category = TokenClass::Comment;
  }
  return opens || closes;
}

/// `space` has a line break in it.
bool endsStatement(const Token& space, const FilterContext& context, const lower::SyntaxRules& syntax,
                   LineBreaks rule) {
  if (context.earlier.empty() || context.earlier.back().is(syntax.terminator) || context.openBrackets > 0) {
    return false;
  }
  Token next = space;
  do {
    next = context.scan(next.span.end);
    if (next.is(TokenClass::Space) && next.text.find('\n') != std::string_view::npos) {
      return false; // the last line break before a token decides
    }
  } while (next.is(TokenClass::Space) || next.is(TokenClass::Comment));
  const bool goesOn =
      syntax.awaitsOperand(context.earlier.back()) || syntax.lineStart(next, false) != parse::LineStart::Anew;

  return !next.is(TokenClass::End) && !next.is(syntax.terminator) && (rule == LineBreaks::End || !goesOn);
}

} // namespace

void filterToken(Token& token, FilterContext& context, const Description& description,
                 const lower::SyntaxRules& syntax) {
  if (token.is(TokenClass::Space)) {
    if (description.lineBreaks != LineBreaks::Ignored && token.text.find('\n') != std::string_view::npos &&
        endsStatement(token, context, syntax, description.lineBreaks)) {
      context.retag(token, description.separator);
      token.text = description.separator;
    }
    return;
  }
  if (token.is(TokenClass::Comment) || passOverFrame(token, context, description)) {
    return;
  }
  if (token.is(TokenClass::Fixed) || token.is(TokenClass::Name)) {
    respell(token, context, description);
  }
  context.openBrackets += description.lineBreaks != LineBreaks::Ignored ? syntax.bracketStep(token) : 0;
  if (token.is(TokenClass::Name) && description.ignoresCaseOfNames) {
    respellFunction(token, context, description);
  }
}

} // namespace polyexpr::dialects::file
