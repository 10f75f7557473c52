#include "syntax/parse/token_filter.h"

#include "base/limits/budget.h"
#include "base/text/error.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

namespace polyexpr::parse {
namespace {

constexpr Deviation unusualSpace{"unusual-space", "upstream does not take this invisible character for a space"};

constexpr Deviation shebang{"shebang", "upstream does not skip a first line that starts with '#!'"};

/// What word processors and phone keyboards put where a person means a space, or nothing.
bool isUnusualSpace(const Token& token) {
  const char32_t codePoint = firstCodePoint(token.text);
  return codePoint == 0x00A0 || codePoint == 0x2007 || codePoint == 0x202F || codePoint == emojiSelector ||
         codePoint == textSelector;
}

/// Emojicode's names take nearly any character, so UTF-16 that is read as UTF-8 could pass for a valid source.
void rejectNullIn(const Token& name) {
  if (name.text.find('\0') != std::string_view::npos) {
    Error error(ErrorKind::Syntax, "a name cannot have a null character", name.span);
    error.suspectsText = true;
    throw std::move(error);
  }
}

} // namespace

void FilterContext::retag(Token& token, std::string_view like) const {
  const Token model = scanner.scan(like, 0);
  token.type = model.type;
  token.category = model.category;
}

void FilterContext::resize(Token& token, std::uint32_t end) const {
  token.span.end = end;
  token.text = text.substr(token.span.begin, token.span.size());
}

Token* FilterContext::touching(const Token& token) const {
  return !earlier.empty() && earlier.back().span.end == token.span.begin ? &earlier.back() : nullptr;
}

Token scanAt(std::string_view text, std::uint32_t offset, Scanner& scanner) {
  Token token = scanner.scan(text, offset);
  if (offset == 0 && text.starts_with("#!")) {
    token.text = text.substr(0, text.find('\n'));
    token.span.end = static_cast<std::uint32_t>(token.text.size());
    token.category = TokenClass::Comment;
  }
  return token;
}

void readTokens(const ParseRequest& request, Scanner& scanner, std::vector<Token>& tokens, std::vector<Span>& comments,
                std::size_t memoryFactor) {
  FilterContext context{request.text, tokens, scanner, request.deviations};
  // The trees of an input take about twice this much for each token. At the default limit, that admits any source.
  constexpr std::size_t bytesPerToken = 64;
  const std::size_t mostTokens = std::max(request.memoryLimit / (bytesPerToken * memoryFactor), std::size_t{100'000});
  tokens.clear();
  if (request.text.starts_with("#!") && !scanner.scan(request.text, 0).is(TokenClass::Comment)) {
    request.deviations.applies(shebang, scanAt(request.text, 0, scanner).span); // a script may ask for --native there
  }
  const bool hasNull = request.text.find('\0') != std::string_view::npos;
  for (std::uint32_t offset = 0; offset < request.text.size();) {
    Budget::tick();
    Token token = scanAt(request.text, offset, scanner);
    if (tokens.size() > mostTokens) {
      limitReached(Limit::Memory, static_cast<double>(request.memoryLimit), token.span);
    }
    if (token.is(TokenClass::Unknown) && isUnusualSpace(token) &&
        !request.deviations.applies(unusualSpace, token.span)) {
      token.category = TokenClass::Space;
    }
    if (hasNull && token.is(TokenClass::Name)) {
      rejectNullIn(token);
    }
    request.rules.filter(token, context);
    offset = token.span.end;
    if (request.audit != nullptr) {
      request.audit->tokens.insert(token.type);
    }
    if (token.is(TokenClass::Comment)) {
      comments.push_back(token.span);
    } else if (!token.is(TokenClass::Space)) {
      tokens.push_back(token);
    }
    if (token.isMistake()) {
      break; // no rule accepts it, so the parser will not read on
    }
  }
  const std::uint32_t end = tokens.empty() ? 0 : tokens.back().span.end;
  tokens.push_back({"", {end, end}, 0, TokenClass::End});
}

int TokenRules::bracketStep(const Token& token) const {
  if (!token.is(TokenClass::Fixed)) {
    return 0;
  }
  return (isAmong(token.text, openers) ? 1 : 0) - (isAmong(token.text, closers) ? 1 : 0);
}

void rejectToken(const ParseRequest& request, std::span<const Token> tokens, const Token& found,
                 const std::string& expected) {
  std::ptrdiff_t open = 0;
  for (const Token& token : std::span(tokens.data(), &found)) {
    open += request.rules.bracketStep(token);
    if (std::cmp_greater(open, request.nestingLimit)) { // this came first
      limitReached(Limit::Nesting, static_cast<double>(request.nestingLimit), token.span);
    }
  }
  std::string message;
  if (found.is(TokenClass::Unsupported) && request.rules.couldStand(found, {tokens.data(), &found}, (&found)[1])) {
    unsupported(ErrorKind::Syntax, found.span, quote(found.text));
  }
  switch (found.category) {
  case TokenClass::UnclosedString: message = "this string is never closed"; break;
  case TokenClass::UnclosedComment: message = "this comment is never closed"; break;
  case TokenClass::MalformedNumber: message = "a digit must follow " + quote(found.text); break;
  case TokenClass::Unknown: message = "unexpected character " + quote(found.text); break;
  case TokenClass::End:
    message = expected.empty() ? "the input ends too early" : "expected " + expected + ", but the input ends";
    break;
  default: message = (expected.empty() ? "unexpected " : "expected " + expected + ", but found ") + quote(found.text);
  }
  Error error(ErrorKind::Syntax, message, found.span);
  if (found.line == Token::Line::Indented && open == 0) {
    error.notes.emplace_back("this line is indented, so it goes on with the one before");
  } else if (found.line == Token::Line::Fresh && !found.is(TokenClass::Name) && expected.starts_with("an operator")) {
    error.notes.emplace_back("indent this line if it goes on with the one before");
  }
  error.suspectsText = true;
  error.incomplete =
      found.is(TokenClass::End) || found.is(TokenClass::UnclosedString) || found.is(TokenClass::UnclosedComment);
  throw std::move(error);
}

} // namespace polyexpr::parse
