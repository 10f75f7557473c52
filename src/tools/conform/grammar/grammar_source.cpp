#include "tools/conform/grammar/grammar_source.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <span>

namespace polyexpr::conform {
namespace {

using Element = GrammarSource::Element;

struct Lexeme {
  std::string_view text;
  std::size_t line;
};

bool isNameByte(unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_' || byte >= 0x80; }
bool isName(const Lexeme& lexeme) { return isNameByte(lexeme.text.front()); }

/// 0 if the text starts with no comment.
std::size_t commentLength(std::string_view text) {
  return text.starts_with("//")   ? std::min(text.find('\n'), text.size())
         : text.starts_with("/*") ? std::min(text.find("*/", 2), text.size() - 2) + 2
                                  : 0;
}

/// Of a literal or a set, which ends with its line at the latest.
std::size_t quotedLength(std::string_view text, char close) {
  std::size_t length = 1;
  while (length < text.size() && text[length] != close && text[length] != '\n') {
    length += text[length] == '\\' ? 2 : 1;
  }
  return std::min(length + 1, text.size());
}

/// With the `?` of a predicate.
std::size_t actionLength(std::string_view text) {
  std::size_t length = 1;
  for (std::size_t depth = 1; depth > 0 && length < text.size();) {
    const std::string_view rest = text.substr(length);
    depth += rest[0] == '{' ? 1 : rest[0] == '}' ? -1 : 0;
    length +=
        rest[0] == '"' || rest[0] == '\'' ? quotedLength(rest, rest[0]) : std::max<std::size_t>(commentLength(rest), 1);
  }
  return length + (text.substr(length).starts_with('?') ? 1 : 0);
}

std::size_t lexemeLength(std::string_view text) {
  switch (text.front()) {
  case '{': return actionLength(text);
  case '[': return quotedLength(text, ']');
  case '<': return quotedLength(text, '>');
  case '\'': return quotedLength(text, '\'');
  case ':': return text.starts_with("::") ? 2 : 1;
  default:
    return std::max<std::size_t>(
        {static_cast<std::size_t>(std::ranges::find_if_not(text, isNameByte) - text.begin()), commentLength(text), 1});
  }
}

std::vector<Lexeme> lexemesOf(std::string_view text) {
  std::vector<Lexeme> lexemes;
  for (std::size_t line = 1; !text.empty();) {
    const std::string_view lexeme = text.substr(0, lexemeLength(text));
    if (commentLength(lexeme) == 0 && std::isspace(static_cast<unsigned char>(lexeme.front())) == 0) {
      lexemes.push_back({lexeme, line});
    }
    line += static_cast<std::size_t>(std::ranges::count(lexeme, '\n'));
    text.remove_prefix(lexeme.size());
  }
  return lexemes;
}

std::string oneLine(std::string_view code) {
  std::string text;
  for (const char byte : trimmed(code, " \t\r\n")) {
    if (std::isspace(static_cast<unsigned char>(byte)) == 0) {
      text += byte;
    } else if (!text.ends_with(' ')) {
      text += ' ';
    }
  }
  return text;
}

struct Alternative {
  std::vector<Element> elements, predicates;
};

std::vector<Alternative> alternativesOf(std::span<const Lexeme> body) {
  std::vector<Alternative> alternatives(1);
  std::vector<bool> startsFirst{true}; // for each open bracket
  bool isFirst = true;
  bool followsToken = false;
  for (std::size_t at = 0; at < body.size(); ++at) {
    const auto [text, line] = body[at];
    const auto isNext = [&](std::size_t distance, std::string_view wanted) {
      return at + distance < body.size() && body[at + distance].text == wanted;
    };
    const bool isLabel = isNext(1, "=") || (isNext(1, "+") && isNext(2, "=")) || (at > 0 && body[at - 1].text == "#");
    followsToken = followsToken && !isAmong(text, "( | )");
    if (text == "(") {
      startsFirst.push_back(isFirst);
    } else if (text == ")" && startsFirst.size() > 1) {
      startsFirst.pop_back();
    } else if (text == "|") {
      isFirst = startsFirst.back();
      alternatives.resize(alternatives.size() + (startsFirst.size() == 1 ? 1 : 0));
    } else if (text.starts_with('{') && text.ends_with("}?")) {
      alternatives.back().predicates.push_back({oneLine(text.substr(1, text.size() - 3)), line});
    } else if ((isName(body[at]) && !isLabel) || text.starts_with('\'')) {
      const bool isToken = std::islower(static_cast<unsigned char>(text.front())) == 0;
      alternatives.back().elements.push_back(
          {std::string(text), line, std::exchange(isFirst, false), followsToken && isToken});
      followsToken = isToken;
    }
  }
  return alternatives;
}

void readBody(std::span<const Lexeme> body, GrammarSource::Rule& rule) {
  std::vector<Alternative> alternatives = alternativesOf(body);
  for (const Alternative& one : alternatives) {
    rule.elements.insert(rule.elements.end(), one.elements.begin(), one.elements.end());
  }
  // ANTLR rewrites a left-recursive rule: first come the operands, then the infix operators, and then the postfix ones.
  std::ranges::stable_sort(alternatives, {}, [&](const Alternative& one) {
    return one.elements.empty() || one.elements.front().text != rule.name     ? 0
           : one.elements.size() > 1 && one.elements.back().text == rule.name ? 1
                                                                              : 2;
  });
  for (const Alternative& one : alternatives) {
    rule.predicates.insert(rule.predicates.end(), one.predicates.begin(), one.predicates.end());
  }
}

void readOptions(std::string_view block, GrammarSource& source) {
  const std::vector<Lexeme> lexemes = lexemesOf(block.substr(1));
  if (const auto key = std::ranges::find(lexemes, "tokenVocab", &Lexeme::text); lexemes.end() - key > 2) {
    source.vocabulary = trimmed(key[2].text, "'");
  }
}

/// Blocks such as `options { }` and `@members { }` have no semicolon, so they stand at the start of a statement.
void readStatement(std::span<const Lexeme> statement, const std::string& file, GrammarSource& source) {
  const Lexeme* name = nullptr;
  for (std::size_t at = 0; at < statement.size(); ++at) {
    const std::string_view text = statement[at].text;
    const std::string_view before = at > 0 ? statement[at - 1].text : "";
    if (before == "options" && text.starts_with('{')) {
      readOptions(text, source);
    } else if (text == ":" && name != nullptr) {
      return readBody(statement.subspan(at + 1),
                      source.rules.emplace_back(GrammarSource::Rule{std::string(name->text), file, name->line}));
    } else if (isName(statement[at]) && name != nullptr && name->text == "import") {
      source.imports.emplace_back(text);
    } else if (isName(statement[at]) && name == nullptr && !isAmong(before, "@ ::") &&
               !isAmong(text, "options tokens channels catch finally fragment public protected private")) {
      name = &statement[at];
    }
  }
}

} // namespace

GrammarSource readGrammarSource(const std::string& file, std::string_view text) {
  GrammarSource source;
  const std::vector<Lexeme> lexemes = lexemesOf(text);
  for (auto start = lexemes.begin(); start != lexemes.end();) {
    const auto end = std::ranges::find(start, lexemes.end(), ";", &Lexeme::text);
    readStatement({start, end}, file, source);
    start = end == lexemes.end() ? end : end + 1;
  }
  return source;
}

} // namespace polyexpr::conform
