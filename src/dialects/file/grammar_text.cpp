// The parser's half of a table's grammar. polyexpr reads with one left-recursive rule, which is fast and lets a check
// after parsing say how to mend what the table forbids. A grammar that must reject that by itself has a rule for each
// level.

#include "base/text/unicode.h"
#include "dialects/file/grammar_tokens.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Grouping;

bool forbidsAny(const Level& level) {
  return level.grouping == Grouping::None || level.followsOnlyLooser || level.reach != std::array<int, 3>{};
}

class GrammarWriter {
public:
  enum class Style : std::uint8_t { OneRule, RuleForEachLevel };

  GrammarWriter(const Description& description, Style style)
      : description_(description), style_(style), tokens_(description) {}

  std::string text(std::string_view name) {
    const std::string separator = tokens_(description_.separator);
    text_ =
        fmt::format("// Made by `polyexpr grammar`. ANTLR wants it saved as {0}.g4, and read with -encoding UTF-8.\n"
                    "// The {2} are the precedence table, tightest first.\n"
                    "grammar {0};\n\n"
                    "program : statement?{1} EOF ;\n\n"
                    "operand : expression EOF ;\n",
                    name, separator.empty() ? "" : fmt::format(" ({} statement?)*", separator),
                    style_ == Style::OneRule ? "alternatives of `expression`" : "rules from `level1` on");
    writeStatement();
    style_ == Style::OneRule ? writeExpression() : writeLevels();
    return text_ + tokens_.rules();
  }

private:
  struct Alternative {
    std::string text;
    std::string_view label;
    std::string note = {};
  };

  std::string row(const std::vector<std::string>& spellings) {
    return tokens_(fmt::format("{}", fmt::join(spellings, " ")));
  }

  std::string operatorsOf(const Level& level, std::string_view middle = "expression") {
    std::vector<Level::Entry> entries = level.entries;
    // Of `is not` and `is`, ANTLR takes the one that comes first.
    std::ranges::stable_sort(entries, std::greater{},
                             [](const Level::Entry& entry) { return std::ranges::count(entry.spelling, ' '); });
    std::vector<std::string> alternatives;
    for (const Level::Entry& entry : entries) {
      const std::string first = tokens_(entry.spelling);
      alternatives.push_back(entry.closing.empty() ? first
                                                   : fmt::format("{} {} {}", first, middle, tokens_(entry.closing)));
    }
    return choice(alternatives);
  }

  static std::string noteOn(const Level& level) {
    std::vector<std::string_view> meanings;
    for (const Level::Entry& entry : level.entries) {
      if (entry.op != ir::Op::None && std::ranges::count(meanings, ir::opName(entry.op)) == 0) {
        meanings.push_back(ir::opName(entry.op));
      }
    }
    return fmt::format("{}{}{}", fmt::join(meanings, ", "), forbidsAny(level) && !meanings.empty() ? "; " : "",
                       level.grouping == Grouping::None ? "a check after parsing must reject two in a row"
                       : forbidsAny(level)              ? "a check after parsing must see to what may stand beside it"
                                                        : "");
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
    std::vector<std::string> declarations;
    for (const Declaration& declaration : description_.declarations) {
      declarations.push_back(tokens_(declaration.words));
    }
    const std::string start =
        declarations.empty() ? "expression" : fmt::format("({})? expression", fmt::join(declarations, " | "));
    alternatives.push_back(
        {endings.empty() ? start : fmt::format("{} ({})?", start, fmt::join(endings, " | ")), "Evaluate"});
    writeRule("statement", alternatives);
  }

  Alternative alternativeOf(const Level& level) {
    const std::string operators = operatorsOf(level);
    const std::string infix = fmt::format("{}expression {} expression",
                                          level.grouping == Grouping::Right ? "<assoc = right> " : "", operators);
    switch (level.form) {
    case Form::Prefix: return {operators + " expression", "Prefix", noteOn(level)};
    case Form::Postfix: return {"expression " + operators, "Postfix", noteOn(level)};
    case Form::Enclosing: return {operators, "Enclosed", noteOn(level)};
    case Form::Ternary: return {infix, "Conditional", noteOn(level)};
    case Form::Assignment: return {infix, "Assign", noteOn(level)};
    default: return {infix, "Binary", noteOn(level)};
    }
  }

  std::string arguments() {
    const Pair& pair = description_.brackets.front();
    const std::string open = tokens_(pair.open);
    const std::string comma = tokens_(description_.comma);
    return description_.hasCommaOperator()
               ? fmt::format("{} expression? {}", open, tokens_(pair.close))
               : fmt::format("{} (expression ({} expression)*)? {}", open, comma, tokens_(pair.close));
  }

  void addOperands(std::vector<Alternative>& alternatives) {
    for (const Pair& pair : description_.brackets) {
      const std::string open = tokens_(pair.open);
      alternatives.push_back({fmt::format("{} expression {}", open, tokens_(pair.close)), "Group"});
    }
    alternatives.push_back({"(INTEGER | REAL)", "Number"});
    if (!description_.quote.empty()) {
      alternatives.push_back({"STRING", "String"});
    }
    std::vector<std::string> constants{tokens_(description_.trueWord), tokens_(description_.falseWord),
                                       tokens_(description_.nullWord)};
    if (std::erase(constants, ""); !constants.empty()) {
      alternatives.push_back({choice(constants), "Constant"});
    }
    alternatives.push_back({"NAME", "Name"});
  }

  void writeExpression() {
    std::vector<Alternative> alternatives;
    if (description_.hasCalls()) {
      alternatives.push_back({"expression " + arguments(), "Call"});
    }
    for (const Level& level : description_.levels) {
      if (level.form != Form::Statement) {
        alternatives.push_back(alternativeOf(level));
      }
    }
    addOperands(alternatives);
    writeRule("expression", alternatives);
  }

  const Level& levelAt(int number) const { return description_.levels.at(number - 1); }

  /// The rule that reads that level and the tighter ones.
  std::string ruleOf(int number) const {
    for (; number > 0; --number) {
      if (levelAt(number).form != Form::Statement && levelAt(number).form != Form::Enclosing) {
        return fmt::format("level{}", number);
      }
    }
    return "primary";
  }

  /// What may follow an operator of that level: `usual`, or a looser prefix operator that may follow any.
  std::string following(int number, std::string usual) {
    std::vector<std::string> alternatives{std::move(usual)};
    for (int looser = number + 1; looser <= std::ssize(description_.levels); ++looser) {
      if (const Level& level = levelAt(looser); level.form == Form::Prefix && !level.followsOnlyLooser) {
        alternatives.push_back(fmt::format("{} {}", operatorsOf(level), ruleOf(looser)));
      }
    }
    return choice(alternatives);
  }

  std::string bodyOf(int number) {
    const Level& level = levelAt(number);
    const auto& [left, middle, right] = level.reach;
    const std::string tighter = ruleOf(number - 1);
    const std::string operators = operatorsOf(level, middle != 0 ? ruleOf(middle) : "expression");
    const bool repeats = level.grouping == Grouping::Left || level.grouping == Grouping::Chain;
    if (level.form == Form::Postfix) {
      return fmt::format("{} {}{}", tighter, operators, repeats ? '*' : '?');
    }
    const std::string last = following(number, level.grouping == Grouping::Right ? ruleOf(std::max(number, right))
                                               : right != 0                      ? ruleOf(right)
                                                                                 : tighter);
    if (level.form == Form::Prefix) {
      return fmt::format("{} {} | {}", operators, last, tighter);
    }
    return left == 0 ? fmt::format("{} ({} {}){}", tighter, operators, last, repeats ? '*' : '?')
                     : fmt::format("{} ({} {}){} | {}", ruleOf(left), operators, last, repeats ? "+" : "", tighter);
  }

  void writeLevels() {
    const auto count = static_cast<int>(description_.levels.size());
    text_ += fmt::format("\nexpression : {} ;\n\n", ruleOf(count));
    std::vector<Alternative> operands;
    if (description_.hasCalls()) {
      operands.push_back({"NAME " + arguments(), "Call"});
    }
    for (int number = 1; number <= count; ++number) {
      if (levelAt(number).form == Form::Enclosing) {
        operands.push_back(alternativeOf(levelAt(number)));
      } else if (levelAt(number).form != Form::Statement) {
        text_ += fmt::format("{} : {} ;\n", ruleOf(number), bodyOf(number));
      }
    }
    addOperands(operands);
    writeRule("primary", operands);
  }

  const Description& description_;
  Style style_;
  TokenWriter tokens_;
  std::string text_;
};

} // namespace

std::string grammarText(const Description& description, std::string_view grammarName) {
  return GrammarWriter(description, GrammarWriter::Style::OneRule).text(grammarName);
}

std::string exportedGrammarText(const Description& description, std::string_view grammarName) {
  return description.isPartial && std::ranges::any_of(description.levels, forbidsAny)
             ? GrammarWriter(description, GrammarWriter::Style::RuleForEachLevel).text(grammarName)
             : grammarText(description, grammarName);
}

} // namespace polyexpr::dialects::file
