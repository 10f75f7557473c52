#include "dialects/file/levels.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Grouping;
using ir::Op;

constexpr ir::OpSet binaryMeanings = ir::binaryOps - Op::SetPrototype;
constexpr ir::OpSet enclosingMeanings =
    ir::signOps | ir::OpSet{Op::Not, Op::BitNot, Op::Size, Op::Unwrap, Op::Absolute};
constexpr ir::OpSet assigningMeanings = ir::calculatingOps | ir::OpSet{Op::Assign, Op::Concatenate, Op::Coalesce};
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

Level::Entry entryOf(const Item& item, const FormRule& rule, Spellings& spellings) {
  Level::Entry entry{item.key, "", meaningOf(item, rule)};
  const Spellings::Use use{fmt::format("the {} operator {}", rule.word, ir::opName(entry.op)), item.keySpan};
  const Position position =
      rule.form == Form::Prefix || rule.form == Form::Enclosing ? Position::Operand : Position::Operator;
  const std::vector<std::string> words = partsOf(item.key);
  if (rule.form == Form::Ternary || rule.form == Form::Enclosing) {
    const std::optional<Pair> parts = pairOf(item.key);
    if (!parts) {
      fail(ErrorKind::Input, item.keySpan, "this form has two parts; put a space between them, as in \"{}\"",
           rule.form == Form::Ternary ? "? :" : "| |");
    }
    spellings.claim(entry.spelling = parts->open, position, use);
    spellings.claim(entry.closing = parts->close, Position::Closer, {"the second part of " + use.role, use.span});
  } else if (rule.form == Form::Binary && words.size() == 2 && std::ranges::all_of(words, isWord)) {
    entry.spelling = words[0] + " " + words[1];
    spellings.claim(words[0], position, use, words[1]);
    spellings.claim(words[1], Position::Inside, use);
  } else {
    spellings.claim(entry.spelling, position, use);
  }
  return entry;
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

Level readLevel(const Item& item, Spellings& spellings) {
  item.table("[[level]], with 'form' and 'operators' below it");
  item.allowKeys(std::to_array<std::string_view>({"form", "operators", "grouping"}));
  const Item* form = item.find("form");
  const Item* operators = item.find("operators");
  constexpr std::string_view example = R"(operators = { "+" = "add" })";
  if (form == nullptr) {
    fail(ErrorKind::Input, item.span, R"(this level has no form; add one, such as form = "binary")");
  }
  const FormRule& rule = formOf(*form);
  if (operators == nullptr || operators->table(example).empty()) {
    fail(ErrorKind::Input, (operators != nullptr ? *operators : item).span,
         "this level has no operators; add some, as in {}", example);
  }
  Level level{rule.form, rule.grouping};
  if (const Item* grouping = item.find("grouping")) {
    constexpr std::array groupings{Grouping::Left, Grouping::Right, Grouping::None};
    const Grouping chosen = groupings.at(grouping->choice(std::to_array<std::string_view>({"left", "right", "none"})));
    const bool hasTwoSides = rule.form == Form::Binary || rule.form == Form::Ternary;
    level.grouping = hasTwoSides || chosen == Grouping::None ? chosen : rule.grouping; // the others have only one way
  }
  for (const Item& entry : operators->parts) {
    level.entries.push_back(entryOf(entry, rule, spellings));
  }
  return level;
}

} // namespace polyexpr::dialects::file
