#include "dialects/file/levels.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Grouping;
using ir::Op;

constexpr ir::OpSet binaryMeanings = ir::binaryOps - Op::SetPrototype;
constexpr ir::OpSet enclosingMeanings =
    ir::signOps | ir::OpSet{Op::Not, Op::BitNot, Op::Size, Op::Unwrap, Op::Absolute, Op::Percent};
constexpr ir::OpSet assigningMeanings =
    ir::calculatingOps | ir::fileOps | ir::logicalOps | ir::OpSet{Op::Assign, Op::Concatenate, Op::Coalesce};
/// Those of the built-in dialects that need objects, collections or types.
constexpr ir::OpSet beyondScope{Op::SetPrototype, Op::Prototype, Op::Iterate, Op::Next,  Op::Reraise,
                                Op::Cast,         Op::TypeOf,    Op::Call,    Op::Index, Op::Member};

struct FormRule {
  std::string_view word;
  Form form;
  ir::OpSet meanings;
  Grouping grouping; // unless the level says otherwise
};

constexpr auto formRules = std::to_array<FormRule>({
    {"binary", Form::Binary, binaryMeanings, Grouping::Left},
    {"prefix", Form::Prefix, enclosingMeanings | ir::stepOps, Grouping::Right},
    {"postfix", Form::Postfix, enclosingMeanings | ir::stepOps, Grouping::Left},
    {"enclosing", Form::Enclosing, enclosingMeanings, Grouping::Right},
    {"ternary", Form::Ternary, Op::Conditional, Grouping::Right},
    {"assignment", Form::Assignment, assigningMeanings, Grouping::Right},
    {"statement", Form::Statement, assigningMeanings, Grouping::Right},
});

const FormRule& formOf(const Item& item) {
  if (item.text == "suffix") {
    fail(ErrorKind::Input, item.span,
         "a dialect file has no indexes or members, and calls come with [functions]; did you mean 'postfix'?");
  }
  if (item.text == "infix" || item.text == "unary") {
    fail(ErrorKind::Input, item.span, "unknown form {}; did you mean '{}'?", quote(item.text),
         item.text == "infix" ? "binary" : "prefix");
  }
  std::array<std::string_view, formRules.size()> words;
  std::ranges::transform(formRules, words.begin(), &FormRule::word);
  return formRules.at(item.choice(words));
}

Op meaningOf(const Item& item, const FormRule& rule) {
  const std::string& word = item.string(ir::opName(rule.meanings.first()));
  if (word == ir::opName(Op::None)) {
    return Op::None;
  }
  const auto named = [&](ir::OpSet ops) {
    for (const Op op : ops) {
      if (ir::opName(op) == word) {
        return op;
      }
    }
    return Op::None;
  };
  if (const Op op = named(rule.meanings); op != Op::None) {
    return op;
  }
  std::vector<std::string_view> words;
  for (const Op op : rule.meanings) {
    words.push_back(ir::opName(op));
  }
  for (const FormRule& other : formRules) {
    if (named(other.meanings) != Op::None) {
      fail(ErrorKind::Input, item.span, "{} is no meaning for the form {}; put it on a level with form = \"{}\"{}",
           quote(word), quote(rule.word), other.word,
           word == "subtract" ? ", or write 'negate'"
           : word == "negate" ? ", or write 'subtract'"
                              : "");
    }
  }
  fail(ErrorKind::Input, item.span, "{} {}{}",
       named(beyondScope) != Op::None
           ? "a dialect file has only numbers, bools, strings and null, and so not the meaning"
           : "unknown meaning",
       quote(word), suggestion(word, words));
}

Level::Entry entryOf(const std::string& spelling, Span span, Op op, const FormRule& rule, Span level,
                     Spellings& spellings) {
  constexpr std::size_t mostWords = 4; // as far as the parser looks ahead
  Level::Entry entry{spelling, "", op};
  const Spellings::Use use{op == Op::None ? fmt::format("a {} operator", rule.word)
                                          : fmt::format("the {} operator {}", rule.word, ir::opName(op)),
                           span};
  const Position position =
      rule.form == Form::Prefix || rule.form == Form::Enclosing ? Position::Operand : Position::Operator;
  const std::vector<std::string> words = partsOf(spelling);
  if (rule.form == Form::Ternary || rule.form == Form::Enclosing) {
    const std::optional<Pair> parts = pairOf(spelling);
    if (!parts) {
      fail(ErrorKind::Input, span, "this form has two parts; put a space between them, as in \"{}\"",
           rule.form == Form::Ternary ? "? :" : "| |");
    }
    spellings.claim(entry.spelling = parts->open, position, use);
    spellings.claim(entry.closing = parts->close, Position::Closer, {"the second part of " + use.role, use.span});
  } else if (rule.form == Form::Binary && !words.empty() && words.size() <= mostWords &&
             std::ranges::all_of(words, isWord)) {
    entry.spelling = fmt::format("{}", fmt::join(words, " "));
    spellings.claim(words[0], position, use, {level, {words.begin() + 1, words.end()}});
    for (const std::string& word : std::span(words).subspan(1)) {
      spellings.claim(word, Position::Inside, use);
    }
  } else {
    spellings.claim(entry.spelling, position, use);
  }
  return entry;
}

/// Null if the level lacks the key. Throws if it has it, and its form is not among `forms`.
const Item* keyFor(const Item& level, std::string_view key, Form form, ir::EnumSet<Form> forms) {
  const Item* item = level.find(key);
  if (item != nullptr && !forms.has(form)) {
    fail(ErrorKind::Input, item->keySpan, "{} is for a level with form = \"{}\"; remove it", quote(key),
         std::ranges::find(formRules, forms.first(), &FormRule::form)->word);
  }
  return item;
}

Grouping groupingOf(const Item& item, const FormRule& rule) {
  constexpr std::array groupings{Grouping::Left, Grouping::Right, Grouping::None, Grouping::Chain};
  const Grouping chosen =
      groupings.at(item.choice(std::to_array<std::string_view>({"left", "right", "none", "chain"})));
  if (chosen == Grouping::Chain && rule.form != Form::Binary) {
    fail(ErrorKind::Input, item.span, R"(only a level with form = "binary" can be a chain)");
  }
  const bool hasTwoSides = rule.form == Form::Binary || rule.form == Form::Ternary;
  return hasTwoSides || chosen == Grouping::None ? chosen : rule.grouping; // the others have only one way
}

Level readLevel(const Item& item, Spellings& spellings) {
  item.table("[[level]], with 'form' and 'operators' below it");
  item.allowKeys(std::to_array<std::string_view>({"form", "operators", "grouping", "follows", "condition", "operand",
                                                  "left", "middle", "right", "casts", "spaced"}));
  const Item* form = item.find("form");
  const Item* operators = item.find("operators");
  constexpr std::string_view example = R"(operators = { "+" = "add" })";
  if (form == nullptr) {
    fail(ErrorKind::Input, item.span, R"(this level has no form; add one, such as form = "binary")");
  }
  const FormRule& rule = formOf(*form);
  const bool isList = operators != nullptr && operators->type == Item::Type::List;
  if (operators == nullptr || (isList ? operators->list() : operators->table(example)).empty()) {
    fail(ErrorKind::Input, (operators != nullptr ? *operators : item).span,
         "this level has no operators; add some, as in {}", example);
  }
  const Item* grouping = item.find("grouping");
  Level level{rule.form, grouping != nullptr ? groupingOf(*grouping, rule) : rule.grouping};
  const auto chooses = [&](std::string_view key, ir::EnumSet<Form> forms, std::array<std::string_view, 2> words) {
    const Item* choice = keyFor(item, key, rule.form, forms);
    return choice != nullptr && choice->choice(words) == 1;
  };
  level.followsOnlyLooser = chooses("follows", Form::Prefix, {"any", "looser"});
  level.testsMiddle = chooses("condition", Form::Ternary, {"first", "middle"});
  level.changesOperand = chooses("operand", {Form::Prefix, Form::Postfix}, {"value", "variable"});
  const Item* casts = keyFor(item, "casts", rule.form, Form::Prefix);
  level.hasCasts = casts != nullptr && casts->flag();
  const Item* spaced = keyFor(item, "spaced", rule.form, Form::Binary);
  level.isSpaced = spaced == nullptr || spaced->flag();
  for (const Item& part : operators->parts) {
    const Op op = isList ? Op::None : meaningOf(part, rule);
    if (level.changesOperand && op != Op::None && !ir::stepOps.has(op)) {
      fail(ErrorKind::Input, part.span, "{} changes no variable; put it on a level without 'operand'",
           quote(part.text));
    }
    level.entries.push_back(entryOf(isList ? part.string("+") : part.key, isList ? part.span : part.keySpan, op, rule,
                                    item.span, spellings));
  }
  return level;
}

/// The number of the loosest level that has the operator which the item names.
int levelNamed(const Item& item, std::span<const Level> levels) {
  for (std::size_t number = levels.size(); number > 0; --number) {
    if (levels[number - 1].form != Form::Statement && levels[number - 1].has(item.string("+"))) {
      return static_cast<int>(number);
    }
  }
  fail(ErrorKind::Input, item.span, "{} names the loosest operator that may stand there, and no level has {}",
       quote(item.key), quote(item.text));
}

/// These keys may name a level that comes later in the file.
void readReach(const Item& item, int number, std::span<Level> levels) {
  Level& level = levels[number - 1];
  constexpr auto keys = std::to_array<std::string_view>({"left", "middle", "right"});
  for (std::size_t side = 0; side < keys.size(); ++side) {
    const bool isMiddle = keys.at(side) == "middle";
    const Item* bound = keyFor(item, keys.at(side), level.form,
                               isMiddle ? Form::Ternary : ir::EnumSet<Form>{Form::Binary, Form::Ternary});
    if (bound == nullptr) {
      continue;
    }
    const int named = level.reach.at(side) = levelNamed(*bound, levels);
    const bool takesAssignment = keys.at(side) == "right" && level.form == Form::Ternary &&
                                 level.grouping == Grouping::Right && named == number + 1 &&
                                 levels[number].form == Form::Assignment;
    if (named >= number && !isMiddle && !takesAssignment) {
      fail(ErrorKind::Input, bound->span,
           "{} must name a tighter operator; only a ternary's 'right' may name an assignment on the next level",
           quote(bound->key));
    }
  }
}

} // namespace

std::optional<Pair> pairOf(std::string_view text) {
  const std::vector<std::string> parts = partsOf(text);
  if (parts.size() != 1) {
    return parts.size() == 2 ? std::optional(Pair{parts[0], parts[1]}) : std::nullopt;
  }
  const std::string_view first = firstGrapheme(parts[0]);
  const std::string_view rest = std::string_view(parts[0]).substr(first.size());
  const bool isTwoSigns =
      !rest.empty() && firstGrapheme(rest) == rest && !startsWithWord(first) && !startsWithWord(rest);
  return isTwoSigns ? std::optional(Pair{std::string(first), std::string(rest)}) : std::nullopt;
}

std::vector<Level> readLevels(std::span<const Item> items, Spellings& spellings) {
  std::vector<Level> levels;
  for (const Item& item : items) {
    levels.push_back(readLevel(item, spellings));
  }
  for (int number = 0; const Item& item : items) {
    readReach(item, ++number, levels);
  }
  return levels;
}

} // namespace polyexpr::dialects::file
