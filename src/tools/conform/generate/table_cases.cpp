#include "tools/conform/generate/table_cases.h"

#include "base/text/letters.h"
#include "base/text/replace.h"
#include "base/text/unicode.h"
#include "tools/conform/generate/probe.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Operator;

bool isPrefix(const Operator* entry) { return entry->form == Form::Prefix; }
bool isPostfix(const Operator* entry) { return entry->form == Form::Postfix; }

class TableCaseMaker {
public:
  explicit TableCaseMaker(Reference& reference)
      : reference_(reference), dialect_(reference.frontEnd().dialect),
        operators_(plainOperators(dialect_.operators())) {
    for (const Operator* entry : operators_) {
      if (leaders_.empty() || leaders_.back()->level != entry->level) {
        leaders_.push_back(entry);
      }
    }
  }

  std::vector<Case> make() {
    for (const Operator* entry : operators_) {
      add("alone", rowOf({entry}));
      addSpellings(*entry);
      addBrackets(*entry);
    }
    for (const Operator* first : operators_) {
      for (const Operator* second : operators_) {
        addPair(*first, *second);
      }
    }
    addPrefixesBetween();
    return std::move(cases_);
  }

private:
  void add(std::string_view family, const std::string& expression) {
    if (!seen_.insert(expression).second) {
      return;
    }
    const dialects::TestTemplates& templates = dialect_.testTemplates();
    const std::string source = layout::fill(templates.grammarCase(), {expression});
    const bool isSnippet = source == expression;
    const auto [result, outcome, isUndefined] = reference_.parenthesize(source, isSnippet);
    // Only the table's own errors come with brackets as their cure. The language may allow any other text.
    if (!outcome.error || !outcome.error->cure.empty()) {
      cases_.push_back({fmt::format("{}/{}/{}", dialect_.name, outcome.error ? "forbidden" : family, expression),
                        dialect_.name, isSnippet ? source : templates.frame.around(source), isSnippet, result, result});
    }
  }

  void addSpellings(const Operator& entry) {
    const std::string text = rowOf({&entry});
    if (startsWithWord(entry.spelling)) { // valid where letter case does not count
      for (const auto change : {lowerCase, upperCase}) {
        add("letter-case", replaceAll(text, {{entry.spelling, withEachLetter(entry.spelling, change)}}));
      }
    } else if (entry.isInfix() && entry.closing.empty() && !endsWithWord(entry.spelling)) {
      add("unspaced", fmt::format("a{}b", entry.spelling));
      if (entry.spelling.find('.') == std::string_view::npos) { // which many a language's numbers would take
        add("unspaced", fmt::format("7{}2", entry.spelling));
      }
    }
  }

  void addBrackets(const Operator& entry) {
    const auto inBrackets = [&](const std::string& text) { return grouped(text, dialect_.operators()); };
    const auto infix = std::ranges::find(operators_, Form::Binary, &Operator::form);
    if (entry.form == Form::Binary) {
      add("brackets", spell(entry, inBrackets(spell(entry, "a", "b")), "c"));
      add("brackets", spell(entry, "a", inBrackets(spell(entry, "b", "c"))));
    } else if (!entry.isInfix() && infix != operators_.end()) {
      add("brackets", spell(**infix, inBrackets(spell(entry, "a")), "b"));
      add("brackets", spell(**infix, "a", inBrackets(spell(entry, "b"))));
      add("brackets", spell(entry, inBrackets(spell(**infix, "a", "b"))));
    }
  }

  void addPair(const Operator& first, const Operator& second) {
    if (first.form == Form::Enclosing || second.form == Form::Enclosing || (isPostfix(&first) && isPrefix(&second))) {
      return;
    }
    add("pair", rowOf({&first, &second}));
    if (first.form == Form::Ternary && second.isInfix()) {
      add("pair", spell(first, "a", second.closing.empty() ? "d" : "e",
                        second.closing.empty() ? spell(second, "b", "c") : spell(second, "b", "d", "c")));
    }
    if (isPrefix(&first) && second.form == Form::Binary && second.level < first.level) { // a number may take a sign
      add("pair", spell(second, spell(first, "2"), "3"));
    }
  }

  /// A prefix operator must not carry a looser one into the operand of a tighter one, as in `a ^ -b * c`.
  void addPrefixesBetween() {
    for (const Operator* prefix : leaders_) {
      for (const Operator* first : leaders_) {
        for (const Operator* last : leaders_) {
          if (isPrefix(prefix) && first->form == Form::Binary && last->form == Form::Binary &&
              first->level < prefix->level) {
            add("triple", rowOf({first, prefix, last}));
          }
        }
      }
    }
  }

  Reference& reference_;
  const dialects::Dialect& dialect_;
  std::vector<const Operator*> operators_;
  std::vector<const Operator*> leaders_; // the first of each level
  std::set<std::string> seen_;
  std::vector<Case> cases_;
};

} // namespace

std::string rowOf(std::initializer_list<const ir::Operator*> operators) {
  std::string text;
  char name = 'a';
  std::vector<const Operator*> prefixes; // that wait for their operand
  bool awaitsOperand = true;
  const auto writeOperand = [&] {
    std::string operand = std::exchange(awaitsOperand, false) ? std::string(1, name++) : "";
    for (; !prefixes.empty(); prefixes.pop_back()) {
      operand = spell(*prefixes.back(), operand);
    }
    text += operand;
  };
  for (const Operator* entry : operators) {
    if (isPrefix(entry) || entry->form == Form::Enclosing) {
      prefixes.push_back(entry);
      continue;
    }
    writeOperand();
    const std::string middle = entry->form == Form::Ternary ? std::string(1, name++) : "";
    text += isPostfix(entry) && !entry->isApart && !endsWithWord(text) ? " " : ""; // or two signs may fuse
    text = spell(*entry, text, "", middle);
    awaitsOperand = entry->isInfix();
  }
  writeOperand();
  return text;
}

std::vector<Case> tableCases(Reference& reference) { return TableCaseMaker(reference).make(); }

} // namespace polyexpr::conform
