// A spelling reaches the grammar only inside a literal or a set.

#include "dialects/file/grammar_tokens.h"

#include "base/text/letters.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "dialects/file/spellings.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

/// Any character but these.
std::string except(std::string_view characters) {
  std::string set;
  for (std::size_t offset = 0; offset < characters.size();) {
    const auto codePoint = static_cast<std::uint32_t>(nextCodePoint(characters, offset));
    set += codePoint >= 0x80 ? fmt::format("\\u{{{:X}}}", codePoint)
                             : replaceAll(characters.substr(offset - 1, 1),
                                          {{"\\", "\\\\"}, {"\n", "\\n"}, {"]", "\\]"}, {"-", "\\-"}});
  }
  return "~[" + set + "]";
}

/// A keyboard may put U+FE0F after any emoji. At the end of a token it is space, but inside it needs a lexer rule.
std::string withOptionalSelectors(std::string_view token) {
  constexpr char32_t firstEmoji = 0x203C;
  constexpr char32_t keycap = 0x20E3;
  std::string rule;
  std::size_t start = 0;
  for (std::size_t offset = 0; offset < token.size();) {
    const char32_t codePoint = nextCodePoint(token, offset);
    if (offset < token.size() &&
        ((codePoint >= firstEmoji && !isWordCharacter(codePoint)) || firstCodePoint(token.substr(offset)) == keycap)) {
      rule += grammarLiteral(token.substr(start, offset - start)) + R"( '\uFE0F'? )";
      start = offset;
    }
  }
  return rule + grammarLiteral(token.substr(start));
}

std::string inAnyCase(std::string_view token) {
  std::vector<std::string> parts;
  for (; !token.empty(); token.remove_prefix(firstGrapheme(token).size())) {
    const std::string lower = asciiLower(firstGrapheme(token));
    const bool isLetter = lower.size() == 1 && lower[0] >= 'a' && lower[0] <= 'z';
    parts.push_back(isLetter ? fmt::format("[{}{}]", lower, withEachLetter(lower, upperCase))
                             : grammarLiteral(firstGrapheme(token)));
  }
  return fmt::format("{}", fmt::join(parts, " "));
}

/// The rest of a line, if it does not start with `barred`.
std::string lineWithout(std::string_view barred) {
  std::size_t length = 0;
  nextCodePoint(barred, length);
  const std::string first(barred.substr(0, length));
  return fmt::format(R"(({} ~'\n'*{})?)", except(first + "\n"),
                     length == barred.size()
                         ? ""
                         : fmt::format(" | {} {}", grammarLiteral(first), lineWithout(barred.substr(length))));
}

} // namespace

std::string choice(const std::vector<std::string>& alternatives) {
  return alternatives.size() == 1 ? alternatives.front() : fmt::format("({})", fmt::join(alternatives, " | "));
}

std::string grammarLiteral(std::string_view text) {
  return "'" + replaceAll(text, {{"\\", "\\\\"}, {"'", "\\'"}}) + "'";
}

std::string TokenWriter::patternOf(std::string_view token) const {
  const bool hasLetters = std::ranges::any_of(token, [](unsigned char byte) { return std::isalpha(byte) != 0; });
  return description_.ignoresCase && hasLetters ? inAnyCase(token) : withOptionalSelectors(token);
}

std::string TokenWriter::sign(const std::string& pattern) {
  if (std::ranges::count(signs_, pattern) == 0) {
    signs_.push_back(pattern);
  }
  return fmt::format("SIGN_{}", std::ranges::find(signs_, pattern) - signs_.begin() + 1);
}

std::string TokenWriter::operator()(std::string_view spelling) {
  const auto type = std::ranges::find(description_.declarations, spelling, &Declaration::cast);
  if (type != description_.declarations.end() && type->kind) { // one token, so that no bracket has to look ahead
    std::vector<std::string> words = partsOf(type->words);
    std::ranges::transform(words, words.begin(), [&](const std::string& word) { return patternOf(word); });
    const Pair& brackets = description_.brackets.front();
    return sign(fmt::format(R"({} [ \t]* {} [ \t]* {})", patternOf(brackets.open), fmt::join(words, R"( [ \t]+ )"),
                            patternOf(brackets.close)));
  }
  std::vector<std::string> parts = partsOf(withoutSelectors(spelling));
  for (std::string& part : parts) {
    const std::string pattern = patternOf(part);
    part = pattern == grammarLiteral(part) ? pattern : sign(pattern);
  }
  return fmt::format("{}", fmt::join(parts, " "));
}

std::string TokenWriter::stringPattern(const std::string& quote) const {
  const std::string& escape = description_.escape == description_.quote ? quote : description_.escape;
  const std::string content = escape.empty() ? except(quote)
                              : escape == quote
                                  ? fmt::format("({} | {})", except(quote), grammarLiteral(quote + quote))
                                  : fmt::format("({} | {} .)", except(quote + escape), grammarLiteral(escape));
  return fmt::format("{0} {1}* {0}", grammarLiteral(quote), content);
}

std::vector<std::string> TokenWriter::commentPatterns() const {
  const Pair& block = description_.blockComment;
  std::vector<std::string> patterns;
  for (const std::string& mark : description_.lineComments) {
    // The longest mark must win, and a lexer would take the longest comment.
    patterns.push_back(
        fmt::format("{} {}", grammarLiteral(mark),
                    block.open.starts_with(mark) ? lineWithout(block.open.substr(mark.size())) : R"(~'\n'*)"));
  }
  if (!block.open.empty()) {
    patterns.push_back(fmt::format("{} .*? {}", grammarLiteral(block.open), grammarLiteral(block.close)));
  }
  return patterns;
}

std::string TokenWriter::rules() const {
  std::string text = "\n";
  const auto write = [&](std::string_view name, std::string_view pattern) {
    text += fmt::format("{:<7} : {} ;\n", name, pattern);
  };
  for (std::size_t index = 0; index < signs_.size(); ++index) {
    write(fmt::format("SIGN_{}", index + 1), signs_[index]);
  }
  std::vector<std::string> reserved;
  for (const std::string& token : description_.reserved) {
    reserved.push_back(patternOf(token));
  }
  const auto writeNumbers = [&] {
    write("INTEGER", integerPattern(description_.numbers));
    write("REAL", realPattern(description_.numbers));
  };
  // The language may have more forms of number. A numeral that goes on is one of those, and no two tokens.
  const bool hasOtherNumbers = description_.isPartial && description_.numbers.any();
  if (hasOtherNumbers) {
    writeNumbers();
    reserved.emplace_back("(INTEGER | REAL) [a-zA-Z0-9_.]+");
  }
  if (!reserved.empty()) {
    write("UNSUPPORTED", fmt::format("({})", fmt::join(reserved, " | ")));
  }
  // Where `_` is an operator, `_3` must not be a name.
  const bool takesUnderscore = std::ranges::none_of(
      description_.tokens, [](const std::string& token) { return token.find_first_not_of('_') == std::string::npos; });
  const std::string word =
      fmt::format(R"([\p{{L}}{}] [\p{{L}}\p{{Mn}}\p{{Mc}}\p{{Nd}}_]*)", takesUnderscore ? "_" : "");
  const auto isDotted = [](const Function& function) { return function.name.find('.') != std::string::npos; };
  write("NAME", std::ranges::any_of(description_.functions, isDotted) ? fmt::format("{0} ('.' {0})*", word) : word);
  if (!hasOtherNumbers) {
    writeNumbers();
  }
  std::vector<std::string> quotes{description_.quote, description_.secondQuote};
  std::erase(quotes, "");
  const auto eachQuote = [&](const auto& pattern) {
    std::vector<std::string> patterns;
    std::ranges::transform(quotes, std::back_inserter(patterns), pattern);
    return choice(patterns);
  };
  if (!quotes.empty()) {
    write("STRING", eachQuote([&](const std::string& quote) { return stringPattern(quote); }));
  }
  text += "\n";
  if (const std::vector<std::string> comments = commentPatterns(); !comments.empty()) {
    write("COMMENT", choice(comments) + " -> channel(HIDDEN)");
  }
  write("SPACE", R"([ \t\r\n\u00A0\u2007\u202F\uFE0E\uFE0F]+ -> channel(HIDDEN))");
  text += "\n// No parser rule accepts what follows. It lets a message name the mistake.\n";
  if (!quotes.empty()) {
    write("UNCLOSED_STRING", eachQuote(grammarLiteral));
  }
  if (!description_.blockComment.open.empty()) {
    write("UNCLOSED_COMMENT", grammarLiteral(description_.blockComment.open));
  }
  write("UNKNOWN", ".");
  return text;
}

} // namespace polyexpr::dialects::file
