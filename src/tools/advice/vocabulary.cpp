#include "tools/advice/vocabulary.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

using ir::Form;
using ir::Op;

// The likely mistakes that none of the built-in dialects has. Spellings are separated by spaces.
constexpr auto otherKeywords = std::to_array<std::pair<Role, std::string_view>>({
    {Role::Declare, "auto local int float double"},
    {Role::DeclareConstant, "const val"},
    {Role::Function, "def fun fn"},
    {Role::Print, "println puts echo console.log System.out.println"},
    {Role::ElseIf, "elsif"},
    {Role::True, "True TRUE"},
    {Role::False, "False FALSE"},
    {Role::Null, "None none Null NULL Nil nullptr undefined"},
});

constexpr auto otherOperators = std::to_array<std::tuple<std::string_view, Op, Form>>({
    {"not NOT", Op::Not, Form::Prefix},
    {"AND", Op::And, Form::Binary},
    {"OR", Op::Or, Form::Binary},
    {"mod", Op::Remainder, Form::Binary},
    {"xor", Op::BitXor, Form::Binary},
    {"= === 🟰", Op::Equal, Form::Binary},
    {"<> ~= !== ≠", Op::NotEqual, Form::Binary},
    {"=< ≤", Op::LessEqual, Form::Binary},
    {"≥", Op::GreaterEqual, Form::Binary},
    {":=", Op::Assign, Form::Assignment},
});

void addWordsOf(const dialects::Dialect& dialect, Vocabulary& all) {
  for (int number = 0; number <= static_cast<int>(Role::CloseComment); ++number) {
    const auto role = static_cast<Role>(number);
    std::string spelling = withoutSelectors(keywordOf(role, dialect));
    std::erase(spelling, ' ');
    all.keywords.push_back({std::move(spelling), role});
  }
  for (const std::string_view mark : dialect.notation().lineComments) {
    all.keywords.push_back({std::string(mark), Role::LineComment});
  }
  for (const ir::Operator& entry : dialect.operators().all()) {
    if (entry.form != Form::Suffix) {
      all.operators.push_back({withoutSelectors(entry.spelling), entry.op, entry.form});
    }
    if (entry.form == Form::Binary && !ir::comparisonOps.has(entry.op) && !startsWithWord(entry.spelling)) {
      all.operators.push_back({withoutSelectors(entry.spelling) + "=", entry.op, Form::Assignment});
    }
  }
  for (const library::Function& row : dialect.library().all()) {
    const bool takesNumbers = !row.parameters.empty() && (row.parameters.front() - ir::numberKinds).empty();
    if (row.intrinsic != library::Intrinsic::None && takesNumbers && startsWithWord(row.name)) {
      all.functions.push_back({std::string(row.name.substr(row.name.rfind(':') + 1)), row.intrinsic});
    }
  }
  for (const auto& [keys, token] : dialect.shortcuts) {
    all.signs.emplace_back(keys);
  }
}

Vocabulary gather() {
  Vocabulary all{.functions = {{"abs", library::Intrinsic::Absolute}}}; // which the libraries have as an operator
  for (const dialects::Dialect& dialect : dialects::all()) {
    addWordsOf(dialect, all);
  }
  for (const auto& [role, spellings] : otherKeywords) {
    for (const std::string_view spelling : partsOf(spellings, ' ')) {
      all.keywords.push_back({std::string(spelling), role});
    }
  }
  for (const auto& [spellings, op, form] : otherOperators) {
    for (const std::string_view spelling : partsOf(spellings, ' ')) {
      all.operators.push_back({std::string(spelling), op, form});
    }
  }
  std::vector<Vocabulary::Keyword> keywords;
  for (Vocabulary::Keyword& keyword : all.keywords) { // the first role of a word counts
    if (!keyword.spelling.empty() &&
        std::ranges::count(keywords, keyword.spelling, &Vocabulary::Keyword::spelling) == 0) {
      all.signs.push_back(keyword.spelling);
      keywords.push_back(std::move(keyword));
    }
  }
  all.keywords = std::move(keywords);
  std::ranges::transform(all.operators, std::back_inserter(all.signs), &Vocabulary::Operator::spelling);
  std::erase_if(all.signs, startsWithWord);
  std::ranges::sort(all.keywords, std::greater(), [](const auto& keyword) { return keyword.spelling.size(); });
  std::ranges::sort(all.signs, std::greater(), &std::string::size);
  return all;
}

} // namespace

std::string_view patternOf(Role role, const dialects::Dialect& dialect) {
  const layout::Notation& notation = dialect.notation();
  const lower::SyntaxRules& syntax = dialect.syntax();
  switch (role) {
  case Role::Declare: return notation.declare;
  case Role::DeclareConstant: return notation.declareConstant.empty() ? notation.declare : notation.declareConstant;
  case Role::Function: return notation.openFunction;
  case Role::Print: return notation.print;
  case Role::ElseIf: return notation.openElseIf;
  case Role::Else: return notation.openElse;
  case Role::If: return notation.openIf;
  case Role::While: return notation.openWhile;
  case Role::Return: return notation.give;
  case Role::True: return syntax.trueWord;
  case Role::False: return syntax.falseWord;
  case Role::Null: return syntax.nullWord;
  case Role::Receiver: return syntax.receiver;
  case Role::LineComment: return notation.lineComments.empty() ? "" : notation.lineComments.front();
  case Role::OpenComment: return notation.openComment;
  default: return notation.closeComment;
  }
}

std::string keywordOf(Role role, const dialects::Dialect& dialect) {
  std::string_view pattern = patternOf(role, dialect);
  if (role == Role::ElseIf || role == Role::Else) { // without the ends of the blocks on either side
    pattern = pattern.substr(0, pattern.rfind(' ')).substr(pattern.find(' '));
  }
  return std::string(trimmed(pattern.substr(0, pattern.find_first_of("$("))));
}

const Vocabulary::Operator* Vocabulary::binary(std::string_view spelling) const {
  const auto found = std::ranges::find_if(
      operators, [&](const Operator& entry) { return entry.form == Form::Binary && entry.spelling == spelling; });
  return found != operators.end() ? &*found : nullptr;
}

const Vocabulary& vocabulary() {
  static const auto& all = lasting<Vocabulary>(gather());
  return all;
}

} // namespace polyexpr::advice
