// A spelling reaches the grammar only inside a literal, and inside a comment that ends with its line.

#include "dialects/file/description.h"

#include "base/text/letters.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "dialects/file/spellings.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

using ir::Form;

std::string literal(std::string_view text) { return "'" + replaceAll(text, {{"\\", "\\\\"}, {"'", "\\'"}}) + "'"; }

/// Any character but these.
std::string except(std::string_view characters) {
  std::string set;
  for (std::size_t offset = 0; offset < characters.size();) {
    const auto codePoint = static_cast<std::uint32_t>(nextCodePoint(characters, offset));
    set += codePoint >= 0x80
               ? fmt::format("\\u{{{:X}}}", codePoint)
               : replaceAll(characters.substr(offset - 1, 1), {{"\\", "\\\\"}, {"]", "\\]"}, {"-", "\\-"}});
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
      rule += literal(token.substr(start, offset - start)) + R"( '\uFE0F'? )";
      start = offset;
    }
  }
  return rule + literal(token.substr(start));
}

std::string choice(const std::vector<std::string>& alternatives) {
  return alternatives.size() == 1 ? alternatives.front() : fmt::format("({})", fmt::join(alternatives, " | "));
}

class GrammarWriter {
public:
  explicit GrammarWriter(const Description& description) : description_(description) {}

  std::string text(std::string_view name) {
    const std::string separator = tokens(description_.separator);
    text_ =
        fmt::format("// Made by `polyexpr grammar`. ANTLR wants it saved as {0}.g4, and read with -encoding UTF-8.\n"
                    "// The alternatives of `expression` are the precedence table, tightest first.\n"
                    "grammar {0};\n\n"
                    "program : statement?{1} EOF ;\n\n"
                    "operand : expression EOF ;\n",
                    name, separator.empty() ? "" : fmt::format(" ({} statement?)*", separator));
    writeStatement();
    writeExpression();
    writeTokens();
    return text_;
  }

private:
  struct Alternative {
    std::string text;
    std::string_view label;
    std::string note = {};
  };

  /// Of a spelling, which may be two words.
  std::string tokens(std::string_view spelling) {
    std::vector<std::string> parts = partsOf(withoutSelectors(spelling));
    for (std::string& part : parts) {
      const std::string rule = withOptionalSelectors(part);
      if (rule != literal(part) && std::ranges::count(signs_, rule) == 0) {
        signs_.push_back(rule);
      }
      part =
          rule == literal(part) ? rule : fmt::format("SIGN_{}", std::ranges::find(signs_, rule) - signs_.begin() + 1);
    }
    return fmt::format("{}", fmt::join(parts, " "));
  }

  std::string row(const std::vector<std::string>& spellings) {
    return tokens(fmt::format("{}", fmt::join(spellings, " ")));
  }

  std::string operatorsOf(const Level& level) {
    std::vector<std::string> alternatives;
    for (const Level::Entry& entry : level.entries) {
      const std::string first = tokens(entry.spelling);
      alternatives.push_back(entry.closing.empty() ? first
                                                   : fmt::format("{} expression {}", first, tokens(entry.closing)));
    }
    return choice(alternatives);
  }

  static std::string noteOn(const Level& level) {
    std::vector<std::string_view> meanings;
    for (const Level::Entry& entry : level.entries) {
      if (std::ranges::count(meanings, ir::opName(entry.op)) == 0) {
        meanings.push_back(ir::opName(entry.op));
      }
    }
    return fmt::format("{}{}", fmt::join(meanings, ", "),
                       level.grouping == ir::Grouping::None ? "; a check after parsing must reject two in a row" : "");
  }

  void writeRule(std::string_view name, const std::vector<Alternative>& alternatives) {
    constexpr std::size_t textWidth = 62;
    constexpr std::size_t labelWidth = 12;
    text_ += fmt::format("\n{}\n", name);
    for (const Alternative& one : alternatives) {
      text_ +=
          fmt::format("    {} {} # {}\n", &one == alternatives.data() ? ':' : '|', padded(one.text, textWidth),
                      one.note.empty() ? std::string(one.label) : padded(one.label, labelWidth) + "// " + one.note);
    }
    text_ += "    ;\n";
  }

  void writeStatement() {
    const Print& print = description_.print;
    const std::string after = row(print.after);
    std::vector<Alternative> alternatives;
    std::vector<std::string> endings;
    if (!print.before.empty()) {
      alternatives.push_back(
          {fmt::format("{} expression{}{}", row(print.before), after.empty() ? "" : " ", after), "Print"});
    } else if (!after.empty()) {
      endings.push_back(after);
    }
    for (const Level& level : description_.levels) {
      if (level.form == Form::Statement) {
        endings.push_back(operatorsOf(level) + " expression");
      }
    }
    alternatives.push_back(
        {endings.empty() ? "expression" : fmt::format("expression ({})?", fmt::join(endings, " | ")), "Evaluate"});
    writeRule("statement", alternatives);
  }

  Alternative alternativeOf(const Level& level) {
    const std::string operators = operatorsOf(level);
    const std::string infix = fmt::format("{}expression {} expression",
                                          level.grouping == ir::Grouping::Right ? "<assoc = right> " : "", operators);
    switch (level.form) {
    case Form::Prefix: return {operators + " expression", "Prefix", noteOn(level)};
    case Form::Postfix: return {"expression " + operators, "Postfix", noteOn(level)};
    case Form::Enclosing: return {operators, "Enclosed", noteOn(level)};
    case Form::Ternary: return {infix, "Conditional", noteOn(level)};
    case Form::Assignment: return {infix, "Assign", noteOn(level)};
    default: return {infix, "Binary", noteOn(level)};
    }
  }

  void writeExpression() {
    std::vector<Alternative> alternatives;
    if (description_.hasCalls()) {
      const Pair& pair = description_.brackets.front();
      const std::string open = tokens(pair.open);
      const std::string comma = tokens(description_.comma);
      alternatives.push_back(
          {fmt::format("expression {} (expression ({} expression)*)? {}", open, comma, tokens(pair.close)), "Call"});
    }
    for (const Level& level : description_.levels) {
      if (level.form != Form::Statement) {
        alternatives.push_back(alternativeOf(level));
      }
    }
    for (const Pair& pair : description_.brackets) {
      const std::string open = tokens(pair.open);
      alternatives.push_back({fmt::format("{} expression {}", open, tokens(pair.close)), "Group"});
    }
    alternatives.push_back({"(INTEGER | REAL)", "Number"});
    if (!description_.quote.empty()) {
      alternatives.push_back({"STRING", "String"});
    }
    std::vector<std::string> constants{tokens(description_.trueWord), tokens(description_.falseWord),
                                       tokens(description_.nullWord)};
    if (std::erase(constants, ""); !constants.empty()) {
      alternatives.push_back({choice(constants), "Constant"});
    }
    alternatives.push_back({"NAME", "Name"});
    writeRule("expression", alternatives);
  }

  std::string stringRule() const {
    const std::string& quote = description_.quote;
    const std::string& escape = description_.escape;
    const std::string content = escape.empty()    ? except(quote)
                                : escape == quote ? fmt::format("({} | {})", except(quote), literal(quote + quote))
                                                  : fmt::format("({} | {} .)", except(quote + escape), literal(escape));
    return fmt::format("{0} {1}* {0}", literal(quote), content);
  }

  void writeToken(std::string_view name, std::string_view rule) { text_ += fmt::format("{:<7} : {} ;\n", name, rule); }

  void writeTokens() {
    text_ += "\n";
    for (std::size_t index = 0; index < signs_.size(); ++index) {
      writeToken(fmt::format("SIGN_{}", index + 1), signs_[index]);
    }
    // Where `_` is an operator, `_3` must not be a name.
    const bool takesUnderscore = std::ranges::none_of(description_.tokens, [](const std::string& token) {
      return token.find_first_not_of('_') == std::string::npos;
    });
    writeToken("NAME", fmt::format(R"([\p{{L}}{}] [\p{{L}}\p{{Mn}}\p{{Mc}}\p{{Nd}}_]*)", takesUnderscore ? "_" : ""));
    writeToken("INTEGER", "[0-9]+");
    writeToken("REAL", "[0-9]+ '.' [0-9]+");
    if (!description_.quote.empty()) {
      writeToken("STRING", stringRule());
    }
    std::vector<std::string> comments;
    for (const std::string& mark : description_.lineComments) {
      comments.push_back(literal(mark) + R"( ~'\n'*)");
    }
    const Pair& block = description_.blockComment;
    if (!block.open.empty()) {
      comments.push_back(fmt::format("{} .*? {}", literal(block.open), literal(block.close)));
    }
    text_ += "\n";
    if (!comments.empty()) {
      writeToken("COMMENT", choice(comments) + " -> channel(HIDDEN)");
    }
    writeToken("SPACE", R"([ \t\r\n\u00A0\u2007\u202F\uFE0E\uFE0F]+ -> channel(HIDDEN))");
    text_ += "\n// No parser rule accepts what follows. It lets a message name the mistake.\n";
    if (!description_.quote.empty()) {
      writeToken("UNCLOSED_STRING", literal(description_.quote));
    }
    if (!block.open.empty()) {
      writeToken("UNCLOSED_COMMENT", literal(block.open));
    }
    writeToken("UNKNOWN", ".");
  }

  const Description& description_;
  std::string text_;
  std::vector<std::string> signs_; // the rules of the tokens that no one literal covers
};

} // namespace

std::string grammarText(const Description& description, std::string_view grammarName) {
  return GrammarWriter(description).text(grammarName);
}

} // namespace polyexpr::dialects::file
